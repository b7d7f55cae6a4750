package queue

import (
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/law"
)

// kendall names the queue by what its laws are, whatever they are called in the file.
func (s *system) kendall() string {
	parts := []string{"MAP", letter(s.service), countName(s.servers)}
	if s.process.MAP == nil {
		parts[0] = letter(s.process.Gap)
	}
	for _, class := range s.streams() {
		if !law.IsExponential(class.service) || class.service.Mean() != s.Service.Mean() {
			parts[1] = "G"
		}
	}
	if capacity := unlimitedIfZero(s.Capacity); finite(s.sources) {
		parts = append(parts, countName(capacity), countName(s.sources))
	} else if finite(capacity) {
		parts = append(parts, countName(capacity))
	}
	name := strings.Join(parts, "/")
	if s.Patience != nil {
		name += "+" + letter(law.Of(s.Patience))
	}
	return name
}

func letter(form law.Form) string {
	_, general := form.(law.PhaseType)
	switch phases, phased := law.AsPhaseType(form, maxLawPhases); {
	case law.IsExponential(form):
		return "M"
	case constant(form):
		return "D"
	case phased && !general:
		return "E" + strconv.Itoa(len(phases.Start))
	case phased && slices.Max(phases.Moves) == 0:
		return "H" + strconv.Itoa(len(phases.Start))
	case phased:
		return "PH"
	default:
		return "G"
	}
}

func constant(form law.Form) bool { return form.SCV() == 0 }

func countName(n float64) string {
	if !finite(n) {
		return "∞"
	}
	return strconv.FormatFloat(n, 'f', 0, 64)
}

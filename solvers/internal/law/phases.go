package law

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// IsExponential reports whether the law is exponential, under whatever name.
func IsExponential(form Form) bool {
	g, ok := form.(gamma)
	return ok && g.stages() == 1
}

// AsPhaseType returns the law's exact phase-type form, if it has one of at most limit phases.
func AsPhaseType(form Form, limit int) (PhaseType, bool) {
	switch form := form.(type) {
	case PhaseType:
		return form, len(form.Start) <= limit
	case gamma:
		if n := form.stages(); n > 0 && n <= limit {
			return erlangPhases(form.mean, n), true
		}
	}
	return PhaseType{}, false
}

// stages returns the shape if the law is an Erlang law, or else 0.
func (g gamma) stages() int {
	if n := math.Round(g.shape); n <= maxStages && math.Abs(n-g.shape) <= rounding*n {
		return int(n)
	}
	return 0
}

func erlangPhases(mean float64, n int) PhaseType {
	p := PhaseType{
		Start: make([]float64, n), Moves: make([]float64, n*n), Exits: make([]float64, n),
		mean: mean, scv: 1 / float64(n),
	}
	rate := float64(n) / mean
	p.Start[0], p.Exits[n-1] = 1, rate
	for i := range n - 1 {
		p.Moves[i*n+i+1] = rate
	}
	return p
}

// PhaseRace is the race of a phase-type duration with an exponential stage.
type PhaseRace struct {
	rate  float64
	exits []float64
	chain linalg.Absorbing
}

// Against returns the race with a stage of the given rate, which must be above 0.
func (p PhaseType) Against(rate float64) PhaseRace {
	chain, _ := p.factor(rate) // every phase now has an exit
	return PhaseRace{rate: rate, exits: p.Exits, chain: chain}
}

// Run turns the chances of the phases at the start into the chances that the
// stage ends first, in each phase. It returns the chance that the duration does.
func (r PhaseRace) Run(phases []float64) float64 {
	r.chain.SolveLeft(phases)
	stop := linalg.Dot(r.exits, phases)
	for i := range phases {
		phases[i] *= r.rate
	}
	return stop
}

func (p PhaseType) counts(rates []float64) []float64 {
	counts := make([]float64, len(rates)+1)
	phases := slices.Clone(p.Start)
	var race PhaseRace
	for k, rate := range rates {
		if rate != race.rate {
			race = p.Against(rate)
		}
		counts[k] = race.Run(phases)
	}
	counts[len(rates)] = linalg.Sum(phases)
	return counts
}

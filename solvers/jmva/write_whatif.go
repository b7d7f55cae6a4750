package jmva

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

// addWhatIf looks for a what-if analysis that would be read as the given sweep, and reports whether there is one.
func (w *writer) addWhatIf(sweep *modelfile.Node) bool {
	wanted := w.seriesOf(sweep)
	if wanted == nil {
		return false
	}
	for _, candidate := range w.candidates(wanted[0]) {
		w.whatIf = &candidate
		if got, err := w.sweep(); err == nil && sameSweep(got, wanted) {
			return true
		}
	}
	w.whatIf = nil
	return false
}

// seriesOf returns nil unless the sweep is lists of values that change in step.
func (w *writer) seriesOf(sweep *modelfile.Node) []series {
	if sweep.At("vary").Len() != 1 {
		return nil
	}
	inputs := []*modelfile.Node{sweep.At("vary.1")}
	if also := sweep.At("vary.1.also"); also != nil {
		inputs = append(inputs, also.Items...)
	}
	var all []series
	for _, input := range inputs {
		if input.At("values").Len() == 0 || input.At("values").Len() > maxSweepValues/len(w.classes) {
			return nil
		}
		s := series{path: input.At("path").Value()}
		for _, item := range input.At("values").Items {
			value, err := modelfile.ParseQuantity(item.Value())
			if err != nil || value.Value < 0 || math.IsInf(value.Value, 0) {
				return nil
			}
			s.values = append(s.values, value.In(w.timeUnit))
		}
		all = append(all, s)
	}
	return all
}

// candidates lists the analyses that might give a sweep's first series.
func (w *writer) candidates(first series) []whatIf {
	steps := strings.Split(first.path, ".")
	index := func(step, length int) int {
		if step < len(steps) {
			if n, err := strconv.Atoi(steps[step]); err == nil && n >= 1 && n <= length {
				return n - 1
			}
		}
		return -1
	}
	i, k := index(1, len(w.classes)), index(3, len(w.stations))
	if i < 0 {
		return nil
	}
	c := w.classes[i]
	switch jobs, _ := w.population(); {
	case k >= 0 && w.stations[k].speeds != nil:
		return nil // JMVA does not vary a load-dependent station
	case k >= 0:
		return []whatIf{{demands, i, k, scaled(first.values, c.visits[k])}, {demands, -1, k, scaled(first.values, 1/c.times[k])}}
	case c.open:
		return []whatIf{{arrivals, i, -1, first.values}, {arrivals, -1, -1, scaled(first.values, 1/c.size)}}
	default:
		return []whatIf{{customers, i, -1, first.values}, {customers, -1, -1, scaled(first.values, 1/c.size)}, {mix, i, -1, scaled(first.values, 1/jobs)}}
	}
}

func sameSweep(got, wanted []series) bool {
	near := func(x, y float64) bool { return math.Abs(x-y) <= 1e-12*y }
	for _, s := range got {
		if !slices.ContainsFunc(wanted, func(other series) bool { return other.path == s.path && slices.EqualFunc(s.values, other.values, near) }) {
			return false
		}
	}
	return len(got) == len(wanted)
}

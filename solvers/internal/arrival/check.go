package arrival

import (
	"errors"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// printingError is how far a row of D0 + D1 may be from 0, relative to its diagonal: rates printed to five digits.
const printingError = 1e-4

// Markovian returns the process (d0, d1), scaled to the given rate unless that is 0.
func Markovian(d0, d1 [][]float64, rate float64) Process {
	if err := errors.Join(checkSquare("D0", d0, len(d0)), checkSquare("D1", d1, len(d0))); err != nil {
		return Process{err: err}
	}
	n := len(d0)
	silent, arriving := linalg.NewMatrix(n, n), linalg.NewMatrix(n, n)
	for i := range n {
		if err := checkRow(i, d0[i], d1[i]); err != nil {
			return Process{err: err}
		}
		copy(silent.Row(i), d0[i])
		copy(arriving.Row(i), d1[i])
		silent.Row(i)[i] = 0
	}
	if err := checkConnected(&MAP{Silent: silent, Arriving: arriving}); err != nil {
		return Process{err: err}
	}
	if !(rate >= 0) || math.IsInf(rate, 0) {
		return Process{err: model.Errorf(model.Invalid, "rate", "must be above 0, not %g", rate)}
	}
	m := newMAP(silent, arriving)
	if rate > 0 {
		for i := range silent.Data {
			silent.Data[i] *= rate / m.Rate
			arriving.Data[i] *= rate / m.Rate
		}
		m.Rate = rate
	}
	if n == 1 {
		return Process{Gap: law.Exponential(1 / m.Rate)}
	}
	return Process{MAP: m}
}

func checkSquare(key string, rows [][]float64, n int) error {
	if len(rows) != n || n == 0 {
		return model.Errorf(model.Invalid, key, "has %d rows; give D0 and D1 one row each for every phase", len(rows))
	}
	for i, row := range rows {
		if len(row) != n {
			return model.Errorf(model.Invalid, model.Path(key, i+1), "row %d has %d entries; give it %d, one for each phase", i+1, len(row), n)
		}
	}
	return nil
}

func checkRow(i int, d0, d1 []float64) error {
	out := 0.0
	for j := range d0 {
		switch {
		case !(d1[j] >= 0) || math.IsInf(d1[j], 0):
			return model.Errorf(model.Invalid, model.Path("D1", i+1, j+1), "row %d has the rate %g; rates in D1 must be at least 0", i+1, d1[j])
		case j == i:
			out += d1[j]
		case !(d0[j] >= 0) || math.IsInf(d0[j], 0):
			return model.Errorf(model.Invalid, model.Path("D0", i+1, j+1), "row %d has the rate %g; only the diagonal of D0 may be negative", i+1, d0[j])
		default:
			out += d0[j] + d1[j]
		}
	}
	switch {
	case out == 0:
		return model.Errorf(model.Invalid, model.Path("D0", i+1), "row %d has no rate in D0 or D1, so its phase never ends; give it one", i+1)
	case !(math.Abs(out+d0[i]) <= printingError*out):
		return model.Errorf(model.Invalid, model.Path("D0", i+1),
			"row %d of D0 + D1 adds up to %.6g, not 0; set its diagonal entry in D0 to %.10g", i+1, out+d0[i], -out)
	}
	return nil
}

// checkConnected needs a phase that every other leads to, and arrivals that never stop.
func checkConnected(m *MAP) error {
	if _, ok := m.untilArrival(); !ok {
		return model.Errorf(model.Invalid, "D1", "has no arrival that some phases can lead to, so arrivals would stop; add a rate in the rows of those phases")
	}
	seen := make([]bool, m.Phases())
	var markSources func(to int)
	markSources = func(to int) {
		seen[to] = true
		for from := range seen {
			if !seen[from] && m.Silent.Row(from)[to]+m.Arriving.Row(from)[to] > 0 {
				markSources(from)
			}
		}
	}
	// If all lead to any phase, they lead to the last one that a backward search starts from.
	last := 0
	for phase := range seen {
		if !seen[phase] {
			last = phase
			markSources(phase)
		}
	}
	clear(seen)
	markSources(last)
	if apart := slices.Index(seen, false); apart >= 0 {
		return model.Errorf(model.Invalid, model.Path("D0", apart+1),
			"row %d's phase and phase %d never lead to each other, so the rate would depend on the start; join them by a rate", apart+1, last+1)
	}
	return nil
}

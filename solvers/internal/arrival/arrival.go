// Package arrival holds the numerical side of dist.Arrivals.
package arrival

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/law"
)

// Process is a stream of arrivals. Once valid, it has either a Gap or a MAP.
type Process struct {
	// Gap is the law of independent times between arrivals.
	Gap law.Form
	MAP *MAP

	err error
}

// Hidden keeps a process out of a public type's API.
type Hidden struct{ process Process }

// Hide returns p for embedding in a public type.
func Hide(p Process) Hidden { return Hidden{p} }

// Of returns the process behind a dist.Arrivals.
func Of(public any) Process {
	return public.(interface{ unwrap() Process }).unwrap() //nolint:forcetypeassert // dist.Arrivals is sealed.
}

func (h Hidden) unwrap() Process { return h.process }

// Validate names the parameter at fault by its key in a model file.
func (h Hidden) Validate() error { return h.process.err }

// Rate returns the mean number of arrivals in a unit of time, or NaN if the process is not valid.
func (h Hidden) Rate() float64 {
	switch p := h.process; {
	case p.err != nil:
		return math.NaN()
	case p.MAP != nil:
		return p.MAP.Rate
	default:
		return 1 / p.Gap.Mean()
	}
}

// SCV returns the squared coefficient of variation of the time between arrivals, or NaN if the process is not valid.
func (h Hidden) SCV() float64 {
	switch p := h.process; {
	case p.err != nil:
		return math.NaN()
	case p.MAP != nil:
		return p.MAP.SCV()
	default:
		return p.Gap.SCV()
	}
}

// Renewal returns the process with independent times between arrivals, or one that fails with err.
func Renewal(gap law.Form, err error) Process { return Process{Gap: gap, err: err} }

// IsPoisson reports whether the process is Poisson, under whatever name.
func (p Process) IsPoisson() bool { return p.MAP == nil && law.IsExponential(p.Gap) }

// AsMAP returns the process as a MAP, if it is one or its gaps are phase-type with at most limit phases.
func (p Process) AsMAP(limit int) (*MAP, bool) {
	if p.MAP != nil {
		return p.MAP, true
	}
	gap, ok := law.AsPhaseType(p.Gap, limit)
	if !ok {
		return nil, false
	}
	return FromPhaseType(gap), true
}

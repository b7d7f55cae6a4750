// Package law holds the numerical side of the duration laws of package dist:
// their checks, their phase-type forms, and how many exponential stages end within them.
package law

import "math"

// Form is a law as the solvers see it. Laws that are the same in all but name share one form.
type Form interface {
	// Validate reports what is wrong with the parameters. The other methods need a valid form.
	Validate() error
	Mean() float64
	SCV() float64
}

// Named is a form with the name that the user knows it by. It is safe to use when not valid.
type Named struct {
	name string
	form Form
}

// Name returns form under the given name.
func Name(name string, form Form) Named { return Named{name, form} }

// Of returns the form behind a dist.Law.
func Of(public any) Form {
	return public.(Named).form //nolint:forcetypeassert // dist.Law is sealed.
}

// Sealed is part of dist.Law, and only [Named] has it.
type Sealed interface{ sealed() }

func (Named) sealed() {}

// Name returns the value of the key "dist" in a model file.
func (n Named) Name() string { return n.name }

// Validate names the parameter at fault by its key in a model file.
func (n Named) Validate() error { return n.form.Validate() }

// Mean returns the expected duration, or NaN if the law is not valid.
func (n Named) Mean() float64 { return n.form.Mean() }

// SCV returns the squared coefficient of variation, or NaN if the law is not valid.
func (n Named) SCV() float64 { return n.form.SCV() }

// invalid is what a constructor returns for bad parameters.
type invalid struct {
	Form
	err error
}

func (i invalid) Validate() error { return i.err }
func (invalid) Mean() float64     { return math.NaN() }
func (invalid) SCV() float64      { return math.NaN() }

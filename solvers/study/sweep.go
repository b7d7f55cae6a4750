package study

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

const maxPoints = modelfile.MaxPoints

// Sweep is the points at which a model is solved. The first axis changes slowest.
type Sweep struct {
	Axes []Axis `json:"axes"`
}

// Axis is an input with its values.
type Axis struct {
	Path   string        `json:"path"`
	Values model.Numbers `json:"values"`
	// Also has the inputs that change in step with this one.
	Also []Axis `json:"also,omitempty"`
}

// Point is the outcome at one point of a sweep. With neither a result nor an error, it is still to come.
type Point struct {
	Result *model.Result `json:"result,omitempty"`
	Error  *model.Error  `json:"error,omitempty"`
}

// Len returns the number of points.
func (w Sweep) Len() int {
	points := 1
	for _, axis := range w.Axes {
		points *= len(axis.Values)
	}
	return points
}

// Values returns the inputs at point i, by path.
func (w Sweep) Values(i int) model.Metrics {
	values := model.Metrics{}
	w.each(i, func(path string, value float64) { values[path] = value })
	return values
}

func (w Sweep) each(i int, visit func(path string, value float64)) {
	stride := w.Len()
	for _, axis := range w.Axes {
		stride /= len(axis.Values)
		for _, linked := range append([]Axis{axis}, axis.Also...) {
			visit(linked.Path, linked.Values[i/stride%len(axis.Values)])
		}
	}
}

func (s Subject) fileAt(w Sweep, i int) *modelfile.Node {
	file := s.File
	w.each(i, func(path string, value float64) {
		input, _ := InputAt(s.Model, file, path) // the sweep was read from this file
		file = input.Set(file, value)
	})
	return file
}

// PlanSweep estimates the whole sweep. A few points can show that it is long, but only
// all of them that it is short, since the costliest lie just before those that are refused.
func (s Subject) PlanSweep(w Sweep) model.Plan {
	const samples, long = 12, 20.0
	plan := s.planFrom(w, min(samples, w.Len()))
	if plan.Seconds < long && w.Len() > samples {
		plan = s.planFrom(w, w.Len())
	}
	return plan
}

// planFrom estimates the sweep from so many evenly spaced points.
func (s Subject) planFrom(w Sweep, taken int) model.Plan {
	const reporting = 50e-6
	plan := model.Plan{Size: prose.Count(w.Len(), "point")}
	for k := range taken {
		one, _ := s.plan(s.fileAt(w, k*(w.Len()-1)/max(1, taken-1)))
		plan.Seconds += (one.Seconds + reporting) * float64(w.Len()) / float64(taken)
		if plan.Method == "" {
			plan.Method = one.Method
		}
	}
	return plan
}

// SolvePoint solves point i. A point with no answer is not an error.
func (s Subject) SolvePoint(ctx context.Context, w Sweep, i int) Point {
	result, err := s.solve(ctx, s.fileAt(w, i))
	if err != nil {
		return Point{Error: &model.Errors(err)[0]}
	}
	return Point{Result: &result}
}

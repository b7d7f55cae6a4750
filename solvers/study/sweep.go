package study

import (
	"context"
	"errors"
	"math"
	"strconv"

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

type axisOptions struct {
	Path   string        `json:"path"`
	From   string        `json:"from"`
	To     string        `json:"to"`
	Step   string        `json:"step"`
	Values []string      `json:"values"`
	Also   []axisOptions `json:"also"`
}

// Sweep reads the file's "sweep". What that leaves out is suggested: the input, and a range from its stability limit.
func (s Subject) Sweep() (Sweep, error) {
	var options struct {
		Vary    []axisOptions `json:"vary"`
		Metrics []string      `json:"metrics"`
		Chart   string        `json:"chart"`
	}
	if err := s.read(modelfile.SweepKey, &options); err != nil {
		return Sweep{}, err
	}
	if len(options.Vary) == 0 {
		options.Vary = []axisOptions{{}}
	}
	var sweep Sweep
	var faults []error
	for i, vary := range options.Vary {
		axis, err := s.axis(model.Path("sweep.vary", i+1), vary, i > 0)
		sweep.Axes, faults = append(sweep.Axes, axis), append(faults, err)
	}
	for _, metric := range options.Metrics {
		if _, whole := s.Model.Metric(modelfile.Fold(metric)); !whole {
			_, err := s.output("sweep.metrics", metric)
			faults = append(faults, err)
		}
	}
	switch err := errors.Join(faults...); {
	case err != nil:
		return Sweep{}, err
	case len(sweep.Axes) == 2 && sweep.Axes[0].Path == sweep.Axes[1].Path:
		return Sweep{}, model.Errorf(model.Invalid, "sweep.vary.2.path", "is the same as the first input; choose another")
	case sweep.Len() > maxPoints:
		return Sweep{}, tooManyPoints("sweep.vary", float64(sweep.Len()))
	}
	return sweep, nil
}

func tooManyPoints(at string, points float64) error {
	return model.Errorf(model.PastLimit, at, "has %s, and a sweep takes at most %s; use a larger step or a shorter range", prose.Count(points, "point"), model.FormatCount(maxPoints))
}

func (s Subject) axis(at string, options axisOptions, second bool) (Axis, error) {
	input, err := s.input(at+".path", options.Path)
	if err != nil {
		return Axis{}, err
	}
	axis := Axis{Path: input.Path}
	if options.Values == nil {
		axis.Values, err = s.steps(at, input, options, second)
	} else if options.From+options.To+options.Step != "" {
		err = model.Errorf(model.Invalid, at+".values", "contradicts from, to and step; give either the values or the range")
	}
	for _, text := range options.Values {
		value, fault := s.quantity(at+".values", text, input.Field.Unit)
		if fault != nil {
			return axis, errors.Join(err, fault)
		}
		axis.Values = append(axis.Values, value)
	}
	for i, also := range options.Also {
		other, fault := s.axis(model.Path(at, "also", i+1), also, false)
		if fault == nil && len(other.Values) != len(axis.Values) {
			fault = model.Errorf(model.Invalid, model.Path(at, "also", i+1, "values"), "must have %d values, one for each of the first input's", len(axis.Values))
		}
		axis.Also, err = append(axis.Also, other), errors.Join(err, fault)
	}
	return axis, err
}

// steps returns the values of a range, with the parts that were left out suggested.
func (s Subject) steps(at string, input Input, options axisOptions, second bool) (values []float64, err error) {
	given := func(key, text string, otherwise float64) float64 {
		if text == "" {
			return otherwise
		}
		x, fault := s.quantity(at+"."+key, text, input.Field.Unit)
		if fault == nil && (math.IsInf(x, 0) || input.IsWhole() && x != math.Trunc(x)) {
			fault = model.Errorf(model.Invalid, at+"."+key, "must be finite, and whole if the input is; %s is not", text)
		}
		err = errors.Join(err, fault)
		return x
	}
	parts := 40.0
	if second {
		parts = 4
	}
	var from, to float64
	if options.From == "" || options.To == "" {
		from, to = s.suggest(input, second)
	}
	from, to = given("from", options.From, from), given("to", options.To, to)
	step := math.Abs(given("step", options.Step, roundStep(math.Abs(to-from)/parts, input.IsWhole())))
	switch {
	case err != nil:
		return nil, err
	case step == 0:
		return nil, model.Errorf(model.Invalid, at+".step", "must not be 0; give the distance between two points")
	case math.Abs(to-from)/step >= maxPoints:
		return nil, tooManyPoints(at, math.Floor(math.Abs(to-from)/step)+1)
	}
	if options.From == "" && !input.IsWhole() && from < to { // on the step's own grid
		from = min(to, step*math.Ceil(from/step-1e-9))
	}
	for i := range int(math.Abs(to-from)/step+1e-9) + 1 {
		values = append(values, rounded(from+math.Copysign(step, to-from)*float64(i), 14))
	}
	return values, nil
}

// rounded keeps so many significant digits. It turns 0.30000000000000004 into 0.3.
func rounded(x float64, digits int) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
	return x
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
	plan := model.Plan{Size: prose.Count(float64(w.Len()), "point")}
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

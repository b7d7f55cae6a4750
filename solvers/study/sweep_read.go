package study

import (
	"errors"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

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
		values = append(values, prose.Rounded(from+math.Copysign(step, to-from)*float64(i), 14))
	}
	return values, nil
}

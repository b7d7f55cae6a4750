package state

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

// StageSlider is a slider of the presentation and the embedded view.
type StageSlider struct {
	study.Input
	Min, Max, Step float64
	// OwnLabel is the label that the file gives it, if any.
	OwnLabel string
}

// Caption returns what stands over the slider.
func (s StageSlider) Caption() string { return cmp.Or(s.OwnLabel, s.Label) }

// Sliders returns those that the file's "present" lists or, if it has no list, one for a likely input.
// A range that the file leaves out is chosen around the input's value.
func (s *State) Sliders() (sliders []StageSlider) {
	d := s.Document
	listed := d.Tree.At("present.sliders")
	if inputs := study.Inputs(d.Model, d.Tree); listed == nil && len(inputs) > 0 {
		listed = modelfile.List(modelfile.Mapping().With("path", modelfile.Scalar(study.LikelyInput(inputs).Path)))
	}
	for i := range min(listed.Len(), modelfile.MaxSliders) {
		item := listed.Items[i]
		input, known := study.InputAt(d.Model, d.Tree, item.At("path").Value())
		if !known {
			continue
		}
		around := s.stableRange(input)
		given := func(key string, otherwise float64) float64 {
			if quantity, err := modelfile.ParseQuantity(item.At(key).Value()); err == nil {
				return quantity.In(d.Tree.TimeUnit())
			}
			return otherwise
		}
		sliders = append(sliders, StageSlider{input, given("from", around.Min), given("to", around.Max), given("step", around.Step), item.At("label").Value()})
	}
	return sliders
}

// stableRange returns stops around the input's value. Those of an arrival rate, or of its mean gap, end short of instability.
func (s *State) stableRange(input study.Input) form.Slider {
	stops, headroom := form.SliderAround(input.Field, input.Typical(), ""), s.headroom(input.Path)
	if !(headroom > 1) || math.IsInf(headroom, 1) || !(input.Value > 0) {
		return stops
	}
	const margin = 1e-6 // of a step, so that no stop falls on the limit itself
	if limit := input.Value * headroom; strings.HasSuffix(input.Path, "arrivals.rate") && limit <= stops.Max {
		stops.Step = math.Pow(10, math.Floor(math.Log10(limit/3))-1)
		stops.Min, stops.Max = stops.Step, max(input.Value, math.Floor(limit/stops.Step-margin)*stops.Step)
	}
	if strings.HasSuffix(input.Path, "arrivals.mean") {
		stops.Min = min(input.Value, math.Ceil(input.Value/headroom/stops.Step+margin)*stops.Step)
	}
	return stops
}

// headroom returns a factor by which the arrivals that a path leads into can grow before the model is unstable,
// or NaN if the last result does not tell.
func (s *State) headroom(path string) float64 {
	if s.Solve.Status != Solved {
		return math.NaN()
	}
	metrics := s.Solve.Result.Metrics
	arrivals, _ := modelfile.SplitPath(path)
	rate, _ := study.InputAt(s.Document.Model, s.Document.Tree, arrivals+".rate")
	switch arrivals {
	case "arrivals":
		return metrics.At("max_arrival_rate") / rate.Value
	case "batch.arrivals":
		return metrics.At("max_batch_rate") / rate.Value
	case "terminal.arrivals":
		return 1 / metrics.At("utilization")
	default:
		return 1 / metrics.At("bottleneck_utilization")
	}
}

// WithSliders returns the tree with the sliders and their ranges written out, so that dragging one does not move its ends.
func (d Document) WithSliders(sliders []StageSlider) *modelfile.Node {
	items := make([]*modelfile.Node, len(sliders))
	number := func(x float64) *modelfile.Node { return modelfile.Scalar(strconv.FormatFloat(x, 'g', 12, 64)) }
	for i, s := range sliders {
		items[i] = modelfile.Mapping().With("path", modelfile.Scalar(s.Path)).With("from", number(s.Min)).With("to", number(s.Max)).With("step", number(s.Step))
		if s.OwnLabel != "" {
			items[i] = items[i].With("label", modelfile.Scalar(s.OwnLabel))
		}
	}
	return d.Tree.With("present.sliders", modelfile.List(items...))
}

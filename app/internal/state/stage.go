package state

import (
	"strconv"

	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

// StageSlider is a slider of the presentation and the embedded view.
type StageSlider struct {
	study.Input
	Min, Max, Step float64
}

// Sliders returns those that the file's "present" lists or, if it has no list, one for a likely input.
// A range that the file leaves out is chosen around the input's value.
func (d Document) Sliders() (sliders []StageSlider) {
	listed := d.Tree.At("present.sliders")
	if inputs := study.Inputs(d.Model, d.Tree); listed == nil && len(inputs) > 0 {
		listed = modelfile.List(modelfile.Mapping().With("path", modelfile.Scalar(study.LikelyInput(inputs).Path)))
	}
	for i := range listed.Len() {
		item := listed.Items[i]
		input, known := study.InputAt(d.Model, d.Tree, item.At("path").Value())
		if !known {
			continue
		}
		around := form.SliderAround(input.Field, input.Typical(), "")
		given := func(key string, otherwise float64) float64 {
			if quantity, err := modelfile.ParseQuantity(item.At(key).Value()); err == nil {
				return quantity.In(d.Tree.TimeUnit())
			}
			return otherwise
		}
		sliders = append(sliders, StageSlider{input, given("from", around.Min), given("to", around.Max), given("step", around.Step)})
	}
	return sliders
}

// WithSliders returns the tree with the sliders and their ranges written out, so that dragging one does not move its ends.
func (d Document) WithSliders(sliders []StageSlider) *modelfile.Node {
	items := make([]*modelfile.Node, len(sliders))
	number := func(x float64) *modelfile.Node { return modelfile.Scalar(strconv.FormatFloat(x, 'g', 12, 64)) }
	for i, s := range sliders {
		items[i] = modelfile.Mapping().With("path", modelfile.Scalar(s.Path)).With("from", number(s.Min)).With("to", number(s.Max)).With("step", number(s.Step))
	}
	return d.Tree.With("present.sliders", modelfile.List(items...))
}

package form

import (
	"math"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Slider drags the number at Path. The zero Slider drags nothing.
type Slider struct {
	Path           string
	Min, Max, Step float64
	// Unit is what followed the number as typed, such as " ms".
	Unit string
}

// Slider returns a slider around the place's present value, with round stops inside its range.
func (p Place) Slider() (Slider, bool) {
	value, unit, ok := p.SliderValue()
	if !ok || !p.IsNumber() || value < 0 {
		return Slider{}, false
	}
	slider := SliderAround(p.Field, value, unit)
	slider.Path = p.Path
	return slider, slider.Min < slider.Max
}

// SliderAround returns the stops of a slider for a field that has the given value, written with the given unit.
func SliderAround(field model.Field, value float64, unit string) Slider {
	bounds := field.Range
	slider := Slider{Unit: unit, Max: roundUp(3 * value)}
	whole := field.Kind == model.IntegerField || field.Unit == model.Count
	switch {
	case field.Unit == model.Probability && unit == "":
		slider.Max = 1
	case field.Unit == model.Probability:
		slider.Max, bounds = 100, model.Between(0, 100)
	case whole:
		slider.Max = max(10, slider.Max)
	}
	slider.Step = math.Pow(10, math.Floor(math.Log10(slider.Max))-2)
	if whole {
		slider.Step = max(1, slider.Step)
	}
	if bounds.Min != nil {
		slider.Min = math.Ceil(*bounds.Min/slider.Step) * slider.Step
	}
	if bounds.Max != nil {
		slider.Max = min(slider.Max, *bounds.Max)
	}
	if !bounds.Contains(slider.Min) {
		slider.Min += slider.Step
	}
	if !bounds.Contains(slider.Max) {
		slider.Max -= slider.Step
	}
	return slider
}

// SliderValue splits a plainly written number from its unit.
func (p Place) SliderValue() (value float64, unit string, ok bool) {
	text := p.Node.Value()
	unit = strings.TrimLeft(text, "0123456789.e+-")
	value, err := strconv.ParseFloat(strings.TrimSuffix(text, unit), 64)
	if _, fault := modelfile.ParseQuantity(text); err != nil || fault != nil || strings.ContainsAny(unit, "0123456789") {
		return 0, "", false
	}
	return value, unit, true
}

// roundUp returns the least of 1, 2 or 5 times a power of ten that reaches x.
func roundUp(x float64) float64 {
	if x <= 0 {
		return 1
	}
	power := math.Pow(10, math.Floor(math.Log10(x)))
	for _, digit := range []float64{1, 2, 5} {
		if digit*power >= x {
			return digit * power
		}
	}
	return 10 * power
}

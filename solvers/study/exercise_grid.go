package study

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// drawGrid is the values of one randomised input. They are counted in the unit in which
// the teacher wrote them, since 25/h is a round number and the same rate per minute is not.
type drawGrid struct {
	input          Input
	from, to, step float64
	// unit follows each number: " ms", "/h", or nothing for the file's own.
	unit string
}

func (s Subject) drawGrid(at string, span Span) (drawGrid, error) {
	input, err := s.input(at+".path", span.Path)
	if err != nil {
		return drawGrid{}, err
	}
	grid, scale := drawGrid{input: input}, 1.0
	written := []string{span.Step, span.From, span.To}
	if strings.Join(written, "") == "" {
		written = []string{s.File.At(input.Path).Value()}
	}
	for _, text := range written {
		if q, _ := modelfile.ParseQuantity(text); grid.unit == "" && q.Unit != "" && q.Unit == input.Field.Unit {
			q.Value = 1
			grid.unit, scale = unitSuffix(q.Unit, q.Base.Name), q.In(s.File.TimeUnit())
		}
	}
	given := func(key, text string, otherwise float64) float64 {
		if text == "" {
			return otherwise
		}
		x, fault := s.quantity(at+"."+key, text, input.Field.Unit)
		switch {
		case fault != nil:
		case math.IsInf(x, 0) || input.IsWhole() && x != math.Trunc(x):
			fault = model.Errorf(model.Invalid, at+"."+key, "must be finite, and whole if the input is; %s is not", modelfile.Quote(text))
		case key == "step" && x <= 0:
			fault = model.Errorf(model.Invalid, at+".step", "must be above 0; give the distance between two values")
		case key != "step" && !input.Field.Range.Contains(x):
			fault = model.Errorf(model.Invalid, at+"."+key, "must be %s, as the input must", input.Field.Range)
		}
		err = errors.Join(err, fault)
		return prose.Rounded(x/scale, 12)
	}
	low, high := likelyRange(input)
	grid.from, grid.to = given("from", span.From, low/scale), given("to", span.To, high/scale)
	if grid.to < grid.from && span.To == "" { // the one end that is given lies beyond the usual reach
		grid.to = input.within(2*grid.from*scale) / scale
	} else if grid.to < grid.from && span.From == "" {
		grid.from = input.within(grid.to*scale/2) / scale
	}
	grid.step = given("step", span.Step, roundDown(math.Abs(grid.to-grid.from)/8, input.IsWhole()))
	if err != nil {
		return grid, err
	}
	if span.From == "" {
		grid.from = min(grid.to, prose.Rounded(grid.step*math.Ceil(grid.from/grid.step-1e-9), 12))
	}
	if span.To == "" {
		grid.to = grid.value(max(0, grid.count()-1))
	}
	switch {
	case grid.to < grid.from:
		err = model.Errorf(model.Invalid, at+".to", "must be at least %s, where the range starts", grid.text(grid.from))
	case grid.count() > 1e9:
		err = model.Errorf(model.Invalid, at+".step", "is too small to give round numbers; use a larger step")
	}
	return grid, err
}

// likelyRange reaches 30% to each side of the input's value, or of a probability's distance from 1 if that is less.
func likelyRange(input Input) (low, high float64) {
	value := input.Typical()
	reach := 0.3 * value
	if isFraction(input.Field.Unit) && value < 1 {
		reach = 0.3 * min(value, 1-value)
	}
	low, high = prose.Rounded(value-reach, 12), prose.Rounded(value+reach, 12)
	if input.IsWhole() {
		low, high = max(1, math.Floor(low)), math.Ceil(high)
	}
	return input.within(low), input.within(high)
}

// roundDown returns the largest of 1, 2 and 5 times a power of ten that is at most x.
// It works on the digits, so that all machines agree.
func roundDown(x float64, whole bool) float64 {
	if x == 0 || whole && x < 1 {
		return 1
	}
	digits, power, _ := strings.Cut(strconv.FormatFloat(x, 'e', 9, 64), "e")
	step, _ := strconv.ParseFloat(string("0122255555"[min(9, digits[0]-'0')])+"e"+power, 64)
	return step
}

func (g drawGrid) count() float64 { return math.Floor((g.to-g.from)/g.step+1e-6) + 1 }

// value returns value i, counted from 0. The conversion forbids a fused multiply-add, which only some machines have.
func (g drawGrid) value(i float64) float64 { return prose.Rounded(g.from+float64(g.step*i), 12) }

func (g drawGrid) text(x float64) string { return plainNumber(x) + g.unit }

func (g drawGrid) span() Span {
	return Span{g.input.Path, g.text(g.from), g.text(g.to), g.text(g.step)}
}

// clashes reports whether setting one input would undo the other.
func (g drawGrid) clashes(other drawGrid) bool {
	around, _ := modelfile.SplitPath(g.input.Path)
	if g.input.Field.SumsToOne && other.input.Field.SumsToOne {
		list, key := shareList(g.input.Path)
		otherList, otherKey := shareList(other.input.Path)
		return list == otherList && key == otherKey
	}
	return other.input.Path == g.input.Path || other.input.Path == model.Path(around, g.input.Field.Reciprocal)
}

func plainNumber(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }

// unitSuffix returns what follows a time or a rate.
func unitSuffix(unit model.Unit, timeUnit string) string {
	label := unit.Label(timeUnit)
	if !isTimed(unit) {
		return ""
	} else if strings.HasPrefix(label, "/") {
		return label
	}
	return " " + label
}

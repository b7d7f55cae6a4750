package study

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Input is one number of a model that a study can change.
type Input struct {
	Path, Label string
	Field       model.Field
	// Value is in the file's time unit. It is NaN for an input that is left out and has no number as its default.
	Value float64
}

// mostListed keeps the lists of inputs and outputs fit for a menu. Any other can be named by its path.
const mostListed = 300

// Inputs lists a file's numbers in the form's order, apart from the entries of matrices.
func Inputs(d model.Description, file *modelfile.Node) []Input {
	w := walk{file: file}
	w.members(d.Fields, file, "", "")
	return w.found
}

// InputAt returns the input at a path such as "classes.1.think.mean". A rate may stand for a mean, and the reverse.
func InputAt(d model.Description, file *modelfile.Node, path string) (Input, bool) {
	w := walk{file: file, wanted: foldPath(path)}
	w.members(d.Fields, file, "", "")
	if w.wanted == "" || len(w.found) == 0 {
		return Input{}, false
	}
	return w.found[0], true
}

// input returns the named input or, for "", a likely one. at is where the section names it.
func (s Subject) input(at, path string) (Input, error) {
	if input, ok := InputAt(s.Model, s.File, path); ok {
		return input, nil
	}
	all := Inputs(s.Model, s.File)
	switch {
	case len(all) == 0:
		return Input{}, model.Errorf(model.Invalid, at, "this model has no single number to change; name an entry of a matrix by its path, such as generator.1.2")
	case path == "":
		return LikelyInput(all), nil
	}
	paths := make([]string, len(all))
	for i, input := range all {
		paths[i] = input.Path
	}
	return Input{}, model.Errorf(model.Invalid, at, "%s is not a number of this model; choose one of %s", modelfile.Quote(path), strings.Join(paths, ", "))
}

// LikelyInput returns the one of some inputs that is most often varied: the load.
func LikelyInput(inputs []Input) Input {
	i := slices.IndexFunc(inputs, func(in Input) bool {
		load := strings.Contains(in.Path, "arrivals.") || slices.Contains([]string{"jobs", "population", "terminals"}, in.Field.Key)
		return load && in.Value > 0 && !math.IsInf(in.Value, 0)
	})
	return inputs[max(0, i)]
}

// IsWhole reports whether the input takes only whole numbers.
func (in Input) IsWhole() bool {
	return in.Field.Kind == model.IntegerField || in.Field.Unit == model.Count
}

// Set returns the file with the input changed. If the input is one of several
// probabilities that add up to 1, the others shrink or grow in proportion.
func (in Input) Set(file *modelfile.Node, value float64) *modelfile.Node {
	around, _ := modelfile.SplitPath(in.Path)
	if in.Field.Reciprocal != "" {
		file = file.With(model.Path(around, in.Field.Reciprocal), nil)
	}
	if in.Field.SumsToOne && in.Value < 1 && value >= 0 && value <= 1 {
		list, key := shareList(in.Path)
		for i, entry := range file.At(list).Items {
			if other, err := modelfile.ParseQuantity(entry.At(key).Value()); err == nil {
				file = file.With(model.Path(list, i+1, key), number(other.Value*(1-value)/(1-in.Value)))
			}
		}
	}
	return file.With(in.Path, number(value))
}

func number(x float64) *modelfile.Node {
	if math.IsInf(x, 1) {
		return modelfile.Scalar("inf")
	}
	return modelfile.Scalar(strconv.FormatFloat(x, 'g', -1, 64))
}

// Unit returns the unit in which the input's values are shown.
func (in Input) Unit() model.Unit {
	if in.IsWhole() {
		return model.Count
	}
	return in.Field.Unit
}

func (in Input) axis() model.Axis { return model.Axis{Label: in.Label, Unit: in.Unit()} }

// shareList returns the list of probabilities that the one at path belongs to, and their key if its items are mappings.
func shareList(path string) (list, key string) {
	list, key = modelfile.SplitPath(path)
	if _, err := strconv.Atoi(key); err == nil {
		return list, ""
	}
	list, _ = modelfile.SplitPath(list)
	return list, key
}

package study

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// byDefault is how many inputs are randomised, and how many results asked for, if the file does not say.
const byDefault = 3

// Exercise is a model whose inputs are drawn afresh for each student.
type Exercise struct {
	Question  string `json:"question"`
	Randomize []Span `json:"randomize"`
	// Ask has the paths of the results. If the file names none, it is empty until a variant has been solved.
	Ask []string `json:"ask"`
	// Tolerance is relative to the right answer.
	Tolerance float64 `json:"tolerance"`

	subject Subject
	grids   []drawGrid
}

// Span is the values that an input may be given, as a file writes them: From and To may carry a unit.
type Span struct {
	Path string `json:"path"`
	From string `json:"from"`
	To   string `json:"to"`
	Step string `json:"step"`
}

// Exercise reads the file's "exercise", and fills in what that leaves out. It solves nothing.
func (s Subject) Exercise() (*Exercise, error) {
	e := &Exercise{}
	if err := s.read(modelfile.ExerciseKey, e); err != nil {
		return nil, err
	}
	e.subject = s
	e.Question, e.Tolerance = cmp.Or(e.Question, "Work out the results below for this system."), cmp.Or(e.Tolerance, 0.02)
	if s.File.At("exercise.randomize") == nil {
		e.Randomize = s.likelySpans()
	}
	var faults []error
	for i, span := range e.Randomize {
		at := model.Path("exercise.randomize", i+1)
		grid, err := s.drawGrid(at, span)
		if err == nil && slices.ContainsFunc(e.grids, grid.clashes) {
			err = model.Errorf(model.Invalid, at+".path", "is already set by an earlier input, or must add up to 1 with it; choose another")
		}
		e.grids, e.Randomize[i], faults = append(e.grids, grid), grid.span(), append(faults, err)
	}
	named := e.Ask
	e.Ask = nil
	for _, name := range named {
		paths, err := s.resultsNamed(name)
		faults = append(faults, err)
		for _, path := range paths {
			if !slices.Contains(e.Ask, path) {
				e.Ask = append(e.Ask, path)
			}
		}
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	return e, nil
}

// resultsNamed returns the path of one result, or those of all the entries of a list metric.
func (s Subject) resultsNamed(name string) (paths []string, err error) {
	for _, output := range Outputs(s.Model, s.File) {
		if modelfile.SameWord(output.Metric.Name, name) {
			paths = append(paths, output.Path)
		}
	}
	if paths != nil {
		return paths, nil
	}
	output, err := s.output("exercise.ask", name)
	return []string{output.Path}, err
}

// likelySpans picks the load, and then the first times and rates that the file gives.
func (s Subject) likelySpans() (spans []Span) {
	inputs := slices.DeleteFunc(Inputs(s.Model, s.File), func(in Input) bool {
		return s.File.At(in.Path) == nil || !(in.Value > 0) || math.IsInf(in.Value, 0) || in.Field.SumsToOne || in.Unit() == model.Probability && in.Value == 1
	})
	if len(inputs) > 0 {
		load := LikelyInput(inputs)
		spans = append(spans, Span{Path: load.Path})
		for _, in := range inputs {
			if in.Path != load.Path && isTimed(in.Field.Unit) {
				spans = append(spans, Span{Path: in.Path})
			}
		}
	}
	spans = append(spans, s.matrixSpans()...)
	return spans[:min(len(spans), byDefault)]
}

// matrixSpans picks one transition out of each of the first rows of a chain's matrix.
func (s Subject) matrixSpans() (spans []Span) {
	for _, field := range s.Model.Fields {
		rows := s.File.At(field.Key)
		for i := 0; field.Kind == model.MatrixField && i < rows.Len() && len(spans) < byDefault; i++ {
			for j, entry := range rows.Items[i].Items {
				if x, _ := modelfile.ParseQuantity(entry.Value()); i != j && x.Value > 0 && (x.Value < 1 || field.Unit != model.Probability) {
					spans = append(spans, Span{Path: model.Path(field.Key, i+1, j+1)})
					break
				}
			}
		}
	}
	return spans
}

// likelyResults picks headlines, and others if there are too few. It passes over those that are plainly 0 or 1.
func (s Subject) likelyResults(metrics model.Metrics) (paths []string) {
	outputs, named := Outputs(s.Model, s.File, metrics), Outputs(s.Model, s.File)
	for _, headline := range []bool{true, false} {
		for _, output := range outputs {
			x := output.Of(metrics)
			dull := x == 0 || math.IsInf(x, 0) || output.Metric.Unit == model.Count || x == 1 && isFraction(output.Metric.Unit)
			if output.Metric.Headline != headline || dull || len(paths) == byDefault {
				continue
			}
			if slices.ContainsFunc(named, func(o Output) bool { return o.Path == output.Path }) { // an entry of an implied list has no name
				paths = append(paths, output.Path)
			}
		}
	}
	if paths == nil && len(outputs) > 0 {
		return []string{outputs[0].Path}
	}
	return paths
}

func isTimed(unit model.Unit) bool { return unit == model.Time || unit == model.Rate }

func isFraction(unit model.Unit) bool { return unit == model.Probability || unit == model.Share }

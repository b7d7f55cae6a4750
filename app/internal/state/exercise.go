package state

import (
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// Handout is something that a teacher makes for a whole class.
type Handout string

// The handouts.
const (
	Worksheets Handout = "worksheets"
	AnswerKey  Handout = "key"
	KeyAsCSV   Handout = "csv"
)

// Exercise is the state of the Exercise tab and the student's view.
type Exercise struct {
	// ExerciseReply is the last that came.
	protocol.ExerciseReply
	Attempt
	Seed string
	// ClassList has the class's seeds as typed. It stays out of the file, and so out of the students' link.
	ClassList string
	// Handout is the one on show, if any.
	Handout Handout
}

// Attempt is a student's work on one variant.
type Attempt struct {
	// Typed has the answers by the result's path, and Checked has them as they were when last checked.
	Typed, Checked map[string]string
	ShowsSolution  bool
}

// Mark returns the verdict on an answer. It is not marked until it is checked, nor once it is changed.
func (e Exercise) Mark(answer study.Answer) (marked, right bool, hint string) {
	typed, checked := e.Checked[answer.Path]
	if !checked || typed != e.Typed[answer.Path] {
		return false, false, ""
	}
	right, hint = answer.Check(typed, e.Sheet.TimeUnit, e.Setup.Tolerance)
	return true, right, hint
}

// Score returns how many answers are marked right.
func (e Exercise) Score() (score int) {
	for _, answer := range e.Sheet.Answers {
		if _, right, _ := e.Mark(answer); right {
			score++
		}
	}
	return score
}

// Practising reports whether the page is a student's, with the exercise and nothing else.
func (s *State) Practising() bool {
	return s.Tab == ExerciseTab && (s.View == Student || s.View == Embedded)
}

// RandomizedTree returns the open model with the inputs that are randomised by default listed, so that they can be edited.
func (s *State) RandomizedTree() *modelfile.Node {
	tree := s.Document.Tree
	if tree.At("exercise.randomize") != nil || s.Exercise.Setup == nil {
		return tree
	}
	for i, span := range s.Exercise.Setup.Randomize {
		tree = tree.With(model.Path("exercise.randomize", i+1, "path"), modelfile.Scalar(span.Path))
	}
	return tree
}

// Asked returns the paths of the results that the exercise asks for.
func (s *State) Asked() (paths []string) {
	list := s.Document.Tree.At("exercise.ask")
	if setup := s.Exercise.Setup; setup != nil && (list.IsEmpty() || s.RunOf(ExerciseTab).Status == Solved) {
		return setup.Ask
	}
	if !list.IsEmpty() {
		for _, name := range modelfile.Results(list) {
			paths = append(paths, name.Value())
		}
	}
	return paths
}

// WithAsked returns a tree whose exercise asks for the given results.
func WithAsked(tree *modelfile.Node, paths []string) *modelfile.Node {
	if len(paths) == 0 {
		return tree.With("exercise.ask", nil)
	}
	names := make([]*modelfile.Node, len(paths))
	for i, path := range paths {
		names[i] = modelfile.Scalar(path)
	}
	return tree.With("exercise.ask", modelfile.List(names...))
}

// StudentLink returns the address of the student's view. It leaves out the notes and the other sections, which may
// give answers away, and spells out the defaults, so that a later release's defaults cannot change the variants.
func (s *State) StudentLink() string {
	tree := s.Document.Tree.WithoutSections(s.Document.Model, modelfile.ExerciseKey).With("notes", nil)
	if setup := s.Exercise.Setup; setup != nil && s.RunOf(ExerciseTab).Status == Solved {
		spans := make([]*modelfile.Node, len(setup.Randomize))
		for i, span := range setup.Randomize {
			spans[i] = modelfile.Mapping().With("path", modelfile.Scalar(span.Path)).
				With("from", modelfile.Scalar(span.From)).With("to", modelfile.Scalar(span.To)).With("step", modelfile.Scalar(span.Step))
		}
		tree = WithAsked(tree.With("exercise.randomize", modelfile.List(spans...)), setup.Ask)
	}
	page, _, _ := strings.Cut(s.Link, "#")
	return page + "#m=" + tree.Link() + "&view=" + string(Student)
}

// Package state holds all that the page shows. Views only read it, and only the controller changes it.
package state

import (
	"slices"

	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/shelf"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Tab is a view of the output.
type Tab string

// The tabs.
const (
	ResultsTab  Tab = "results"
	StepsTab    Tab = "steps"
	OptimizeTab Tab = "optimize"
	SweepTab    Tab = "sweep"
	GoalTab     Tab = "goal"
	CompareTab  Tab = "compare"
	SimulateTab Tab = "simulate"
	AnimateTab  Tab = "animate"
	ExerciseTab Tab = "exercise"
	FileTab     Tab = "file"
)

// Tabs lists the tabs in their order.
var Tabs = []Tab{ResultsTab, StepsTab, OptimizeTab, SweepTab, GoalTab, CompareTab, SimulateTab, AnimateTab, ExerciseTab, FileTab}

// View is a layout of the page.
type View string

// The views. The zero View is the whole calculator.
const (
	// Presentation has large type and only the chosen sliders.
	Presentation View = "present"
	// Embedded is the same for a frame in another page.
	Embedded View = "embed"
	// Student has only the exercise.
	Student View = "exercise"
)

// RowsPerPage is how many items of a list the form shows at once. It keeps typing quick in long lists.
const RowsPerPage = 25

// State is the whole page.
type State struct {
	Models []model.Description
	// Ready is false in a prerendered page, whose controls cannot respond yet.
	Ready bool
	// Prerendered is set while the answer on screen is still the one that came with the page.
	Prerendered bool

	Document Document
	History  History
	Draft    Draft
	Slider   form.Slider
	// Pages holds the page shown of each long list, by path, counted from 0.
	Pages map[string]int
	// Expanded marks the lists, by path, whose advanced columns have been asked for.
	Expanded map[string]bool

	Tab   Tab
	Solve Run
	// Runs holds the runs of the tabs that do work of their own.
	Runs map[Tab]*Run

	// Balance is the state, by its node's ID, whose balance equation the Steps tab shows.
	Balance   string
	Animation Animation
	Exercise  Exercise
	// View is how much of the page shows.
	View View

	// Link is the address that holds the open model.
	Link  string
	Saved Saved
	// Notice is a message about the last action, or nil.
	Notice      *Notice
	UpdateReady bool
}

// Draft is the text in the control being typed in, which the document may hold in a tidier form.
type Draft struct{ Control, Text string }

// Saved is the state of the models kept in the browser.
type Saved struct {
	Entries []shelf.Entry
	// Blocked is set when the browser refuses access to its storage.
	Blocked bool
	// Name is the name typed for the next save.
	Name string
	// Deleting is the name of the entry whose deletion awaits a yes.
	Deleting string
}

// Notice is a short message. A problem stays until it is dismissed.
type Notice struct {
	Text    string
	Problem bool
}

// New returns the page with a model's first example open.
func New(models []model.Description, name string) *State {
	shown, ok := Find(models, name)
	if !ok {
		shown = models[0]
	}
	return &State{
		Models:   models,
		Document: Document{}.WithText(shown.Examples[0].Text, models),
		Pages:    map[string]int{},
		Expanded: map[string]bool{},
		Tab:      ResultsTab,
		Runs:     map[Tab]*Run{},
	}
}

// RunOf returns a tab's run, which has no status until it is first asked for.
func (s *State) RunOf(tab Tab) *Run {
	if tab == ResultsTab || tab == FileTab {
		return &s.Solve
	}
	if s.Runs[tab] == nil {
		s.Runs[tab] = &Run{}
	}
	return s.Runs[tab]
}

// ResultOf returns what a tab shows, or nil.
func (s *State) ResultOf(tab Tab) *model.Result {
	run := s.RunOf(tab)
	if run.Sweep == nil {
		return run.Result
	}
	// The points belong to the model that they were solved for, but what to chart is chosen afresh.
	tree := run.Sweep.Document.Tree
	for _, path := range sweepLooks {
		tree = tree.With(path, s.Document.Tree.At(path))
	}
	return new(run.Sweep.Report(s.Document.Model, tree, run.Sweep.Points))
}

// LinkTo returns the address of the open model in a view.
func (s *State) LinkTo(view View) string {
	if view == "" {
		return s.Link
	}
	return s.Link + "&view=" + string(view)
}

// Offers reports whether the open model has the tab.
func (s *State) Offers(tab Tab) bool {
	if tab == OptimizeTab {
		return s.Document.Model.Optimizer != nil
	}
	return slices.Contains(Tabs, tab)
}

// Faults returns the errors of the solve and of the open tab's run, each once.
func (s *State) Faults() []model.Error {
	faults := slices.Clone(s.Solve.Errors)
	for _, fault := range s.RunOf(s.Tab).Errors {
		if !slices.Contains(faults, fault) {
			faults = append(faults, fault)
		}
	}
	return faults
}

// TimeUnit returns the unit of the bare numbers in the form, or "" if it has no name.
func (s *State) TimeUnit() string {
	if unit, ok := modelfile.ParseTimeUnit(s.Document.Tree.At("time_unit").Value()); ok {
		return unit.Name
	}
	if s.Solve.Result != nil {
		return s.Solve.Result.TimeUnit
	}
	return ""
}

package control

import (
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

var studyHandlers = map[action.Name]handler{
	action.PickInput:    (*Controller).pickInput,
	action.ToggleMetric: (*Controller).toggleMetric,
	action.Pin:          (*Controller).pin,
	action.Restore:      (*Controller).restore,
}

// pickInput chooses the input of a sweep's axis or of a goal. The old input's range goes with it.
func (c *Controller) pickInput(event action.Event) {
	tree := c.state.Document.Tree
	around, _ := modelfile.SplitPath(event.Path)
	if event.Value == "" {
		c.restructure(tree.With(around, nil))
		return
	}
	if axes := c.state.RunOf(state.SweepTab).Sweep; around == "sweep.vary.2" && tree.At("sweep.vary.1.path") == nil && axes != nil {
		tree = tree.With("sweep.vary.1.path", modelfile.Scalar(axes.Axes[0].Path))
	}
	for _, key := range []string{"from", "to", "step", "values", "also"} {
		tree = tree.With(model.Path(around, key), nil)
	}
	c.restructure(tree.With(event.Path, modelfile.Scalar(event.Value)))
}

// toggleMetric adds the output in Value to a sweep's charts, or removes the one in Arg.
func (c *Controller) toggleMetric(event action.Event) {
	document := c.state.Document
	var points []study.Point
	if swept := c.state.RunOf(state.SweepTab).Sweep; swept != nil {
		points = swept.Points
	}
	chosen, _ := study.Charted(document.Model, document.Tree, points)
	var names []*modelfile.Node
	for _, output := range chosen {
		if output.Path != event.Arg {
			names = append(names, modelfile.Scalar(output.Path))
		}
	}
	if event.Value != "" {
		names = append(names, modelfile.Scalar(event.Value))
	}
	c.restructure(document.Tree.With("sweep.metrics", modelfile.List(names...)))
}

// startGoal waits for a target, which only the user can give.
func (c *Controller) startGoal(request protocol.Request, run *state.Run) func() {
	if tree := c.state.Document.Tree; tree.At("goal.at_most").IsEmpty() && tree.At("goal.at_least").IsEmpty() {
		*run = state.Run{}
		return func() {}
	}
	return c.submit(request, run)
}

// pin keeps a copy of the model in the file, as a scenario to compare with.
func (c *Controller) pin(action.Event) {
	document := c.state.Document
	pinned := document.Tree.At("compare.scenarios")
	name := ""
	for letter := 'A'; name == "" || pinned != nil && slices.ContainsFunc(pinned.Items, func(item *modelfile.Node) bool { return item.At("name").Value() == name }); letter++ {
		name = fmt.Sprintf("Scenario %c", letter)
	}
	copied := document.Tree.WithoutSections(document.Model, "").With("title", nil).With("notes", nil).WithoutComments()
	scenario := modelfile.Mapping().With("name", modelfile.Scalar(name)).With("model", copied)
	c.restructure(document.Tree.With(model.Path("compare.scenarios", pinned.Len()+1), scenario))
}

// restore puts a pinned scenario's inputs in place of the model's.
func (c *Controller) restore(event action.Event) {
	document := c.state.Document
	tree, pinned := document.Tree, document.Tree.At(event.Path+".model")
	for _, field := range append([]model.Field{{Key: "method"}, {Key: "time_unit"}, {Key: "times"}}, document.Model.Fields...) {
		tree = tree.With(field.Key, pinned.At(field.Key))
	}
	c.restructure(tree)
}

package control

import (
	"maps"
	"slices"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// printer is a Host that can open the print dialog.
type printer interface{ Print() }

var exerciseHandlers = map[action.Name]handler{
	action.Randomize: (*Controller).randomize,
	action.SetRange: func(c *Controller, e action.Event) {
		if place, found := form.Root(c.state.Document.Fields(), c.state.RandomizedTree()).Find(e.Path); found {
			c.set(place, e)
		}
	},
	// ToggleAsked adds the result in Value, or removes the one in Arg.
	action.ToggleAsked: func(c *Controller, e action.Event) {
		paths := slices.DeleteFunc(append(slices.Clone(c.state.Asked()), e.Value), func(path string) bool { return path == e.Arg || path == "" })
		c.restructure(state.WithAsked(c.state.Document.Tree, slices.Compact(paths)))
	},
	action.CopyStudentLink: func(c *Controller, _ action.Event) {
		c.updateLink()
		c.copy(c.state.StudentLink(), "The students' link is copied.", "Open the student's view and copy its address.")
	},
	action.SetClass:    func(c *Controller, e action.Event) { c.state.Exercise.ClassList = e.Value },
	action.MakeHandout: (*Controller).makeHandout,
	action.CloseHandout: func(c *Controller, _ action.Event) {
		c.state.Exercise.Handout = ""
		c.focus("make-worksheets")
	},
	action.Print: func(c *Controller, _ action.Event) {
		if host, able := c.host.(printer); able {
			host.Print()
		}
	},
	action.SetSeed: func(c *Controller, e action.Event) {
		c.state.Exercise.Seed = e.Value
		c.start(exerciseTask((*Controller).startExercise), budget)
		c.writeAddressSoon()
	},
	action.TypeAnswer: func(c *Controller, e action.Event) {
		if typed := c.state.Exercise.Typed; typed != nil {
			typed[e.Path] = e.Value
		}
	},
	action.CheckAnswers: (*Controller).checkAnswers,
	action.ShowSolution: func(c *Controller, _ action.Event) {
		c.state.Exercise.ShowsSolution = true
		c.focus("solution")
	},
}

func exerciseTask(start func(*Controller, protocol.Request, *state.Run) func()) task {
	return task{tab: state.ExerciseTab, name: protocol.Exercise, section: modelfile.ExerciseKey, start: start}
}

func (c *Controller) startExercise(request protocol.Request, run *state.Run) func() {
	return c.askExercise(request, run, "")
}

// askExercise asks for the seed's variant and, for a handout, the class's too.
func (c *Controller) askExercise(request protocol.Request, run *state.Run, handout state.Handout) func() {
	exercise := &c.state.Exercise
	if run.Status == "" { // what is there may be another model's
		exercise.ExerciseReply = protocol.ExerciseReply{}
	}
	exercise.Handout, request.Exercise = "", &protocol.ExerciseRequest{Seed: exercise.Seed}
	if handout != "" {
		request.Exercise.Class = study.Seeds(exercise.ClassList)
	}
	return c.ask(request, run, func(reply protocol.Reply) {
		if *run = run.After(reply); reply.Exercise == nil {
			return
		}
		if before, now := exercise.Sheet, reply.Exercise.Sheet; before == nil || now == nil || !slices.Equal(before.Givens, now.Givens) {
			exercise.Attempt = state.Attempt{Typed: map[string]string{}}
		}
		exercise.ExerciseReply = *reply.Exercise
		switch {
		case exercise.Key == nil:
		case handout == state.KeyAsCSV:
			c.host.Download(fileName("key "+c.state.Document.Title(), "csv"), export.CSV(*exercise.Key, exercise.Sheet.TimeUnit))
		default:
			exercise.Handout = handout
			c.focus("print-handout")
		}
	})
}

// makeHandout has no budget: the teacher asked for it, sees its progress and can cancel.
func (c *Controller) makeHandout(event action.Event) {
	if len(study.Seeds(c.state.Exercise.ClassList)) == 0 {
		c.complain("List the class first: one seed, such as a student number, on each line.")
		c.focus("class-list")
		return
	}
	c.start(exerciseTask(func(c *Controller, request protocol.Request, run *state.Run) func() {
		return c.askExercise(request, run, state.Handout(event.Arg))
	}), 0)
}

// randomize adds the input in Value, or removes the row in Arg.
func (c *Controller) randomize(event action.Event) {
	const list = "exercise.randomize"
	tree := c.state.RandomizedTree()
	var rows []*modelfile.Node
	if listed := tree.At(list); listed != nil {
		rows = slices.Clone(listed.Items)
	}
	switch listed := func(row *modelfile.Node) bool { return row.At("path").Value() == event.Value }; {
	case event.Arg != "" && number(event) < len(rows):
		c.restructure(tree.With(list, modelfile.List(slices.Delete(rows, number(event), number(event)+1)...)))
		c.focus("add-randomized")
	case event.Value != "" && !slices.ContainsFunc(rows, listed):
		c.restructure(tree.With(model.Path(list, len(rows)+1, "path"), modelfile.Scalar(event.Value)))
	}
}

func (c *Controller) checkAnswers(action.Event) {
	exercise := &c.state.Exercise
	if exercise.Sheet == nil || c.state.RunOf(state.ExerciseTab).Status != state.Solved {
		return
	}
	exercise.Checked = map[string]string{}
	for _, answer := range exercise.Sheet.Answers {
		exercise.Checked[answer.Path] = ""
	}
	maps.Copy(exercise.Checked, exercise.Typed)
	exercise.ShowsSolution = exercise.ShowsSolution || exercise.Score() == len(exercise.Sheet.Answers)
}

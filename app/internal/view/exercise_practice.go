package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/diagram"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// practice is what a student sees. No answer is drawn until the solution is due.
func practice(s *state.State) g.Node {
	e, run := s.Exercise, s.RunOf(state.ExerciseTab)
	return h.Div(h.ID("practice"), h.Class("practice"),
		h.Div(h.Class("seed"),
			h.Label(h.For("seed"), g.Text("Your seed")),
			h.Input(h.ID("seed"), on("input", action.SetSeed), on("focusout", action.Blur), h.Value(e.Seed), h.Aria("describedby", "seed-help"), plainTyping),
			h.P(h.ID("seed-help"), h.Class("help"), g.Text("Type your student number, or any text, for numbers of your own.")),
		),
		g.If(s.View != "", status(s, state.ExerciseTab, "exercise")),
		g.Iff(e.Sheet != nil && (run.Status == state.Solved || run.Busy()), func() g.Node {
			return h.Div(h.ID("variant"), h.Class("answer"), h.Data("stale", strconv.FormatBool(run.Busy())),
				problemStatement(s, *e.Sheet), answerForm(e),
				g.Iff(e.ShowsSolution && run.Result != nil, func() g.Node { return solution(s, run.Result) }))
		}),
		hint("Checking here is for practice. It is not secure grading: your browser works out the answers, so anyone can find them."),
	)
}

var plainTyping = g.Group{h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off")}

func problemStatement(s *state.State, sheet protocol.Sheet) g.Node {
	return g.Group{
		h.P(h.Class("task"), g.Text(s.Exercise.Setup.Question)),
		h.Div(h.Class("system"),
			h.Dl(h.Class("givens"),
				h.Dt(g.Text("Model")), h.Dd(g.Text(s.Document.Model.Title)),
				g.Map(sheet.Givens, givenLines)),
			diagram.SVG(sheet.Diagram),
		),
	}
}

// givenLines gives each clause a line, since a class of a network has several.
func givenLines(given study.Given) g.Node {
	return g.Group{h.Dt(g.Text(given.Label)), h.Dd(g.Map(clauses(given.Text), func(clause string) g.Node { return h.Div(withUnits(clause)) }))}
}

func toleranceNote(setup *study.Exercise) string {
	return "Give each answer to within " + strconv.FormatFloat(100*setup.Tolerance, 'g', 6, 64) + "%."
}

func answerForm(e state.Exercise) g.Node {
	score, note := "", toleranceNote(e.Setup)
	if e.Checked != nil {
		score = strconv.Itoa(e.Score()) + " of " + strconv.Itoa(len(e.Sheet.Answers)) + " right"
	}
	if e.Sheet.TimeUnit != "" {
		note += " A time or a rate may carry a unit of its own, as in 90 s or 40/h."
	}
	return h.Form(h.Class("answers"), on("submit", action.CheckAnswers),
		hint(note),
		g.Map(e.Sheet.Answers, func(answer study.Answer) g.Node { return answerBox(e, answer) }),
		h.Div(h.Class("actions"),
			h.Button(h.ID("check-answers"), h.Type("submit"), h.Class("primary"), g.Text("Check")),
			g.If(e.Checked != nil && !e.ShowsSolution, button(action.ShowSolution, h.ID("show-solution"), g.Text("Show the worked solution"))),
			h.B(h.ID("score"), h.Role("status"), g.Text(score)),
		),
	)
}

func answerBox(e state.Exercise, answer study.Answer) g.Node {
	id, unit := "answer-"+answer.Path, answer.Unit.Label(e.Sheet.TimeUnit)
	if answer.Unit.InPercent() {
		unit = "fraction or %"
	}
	verdict, remark := "", ""
	if marked, right, hint := e.Mark(answer); right {
		verdict, remark = "right", "✓ Right."
	} else if marked {
		verdict, remark = "wrong", "✗ "+hint
	}
	return h.Div(h.Class("asked"), h.Data("verdict", verdict),
		h.Label(h.For(id), h.B(g.Text(answer.Label)), h.Span(h.Class("help"), g.Text(answer.Meaning))),
		h.Input(h.ID(id), at(answer.Path), on("input", action.TypeAnswer), h.Value(e.Typed[answer.Path]), plainTyping,
			h.Aria("describedby", "unit-"+answer.Path+" mark-"+answer.Path), g.If(verdict == "wrong", h.Aria("invalid", "true"))),
		h.Span(h.ID("unit-"+answer.Path), h.Class("help"), g.Text(unit)),
		h.P(h.ID("mark-"+answer.Path), h.Class("mark"), h.Aria("live", "polite"), g.Text(remark)),
	)
}

func solution(s *state.State, result *model.Result) g.Node {
	return h.Section(h.ID("solution"), h.TabIndex("-1"), h.Aria("labelledby", "solution-title"),
		h.H2(h.ID("solution-title"), h.Class("title"), g.Text("Worked solution")),
		h.Dl(h.Class("givens"), g.Map(s.Exercise.Sheet.Answers, func(answer study.Answer) g.Node {
			return g.Group{h.Dt(g.Text(answer.Label)), h.Dd(g.Text(answer.Unit.Format(answer.Value, result.TimeUnit)))}
		})),
		verdict(s.Document.Model, result),
		stepList(result, s.Balance),
	)
}

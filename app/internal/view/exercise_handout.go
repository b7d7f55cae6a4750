package view

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// handout shows the worksheets or the key as they will be printed. The two never share a print job.
func handout(s *state.State) g.Node {
	var pages g.Node
	if s.Exercise.Handout == state.AnswerKey {
		pages = answerKey(s)
	} else {
		pages = g.Map(s.Exercise.Class, func(sheet protocol.Sheet) g.Node { return worksheet(s, sheet) })
	}
	return h.Div(h.ID("handout"),
		h.Div(h.Class("actions"),
			button(action.Print, h.ID("print-handout"), h.Class("primary"), g.Text("Print")),
			button(action.CloseHandout, h.ID("close-handout"), g.Text("Back to the set-up")),
		),
		pages,
	)
}

func worksheet(s *state.State, sheet protocol.Sheet) g.Node {
	return h.Article(h.Class("sheet"),
		h.Header(h.H2(g.Text(s.Document.Title())), h.P(g.Text("Seed: "), h.B(g.Text(sheet.Seed)))),
		problemStatement(s, sheet),
		hint(toleranceNote(s.Exercise.Setup)+" Show your working."),
		g.Map(sheet.Answers, func(answer study.Answer) g.Node {
			return h.Div(h.Class("asked"),
				h.P(h.B(g.Text(answer.Label)), h.Span(h.Class("help"), g.Text(answer.Meaning))),
				h.Span(h.Class("blank")), h.Span(h.Class("help"), g.Text(answer.Unit.Label(sheet.TimeUnit))))
		}),
	)
}

func answerKey(s *state.State) g.Node {
	e := s.Exercise
	key := *e.Key
	var tables g.Group
	for rows := range slices.Chunk(e.Key.Rows, longestTable) {
		key.Rows = rows
		tables = append(tables, grid(key, e.Sheet.TimeUnit))
	}
	return h.Article(h.Class("sheet"), h.Header(h.H2(g.Text(key.Title+": "+s.Document.Title()))), hint(key.Note),
		g.Map(e.Class[0].Warnings, hint), tables)
}

package view

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
)

// FileEditorID is the id of the File tab's text area.
const FileEditorID = "file-text"

func fileTab(s *state.State) g.Node {
	lines := strings.Count(s.Document.Text, "\n") + 1
	return g.Group{
		hint("The model as a file, in YAML or JSON. Edit it here or in the form: each follows the other."),
		h.Div(h.Class("editor"),
			gutter(lines, s.Solve.Errors),
			textArea(s.Document.Text, lines+1, h.ID(FileEditorID), h.Aria("label", "Model file"), on("input", action.SetText), on("focusout", action.Blur),
				g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off"), g.Attr("wrap", "off")),
		),
		status(s, state.ResultsTab, "solve"),
		answer(s.Document.Model, s.Solve, func(result *model.Result) g.Node { return verdict(s.Document.Model, result) }),
	}
}

func gutter(lines int, faults []model.Error) g.Node {
	const mostNumbered = 100_000
	var numbers g.Group
	var run []byte
	for line := 1; line <= min(lines, mostNumbered); line++ {
		if slices.ContainsFunc(faults, func(fault model.Error) bool { return fault.Line == line }) {
			numbers, run = append(numbers, g.Text(string(run)), h.Mark(g.Textf("%d\n", line))), nil
		} else {
			run = append(strconv.AppendInt(run, int64(line), 10), '\n')
		}
	}
	return h.Pre(h.Aria("hidden", "true"), numbers, g.Text(string(run)))
}

func textArea(text string, rows int, attributes ...g.Node) g.Node {
	// HTML drops a line break that follows the opening tag, so one is given to drop.
	return h.Textarea(g.Group(attributes), h.Rows(strconv.Itoa(rows)), g.Text("\n"+text))
}

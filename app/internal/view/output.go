package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
)

type tab struct {
	name  state.Tab
	label string
	draw  func(*state.State) g.Node
}

var tabs = []tab{
	{state.ResultsTab, "Results", resultsTab},
	{state.OptimizeTab, "", optimizeTab},
	{state.FileTab, "File", fileTab},
}

func output(s *state.State) g.Node {
	var buttons g.Group
	var panel g.Node
	for _, t := range tabs {
		if !s.Offers(t.name) {
			continue
		}
		if t.name == state.OptimizeTab {
			t.label = s.Document.Model.Optimizer.Title
		}
		open := t.name == s.Tab
		buttons = append(buttons, button(action.ShowTab, h.ID("tab-"+string(t.name)), arg(string(t.name)), h.Role("tab"),
			h.Aria("selected", strconv.FormatBool(open)), g.If(!open, h.TabIndex("-1")), g.If(!s.Ready, h.Disabled()), g.Text(t.label)))
		if open {
			panel = h.Div(h.ID("panel-"+string(t.name)), h.Role("tabpanel"), h.Aria("labelledby", "tab-"+string(t.name)),
				h.Data("state", string(s.RunOf(t.name).Status)), t.draw(s))
		}
	}
	return h.Section(h.ID("output"), h.Aria("label", "Output"), h.TabIndex("-1"), h.Data("state", string(s.Solve.Status)),
		h.Div(h.Class("tabs"), h.Role("tablist"), buttons),
		panel,
		h.Footer(h.A(h.Href("licences.txt"), g.Text("Licences"))),
	)
}

package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
)

var tabs = map[state.Tab]struct {
	label string
	draw  func(*state.State) g.Node
}{
	state.ResultsTab:  {"Results", resultsTab},
	state.StepsTab:    {"Steps", stepsTab},
	state.OptimizeTab: {"", optimizeTab},
	state.SweepTab:    {"What if", sweepTab},
	state.GoalTab:     {"Goal", goalTab},
	state.CompareTab:  {"Compare", compareTab},
	state.SimulateTab: {"Simulate", simulateTab},
	state.AnimateTab:  {"Animate", animateTab},
	state.ExerciseTab: {"Exercise", exerciseTab},
	state.FileTab:     {"File", fileTab},
}

func tabButton(s *state.State, tab state.Tab) g.Node {
	if !s.Offers(tab) {
		return nil
	}
	label, open := tabs[tab].label, tab == s.Tab
	if tab == state.OptimizeTab {
		label = s.Document.Model.Optimizer.Title
	}
	return button(action.ShowTab, h.ID("tab-"+string(tab)), arg(string(tab)), h.Role("tab"),
		h.Aria("selected", strconv.FormatBool(open)), g.If(!open, h.TabIndex("-1")), g.If(!s.Ready, h.Disabled()), g.Text(label))
}

func output(s *state.State) g.Node {
	if s.Practising() {
		return h.Section(h.ID("output"), h.Class("practising"), h.Aria("label", "Exercise"), h.TabIndex("-1"), h.Data("state", string(s.RunOf(s.Tab).Status)), practice(s))
	}
	buttons := g.Map(state.Tabs, func(tab state.Tab) g.Node { return tabButton(s, tab) })
	panel := h.Div(h.ID("panel-"+string(s.Tab)), h.Role("tabpanel"), h.Aria("labelledby", "tab-"+string(s.Tab)),
		h.Data("state", string(s.RunOf(s.Tab).Status)), tabs[s.Tab].draw(s))
	return h.Section(h.ID("output"), h.Aria("label", "Output"), h.TabIndex("-1"), h.Data("state", string(s.Solve.Status)),
		h.Div(h.Class("tabs"), h.Role("tablist"), buttons),
		panel,
		h.Footer(h.A(h.Href("licences.txt"), g.Text("Licences"))),
	)
}

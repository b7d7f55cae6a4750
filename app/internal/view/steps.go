package view

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/diagram"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
)

func stepsTab(s *state.State) g.Node {
	run := *s.RunOf(state.StepsTab)
	return g.Group{
		status(s, state.StepsTab, "solve"),
		answer(model.Description{}, run, func(result *model.Result) g.Node {
			trust := *result
			trust.Report = nil
			return g.Group{
				h.Header(h.Class("steps-heading"), h.H2(h.Class("title"), g.Text("How this answer came about")),
					h.Span(h.Class("exports"), g.Map([]string{"LaTeX", "Markdown"}, func(format string) g.Node {
						return button(action.CopySteps, h.Class("quiet small"), h.Value(format), g.Text("Copy as "+format))
					}))),
				verdict(s.Document.Model, &trust),
				stepList(result, s.Balance),
			}
		}),
	}
}

// stepList draws a result's worked solution. balance is the chosen state of its chain.
func stepList(result *model.Result, balance string) g.Node {
	return h.Ol(h.Class("steps"), g.Map(result.Steps, func(step model.Step) g.Node {
		return h.Li(
			h.H3(g.Text(step.Title)),
			h.P(g.Text(step.Why+" "), g.If(step.Source != "", h.Cite(g.Text(step.Source)))),
			equation(step, result.TimeUnit),
			g.Iff(step.Table != nil, func() g.Node { return g.Group{grid(*step.Table, result.TimeUnit), hint(step.Table.Note)} }),
			g.Iff(step.Chain != nil, func() g.Node { return chain(step, balance, result.TimeUnit) }),
		)
	}))
}

// equation sets the formula, its numbers and its value side by side, or below each other where they do not fit.
func equation(step model.Step, timeUnit string) g.Node {
	var parts g.Group
	texts := export.Equation(step, timeUnit)
	for i, latex := range texts {
		if i > 0 {
			latex = "{}= " + latex
		}
		last := step.Value != nil && i == len(texts)-1
		parts = append(parts, g.El("ql-math", h.Data("tex", latex), g.If(last, h.Class("value")),
			g.If(last && step.Metric != "", h.Data("step-metric", step.Metric))))
	}
	return g.If(parts != nil, h.Div(h.Class("equation"), h.TabIndex("0"), h.Role("group"), h.Aria("label", step.Title), parts))
}

func chain(step model.Step, balance, timeUnit string) g.Node {
	chosen := max(0, slices.IndexFunc(step.Chain.Nodes, func(node model.Node) bool { return node.ID == balance }))
	if chosen >= len(step.Balances) {
		return diagram.SVG(*step.Chain)
	}
	picture := diagram.SVGWith(*step.Chain, func(node model.Node) g.Node {
		return g.Group{
			on("click", action.ShowBalance), arg(node.ID), h.Role("button"), h.TabIndex("0"),
			h.Aria("pressed", strconv.FormatBool(node.ID == step.Chain.Nodes[chosen].ID)),
		}
	})
	return g.Group{picture, h.Div(h.Class("balance"), h.Aria("live", "polite"),
		h.P(h.B(g.Text(step.Balances[chosen].Title+". ")), g.Text(step.Balances[chosen].Why+" Choose another state to see its equation.")),
		equation(step.Balances[chosen], timeUnit))}
}

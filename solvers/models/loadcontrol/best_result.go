package loadcontrol

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

var goalFields = []model.Field{
	{
		Key: "max_terminal_response_time", Kind: model.NumberField, Label: "Terminal response time, at most", Unit: model.Time,
		Range: model.Above(0), Optional: true, Absent: "automatic",
		Help: "When empty: 1.5 times what terminals get with absolute priority, or what they get now if that is more.",
	},
	{
		Key: "max_terminal_loss", Kind: model.NumberField, Label: "Terminal loss, at most", Unit: model.Probability,
		Range: model.Above(0).UpTo(1), Optional: true, Absent: "no limit",
		Help: "A policy can help batch jobs by turning terminal jobs away. This bounds that.",
	},
	{
		Key: "among", Kind: model.ChoiceField, Label: "Search among", Optional: true,
		Help:    "The number of breakpoints stays as it is. Landwehr 1976 expects them not to decrease.",
		Choices: []model.Choice{{Value: string(NonDecreasing), Label: "Non-decreasing breakpoints"}, {Value: string(AnyOrder), Label: "All breakpoints"}},
	},
}

var optimizer = &spec.Definition[Model]{
	Description: model.Description{
		Title:    "Best breakpoints",
		Question: "Which breakpoints give batch jobs the shortest turnaround, within a limit on terminal response time?",
		Fields:   goalFields,
		Methods: []model.Method{
			{Name: exhaustive, Help: "Every set of breakpoints was solved, so none is better."},
			{Name: localSearch, Help: "Breakpoints were moved while that helped. The values are exact, but the breakpoints are not proven best."},
		},
		Metrics: []model.Metric{
			batchResponseTime, terminalResponseTime,
			{Name: "terminal_response_time_limit", Label: "Response time allowed", Unit: model.Time, Headline: true, Meaning: "The limit on terminal response time that the search kept to."},
			{Name: "change_from_present", Label: "Change in turnaround", Unit: model.Change, Headline: true, Meaning: "Relative to the breakpoints in the file."},
			terminalLoss,
			{Name: "breakpoints", Label: "Breakpoint", Unit: model.Count, By: []string{"state"}, Meaning: "The best breakpoints found, from server state 0."},
		},
	},
	Plan:  planSearch,
	Solve: searchResult,
}

func searchResult(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	found, err := BestBreakpoints(ctx, m)
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: exhaustive, Exact: found.Proven, Metrics: model.Metrics{
		"batch_response_time":          found.Best.BatchResponseTime,
		"terminal_response_time":       found.Best.TerminalResponseTime,
		"terminal_loss_probability":    found.Best.TerminalLossProbability,
		"terminal_response_time_limit": found.Limit,
		"breakpoints":                  found.Best.Breakpoints,
	}}
	if found.Present.overload == 0 {
		r.Metrics["change_from_present"] = found.Best.BatchResponseTime/found.Present.BatchResponseTime - 1
	}
	if !found.Proven {
		ending := "no small move improves them"
		if found.cutShort {
			ending = "the search stopped at its limit; apply them and search again to go on"
		}
		r.Method = localSearch
		r.Warnings = []string{fmt.Sprintf("These breakpoints are not proven best. They are the best of %s tried, and %s.", prose.Count(found.Tried, "set"), ending)}
	}
	if found.changes() {
		r.Edits = []model.Edit{{Path: "breakpoints", Value: spell(found.Best.Breakpoints)}}
	}
	if request.Report {
		r.Report = &model.Report{
			Summary: found.summary(m, request.TimeUnit),
			Tables:  []model.Table{found.table(), policyTable("Who goes next under the best breakpoints", systemOf(m).under(found.Best.policy))},
			Charts:  []model.Chart{found.chart()},
		}
	}
	return r, nil
}

func (s Search) changes() bool { return !slices.Equal(s.Best.policy, s.Present.policy) }

func (s Search) summary(m Model, timeUnit string) string {
	text := fmt.Sprintf("With terminal response time held to %s, ", model.Time.Format(s.Limit, timeUnit))
	if s.changes() {
		text += fmt.Sprintf("the best breakpoints found are %s.", spell(s.Best.Breakpoints))
	} else {
		text += "the present breakpoints are as good as any that were tried."
	}
	switch {
	case s.Present.overload > 0:
		text += " The present ones leave the batch queue unstable."
	case s.Present.TerminalResponseTime > s.Limit*(1+tie):
		text += " The present ones break that limit."
	}
	if !s.Proven {
		return text + " They are not proven best."
	}
	family := "non-decreasing breakpoints"
	if m.Optimize.Among == AnyOrder {
		family = "breakpoints"
	}
	return text + fmt.Sprintf(" They are proven best: every set of %d %s was solved.", len(m.Breakpoints), family)
}

func (s Search) table() model.Table {
	table := model.Table{Title: "Breakpoints compared", Columns: []model.Column{
		{Label: "Policy"}, {Label: "Breakpoints"}, {Label: batchResponseTime.Label, Unit: model.Time},
		{Label: terminalResponseTime.Label, Unit: model.Time}, {Label: terminalLoss.Label, Unit: terminalLoss.Unit},
	}}
	for i, o := range []Outcome{s.Best, s.Present} {
		turnaround := model.NumberCell(o.BatchResponseTime)
		if o.overload > 0 {
			turnaround = model.TextCell("unstable")
		}
		table.Rows = append(table.Rows, []model.Cell{
			model.TextCell([]string{"Best", "Present"}[i]), model.TextCell(spell(o.Breakpoints)), turnaround,
			model.NumberCell(o.TerminalResponseTime), model.NumberCell(o.TerminalLossProbability),
		})
	}
	return table
}

// chart draws the policies that no other beats for both kinds of job.
func (s Search) chart() model.Chart {
	const mostPoints = 300
	var frontier []Outcome
	least := math.Inf(1)
	for _, o := range slices.SortedFunc(slices.Values(s.outcomes), func(a, b Outcome) int { return cmp.Compare(a.TerminalResponseTime, b.TerminalResponseTime) }) {
		if o.BatchResponseTime < least {
			frontier, least = append(frontier, o), o.BatchResponseTime
		}
	}
	series := func(name string, style model.SeriesStyle, outcomes ...Outcome) model.Series {
		points := model.Series{Name: name, Style: style}
		for i, o := range outcomes {
			if i%(1+len(outcomes)/mostPoints) == 0 || i == len(outcomes)-1 {
				points.X, points.Y = append(points.X, o.TerminalResponseTime), append(points.Y, o.BatchResponseTime)
			}
		}
		return points
	}
	chart := model.Chart{
		Title: "What batch jobs gain as terminals give way", Note: "The line joins the policies tried that no other beats for both kinds of job.",
		X: model.Axis{Label: terminalResponseTime.Label, Unit: model.Time}, Y: model.Axis{Label: batchResponseTime.Label, Unit: model.Time},
		Series:  []model.Series{series("Trade-off", model.Line, frontier...), series("Best", model.Dots, s.Best)},
		Markers: []model.Marker{{Label: "limit", X: s.Limit}},
	}
	if s.Present.overload == 0 {
		chart.Series = append(chart.Series, series("Present", model.Dots, s.Present))
	}
	return chart
}

package priority

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

var goalFields = []model.Field{{
	Key: "objective", Kind: model.ChoiceField, Label: "Maximise", Optional: true,
	Help: "Revenue weights each job's throughput. Set the weights under “More columns” in the table of jobs.",
	Choices: []model.Choice{
		{Value: string(MostCPUUtilization), Label: "CPU utilization"},
		{Value: string(MostThroughput), Label: "Throughput"},
		{Value: string(MostRevenue), Label: "Revenue"},
	},
}}

// objectives describes the metric that holds each objective's best value.
var objectives = map[Objective]model.Metric{
	MostCPUUtilization: {Name: "cpu_utilization", Label: "CPU utilization", Unit: model.Share, Headline: true, Meaning: "In the best order found."},
	MostThroughput:     {Name: "throughput", Label: "Throughput", Unit: model.Rate, Headline: true, Meaning: "In the best order found."},
	MostRevenue:        {Name: "revenue", Label: "Revenue", Unit: model.Rate, Headline: true, Meaning: "In the best order found."},
}

var optimizer = &spec.Definition[Model]{
	Description: model.Description{
		Title:    "Best order",
		Question: "Which order of priority gets the most out of the system?",
		Fields:   goalFields,
		Methods: []model.Method{
			{Name: exhaustive, Help: "Every order was solved, so none is better."},
			{Name: localSearch, Help: "One job at a time was moved while that helped. The values are exact, but the order is not proven best."},
		},
		Metrics: []model.Metric{
			objectives[MostCPUUtilization], objectives[MostThroughput], objectives[MostRevenue],
			{Name: "gain_over_present", Label: "Gain over the present order", Unit: model.Change, Headline: true, Meaning: "Relative to the order in the file."},
			{Name: "gain_over_io_bound_first", Label: "Gain over I/O-bound first", Unit: model.Change, Headline: true, Meaning: "Relative to the usual rule of thumb."},
			{Name: "order", Label: "Order", Unit: model.Count, By: []string{"rank"}, Meaning: "The jobs' present numbers, highest priority first."},
		},
	},
	Plan:  planOrder,
	Solve: orderResult,
}

func orderResult(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	ranking, err := BestOrder(ctx, m)
	if err != nil {
		return model.Result{}, err
	}
	var numbers []int
	var order []float64
	for _, job := range ranking.Best.Jobs {
		numbers, order = append(numbers, job+1), append(order, float64(job+1))
	}
	r := model.Result{Method: localSearch, Exact: ranking.Proven, Warnings: orderWarnings(m, ranking), Metrics: model.Metrics{
		objectives[m.objective()].Name: ranking.Best.Value,
		"gain_over_present":            ranking.gainOver(ranking.Present),
		"gain_over_io_bound_first":     ranking.gainOver(ranking.IOBoundFirst),
		"order":                        order,
	}}
	if ranking.Proven {
		r.Method = exhaustive
	}
	if !slices.IsSorted(numbers) {
		r.Edits = []model.Edit{{Path: "jobs", Order: numbers}}
	}
	if request.Report {
		r.Report = orderReport(m, ranking)
	}
	return r, nil
}

func (r Ranking) gainOver(other Order) float64 {
	if r.Best.Value <= other.Value*(1+tie) {
		return 0
	}
	return r.Best.Value/other.Value - 1
}

func orderWarnings(m Model, r Ranking) (warnings []string) {
	if !r.Proven {
		ending := "no move of one job improves it"
		if r.cutShort {
			ending = "the search stopped at its limit; apply the order and search again to go on"
		}
		warnings = append(warnings, fmt.Sprintf("This order is not proven best. It is the best of %s tried, and %s.", prose.Count(r.Tried, "order"), ending))
	}
	if last := len(m.Jobs) - 1; last > 0 && m.movable() == last {
		warnings = append(warnings, fmt.Sprintf("Preemptive I/O can be solved only with %s last, since its times are not exponential, so it was not moved.", prose.Quote(m.jobName(last))))
	}
	return warnings
}

func orderReport(m Model, r Ranking) *model.Report {
	objective := objectives[m.objective()]
	table := model.Table{Title: "Orders compared", Note: "I/O-bound first sorts the jobs by CPU time over I/O time.", Columns: []model.Column{
		{Label: "Order"}, {Label: objective.Label, Unit: objective.Unit}, {Label: "Gain of the best", Unit: model.Change}, {Label: "Highest priority first"},
	}}
	chart := model.Chart{
		Title: objective.Label + " by order", X: model.Axis{Label: "Order"}, Y: model.Axis{Label: objective.Label, Unit: objective.Unit},
		Categories: []string{"Best", "Present", "I/O-bound first"}, Series: []model.Series{{Name: objective.Label, Style: model.Bars}},
	}
	for i, order := range []Order{r.Best, r.Present, r.IOBoundFirst} {
		chart.Series[0].Y = append(chart.Series[0].Y, order.Value)
		table.Rows = append(table.Rows, []model.Cell{
			model.TextCell(chart.Categories[i]), model.NumberCell(order.Value), model.NumberCell(r.gainOver(order)), model.TextCell(strings.Join(lists.Map(order.Jobs, m.jobName), ", ")),
		})
	}
	summary := "The present order is as good as any that was tried."
	if !slices.IsSorted(r.Best.Jobs) {
		summary = "The best order found, from the top: " + prose.Names(lists.Map(r.Best.Jobs, m.jobName)) + "."
	}
	summary += fmt.Sprintf(" The search solved %s.", prose.Count(r.Tried, "order"))
	return &model.Report{Summary: summary, Tables: []model.Table{table}, Charts: []model.Chart{chart}}
}

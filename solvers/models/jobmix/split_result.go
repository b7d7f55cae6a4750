package jobmix

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	newton = "newton"
	// tie is the relative difference below which two response times count as equal.
	tie = 1e-9
	// mostSpoken is the most shares that the summary lists.
	mostSpoken = 4
)

var optimizer = &spec.Definition[Model]{
	Description: model.Description{
		Title:    "Best split",
		Question: "What share of the arrivals should each processor get, for the shortest mean response time?",
		Methods:  []model.Method{{Name: newton, Help: "The response time is convex in the shares, so no split is better than the one that Newton's method finds."}},
		Metrics: []model.Metric{
			{Name: "overall_response_time", Label: "Response time", Unit: model.Time, Headline: true, Meaning: "Mean over all jobs, under the best split."},
			{Name: "change_from_present", Label: "Change from the present split", Unit: model.Change, Headline: true, Meaning: "In the mean response time."},
			{Name: "capacity", Label: "Capacity", Unit: model.Rate, Headline: true, Meaning: "Arrival rate from which no split is stable."},
			{Name: "share", Label: "Share", Unit: model.Share, By: byClass, Meaning: "Share of the arrivals under the best split."},
		},
	},
	Plan:  planSplit,
	Solve: splitResult,
}

func splitResult(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	best, err := BestSplit(ctx, m)
	if err != nil {
		return model.Result{}, err
	}
	s, least := systemOf(m), best.Solution.ResponseTime
	r := model.Result{Method: newton, Exact: true, Metrics: model.Metrics{
		"overall_response_time": least, "capacity": best.Capacity, "share": best.Shares,
	}}
	present := math.Inf(1)
	if checkShares(m) == nil {
		present = s.response(m.shares())
	}
	improves := present > least*(1+2*tie)
	switch {
	case !improves:
		r.Metrics["change_from_present"] = 0.0
	case !math.IsInf(present, 1):
		r.Metrics["change_from_present"] = least/present - 1
	}
	if improves {
		for i, share := range s.shortened(best.Shares) {
			r.Edits = append(r.Edits, model.Edit{Path: model.Path("classes", i+1, "share"), Value: strconv.FormatFloat(share, 'g', -1, 64)})
		}
	}
	if request.Steps {
		r.Steps = splitSteps(m, best, present, r.Metrics)
	}
	if request.Report {
		r.Report = splitReport(m, best, splitSummary(m, best, present, improves, request.TimeUnit))
	}
	return r, nil
}

// shortened rounds the shares to as few digits as leave the response time as good. They still add up to 1.
func (s system) shortened(shares []float64) []float64 {
	largest, enough := floats.MaxIdx(shares), s.response(shares)*(1+tie)
	for digits := 4; digits < 15; digits++ {
		short := make([]float64, len(shares))
		for i, share := range shares {
			if i != largest {
				short[i] = prose.Rounded(share, digits)
			}
		}
		if short[largest] = prose.Rounded(1-floats.Sum(short), 14); s.response(short) <= enough {
			return short
		}
	}
	return shares
}

func splitSummary(m Model, best Split, present float64, improves bool, timeUnit string) string {
	summary := "The best split gives a mean response time of " + model.Time.Format(best.Solution.ResponseTime, timeUnit)
	switch {
	case checkShares(m) != nil:
		summary += ". The present shares do not add up to 1."
	case math.IsInf(present, 1):
		summary += ". The present split is unstable."
	case improves:
		summary += fmt.Sprintf(", against %s now.", model.Time.Format(present, timeUnit))
	default:
		summary += ". The present split is as good."
	}
	var used, unused []string
	for i, share := range best.Shares {
		if name := prose.Quote(m.className(i)); share == 0 {
			unused = append(unused, name)
		} else {
			used = append(used, prose.Percent(share)+" to "+name)
		}
	}
	if len(used) <= mostSpoken {
		summary += " The best sends " + prose.List(used) + "."
	}
	if unused != nil {
		summary += " Nothing goes to " + prose.List(unused) + ", where even one job would add more delay than it does elsewhere."
	}
	return summary
}

func splitReport(m Model, best Split, summary string) *model.Report {
	table := model.Table{Title: "Shares", Note: "Utilization and response time are under the best split.", Columns: []model.Column{
		{Label: "Class"}, {Label: "Present share", Unit: model.Share}, {Label: "Best share", Unit: model.Share},
		{Label: "CPU utilization", Unit: model.Share}, {Label: "Response time", Unit: model.Time},
	}}
	chart := model.Chart{
		Title: "Share by processor", X: model.Axis{Label: "Class"}, Y: model.Axis{Label: "Share", Unit: model.Share},
		Series: []model.Series{{Name: "Present", Style: model.Bars}, {Name: "Best", Style: model.Bars, Y: slices.Clone(best.Shares)}},
	}
	for i, class := range best.Solution.Classes {
		table.Rows = append(table.Rows, tabulate.Row(m.className(i), m.Classes[i].Share, best.Shares[i], class.CPU.Utilization, class.ResponseTime))
		chart.Categories, chart.Series[0].Y = append(chart.Categories, m.className(i)), append(chart.Series[0].Y, m.Classes[i].Share)
	}
	return &model.Report{Summary: summary, Tables: []model.Table{table, channelTable(m, best.Solution)}, Charts: []model.Chart{chart}}
}

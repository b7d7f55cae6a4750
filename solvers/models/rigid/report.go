package rigid

import (
	"fmt"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

func report(m Model, s Solution, timeUnit string) *model.Report {
	r := &model.Report{Summary: summary(m, s, timeUnit), Tables: []model.Table{sizeTable(m, s)}}
	if s.Wait.CDF != nil {
		r.Tables, r.Charts = append(r.Tables, timeTable(s)), append(r.Charts, waitChart(m, s))
	}
	r.Charts = append(r.Charts, sizeChart(m, s), queueChart(s))
	if stream := arrival.Of(m.Arrivals).MAP; stream != nil {
		r.Charts = append(r.Charts, correlationChart(stream))
	}
	return r
}

func summary(m Model, s Solution, timeUnit string) string {

	text := "A job waits " + model.Time.Format(s.Wait.Mean, timeUnit) + " on average"
	if s.Wait.P95 > 0 {
		text += ", and one in twenty waits over " + model.Time.Format(s.Wait.P95, timeUnit)
	}
	text += ". The load is " + prose.Percent(m.Arrivals.Rate()/s.MaxArrivalRate) + " of the stability limit."
	if s.LostCapacity == 0 {
		return text + " No server idles while a job waits."
	}
	return fmt.Sprintf("%s Blocked jobs leave %s of the capacity idle, and utilization can never pass %s.", text, prose.Percent(s.LostCapacity), prose.Percent(s.MaxUtilization))
}

func sizeName(size int) string { return prose.Count(size, "server") }

func sizeTable(m Model, s Solution) model.Table {
	table := model.Table{Title: "Waiting by size", Columns: []model.Column{
		{Label: "Job needs"},
		{Label: "Share of jobs", Unit: model.Share},
		{Label: "Chance to wait", Unit: model.Probability},
		{Label: "Mean wait", Unit: model.Time},
		{Label: "Median", Unit: model.Time},
		{Label: "95th percentile", Unit: model.Time},
		{Label: "99th percentile", Unit: model.Time},
	}}
	add := func(name string, share float64, w Wait, hasPercentiles bool) {
		if !hasPercentiles {
			w.P50, w.P95, w.P99 = math.NaN(), math.NaN(), math.NaN()
		}
		table.Rows = append(table.Rows, tabulate.Row(name, share, w.Probability, w.Mean, w.P50, w.P95, w.P99))
	}
	sizes := m.sizes()
	for _, size := range sizes.occurring() {
		add(sizeName(size), sizes[size-1], s.WaitBySize[size-1], s.hasSizeDistributions())
	}
	add("All jobs", 1, s.Wait, s.Wait.CDF != nil)
	return table
}

func timeTable(s Solution) model.Table {
	table := model.Table{Title: "Chance to start in time", Columns: []model.Column{
		{Label: "Time", Unit: model.Time}, {Label: "Chance to wait at most this", Unit: model.Probability},
	}}
	for i, t := range s.Times {
		table.Rows = append(table.Rows, tabulate.Numbers(t, s.Wait.CDF[i]))
	}
	return table
}

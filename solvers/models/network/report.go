package network

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxDetailRows bounds the table by class and station.
const maxDetailRows = 200

func (a answer) report(ctx context.Context, timeUnit string) (*model.Report, error) {
	r := &model.Report{Summary: a.summary(timeUnit), Tables: []model.Table{a.stationTable(), a.classTable(), a.detailTable()}}
	charts, err := a.populationCharts(ctx)
	if err != nil {
		return nil, err
	}
	arrivals, err := a.arrivalCharts(ctx)
	if err != nil {
		return nil, err
	}
	r.Charts = slices.Concat(charts, arrivals, a.stationCharts())
	return r, nil
}

func (a answer) summary(timeUnit string) string {
	throughput, response := a.totals(a.solution)
	k := a.solution.Bottleneck
	switch {
	case throughput == 0:
		return "The network has no jobs. Give a class a population or arrivals."
	case k < 0:
		return "No job ever waits, since all the work is at delay stations."
	}
	at, where := a.solution.Stations[k], ""
	if slices.ContainsFunc(a.Stations, func(s Station) bool { return s.Discipline == Delay }) {
		where = " outside delay stations"
	}
	text := fmt.Sprintf("The bottleneck is %s, which is busy %s of the time and holds %s on average. A job takes %s%s.",
		prose.Quote(a.stationName(k)), prose.Percent(at.Utilization), model.Jobs.Format(at.QueueMean, ""), model.Time.Format(response, timeUnit), where)
	if k, _ := a.core.Overloaded(); a.core.OpenLoad(k) > 0 {
		text += fmt.Sprintf(" The open classes would overload %s at %s times their arrival rates.", prose.Quote(a.stationName(k)), model.Format(1/a.core.OpenLoad(k)))
	}
	return text
}

func row(labels []string, numbers ...float64) []model.Cell {
	return append(lists.Map(labels, model.TextCell), lists.Map(numbers, model.NumberCell)...)
}

func (a answer) stationTable() model.Table {
	t := model.Table{Title: "Stations", Columns: tabulate.Columns(metrics, []string{"Station", "Kind"}, "utilization", "station_queue_mean")}
	for k, at := range a.solution.Stations {
		if a.Stations[k].Discipline == Delay {
			at.Utilization = math.NaN()
		}
		t.Rows = append(t.Rows, row([]string{a.stationName(k), station.Note(a.Stations[k])}, at.Utilization, at.QueueMean))
	}
	if a.chosen != Convolution {
		t.Note = "The method convolution also gives the distributions of the queues."
	}
	return t
}

func (a answer) classTable() model.Table {
	t := model.Table{
		Title:   "Classes",
		Columns: tabulate.Columns(metrics, []string{"Class"}, "throughput", "throughput_lower_bound", "throughput_upper_bound", "response_time", "response_without_delay"),
	}
	for r, class := range a.solution.Classes {
		lower, upper := a.bounds[r].BalancedLower, a.bounds[r].BalancedUpper
		if a.Classes[r].open() {
			lower, upper = math.NaN(), math.NaN()
		}
		t.Rows = append(t.Rows, tabulate.Row(a.className(r), class.Throughput, lower, upper, class.ResponseTime, a.withoutDelay(class.ResidenceTime)))
	}
	return t
}

func (a answer) detailTable() model.Table {
	t := model.Table{Title: "Each class at each station", Columns: tabulate.Columns(metrics, []string{"Class", "Station"}, "residence_time", "queue_mean")}
	t.Columns = slices.Insert(t.Columns, 2, model.Column{Label: "Demand", Unit: model.Time, Meaning: "Mean service that a job needs here, over all its visits."})
	routed := slices.ContainsFunc(a.Classes, func(c Class) bool { return c.Demands == nil })
	if routed {
		t.Columns = append(t.Columns, tabulate.Columns(metrics, nil, "visits")...)
	}
	for r, class := range a.solution.Classes {
		for k, visits := range a.work[r].Visits {
			if visits == 0 {
				continue
			}
			if len(t.Rows) == maxDetailRows {
				t.Note = fmt.Sprintf("The first %s. The JSON output has all.", prose.Count(maxDetailRows, "row"))
				return t
			}
			cells := row([]string{a.className(r), a.stationName(k)}, a.work[r].Demands[k], class.ResidenceTime[k], class.QueueMean[k], visits)
			t.Rows = append(t.Rows, cells[:len(t.Columns)])
		}
	}
	return t
}

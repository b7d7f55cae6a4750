package jobmix

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// maxCurves is the most classes that get a curve each.
	maxCurves = 6
	points    = 48
)

func report(m Model, s Solution, timeUnit string) *model.Report {
	busiest, load := systemOf(m).bottleneck(m.shares())
	r := &model.Report{
		Summary: fmt.Sprintf("A job stays %s on average. The bottleneck is %s, which is busy %s of the time and saturates at an arrival rate of %s.",
			model.Time.Format(s.ResponseTime, timeUnit), m.stationName(busiest), prose.Percent(load), model.Rate.Format(s.MaxArrivalRate, timeUnit)),
		Tables: []model.Table{classTable(m, s), channelTable(m, s), mixTable(m, s)},
		Charts: []model.Chart{utilizationChart(m), rateChart(m, s)},
	}
	if len(m.Classes) > 1 {
		r.Charts = append(r.Charts, shareChart(m, s)...)
	}
	return r
}

func classTable(m Model, s Solution) model.Table {
	table := model.Table{Title: "Classes", Columns: []model.Column{
		{Label: "Class"}, {Label: "Throughput", Unit: model.Rate}, {Label: "CPU utilization", Unit: model.Share}, {Label: "CPU queue", Unit: model.Jobs},
		{Label: "At the CPU", Unit: model.Time, Meaning: "Mean time at the processor over all bursts, with waiting."},
		{Label: "At the channels", Unit: model.Time, Meaning: "Mean time at the channels over all requests, with waiting."},
		{Label: "Response time", Unit: model.Time},
	}}
	for i, c := range s.Classes {
		table.Rows = append(table.Rows, tabulate.Row(m.className(i), c.Throughput, c.CPU.Utilization, c.CPU.QueueMean, c.CPUTime, floats.Sum(c.ChannelTimes), c.ResponseTime))
	}
	return table
}

func channelTable(m Model, s Solution) model.Table {
	table := model.Table{Title: "Channels", Columns: []model.Column{{Label: "Channel"}, {Label: "Utilization", Unit: model.Share}, {Label: "Queue", Unit: model.Jobs}}}
	for k, channel := range s.Channels {
		table.Rows = append(table.Rows, tabulate.Row(m.channelName(k), channel.Utilization, channel.QueueMean))
	}
	return table
}

func mixTable(m Model, s Solution) model.Table {
	table := model.Table{Title: "Mean jobs at each channel, by class", Columns: []model.Column{{Label: "Class"}}}
	for k := range m.Channels {
		table.Columns = append(table.Columns, model.Column{Label: m.channelName(k), Unit: model.Jobs})
	}
	for i, class := range s.Classes {
		table.Rows = append(table.Rows, tabulate.Row(m.className(i), class.channelQueues()...))
	}
	return table
}

func utilizationChart(m Model) model.Chart {
	return model.Chart{
		Title: "Utilization by station", Categories: m.stationLabels(), X: model.Axis{Label: "Station"}, Y: model.Axis{Label: "Utilization", Unit: model.Share},
		Series: []model.Series{{Name: "Utilization", Style: model.Bars, Y: systemOf(m).loads(m.shares())}},
	}

}

func rateChart(m Model, solution Solution) model.Chart {
	s, shares := systemOf(m), m.shares()
	chart := model.Chart{
		Title: "Response time against the arrival rate", X: model.Axis{Label: "Arrival rate", Unit: model.Rate}, Y: model.Axis{Label: "Response time", Unit: model.Time},
		Markers: []model.Marker{{Label: "now", X: s.rate}}, Series: []model.Series{{Name: "All jobs", Style: model.Line}},
	}
	if len(shares) > 1 && len(shares) <= maxCurves {
		for i := range shares {
			chart.Series = append(chart.Series, model.Series{Name: m.className(i), Style: model.Dashed})
		}
	}
	top := max(0.95*solution.MaxArrivalRate, s.rate)
	for _, rate := range floats.Span(make([]float64, points), 0, top) {
		times := system{rate, s.demands}.classResponses(shares)
		times = append([]float64{floats.Dot(shares, times)}, times...)
		for i := range chart.Series {
			chart.Series[i].X, chart.Series[i].Y = append(chart.Series[i].X, rate), append(chart.Series[i].Y, times[i])
		}
	}
	return chart
}

// shareChart varies the share of the busiest processor, as far as the response time stays
// within sight of the present one. There is no chart if the others have no share to keep in proportion.
func shareChart(m Model, solution Solution) []model.Chart {
	s, shares := systemOf(m), m.shares()
	i := floats.MaxIdx(s.loads(shares)[:len(shares)])
	rest := floats.Sum(shares[:i]) + floats.Sum(shares[i+1:])
	if rest == 0 {
		return nil
	}
	response := func(share float64) float64 {
		moved := lists.Map(shares, func(other float64) float64 { return other / rest * (1 - share) })
		moved[i] = share
		return s.response(moved)
	}
	edge := func(outside float64) float64 {
		inside := shares[i]
		for range 50 {
			if middle := (inside + outside) / 2; response(middle) <= 3*solution.ResponseTime {
				inside = middle
			} else {
				outside = middle
			}
		}
		return inside
	}
	x := floats.Span(make([]float64, points), edge(0), edge(1))
	return []model.Chart{{
		Title: "Response time against the share of " + prose.Quote(m.className(i)), Note: "The other classes divide the rest in their present proportions.",
		X: model.Axis{Label: "Share", Unit: model.Share}, Y: model.Axis{Label: "Response time", Unit: model.Time},
		Series: []model.Series{{Name: "All jobs", Style: model.Line, X: x, Y: lists.Map(x, response)}}, Markers: []model.Marker{{Label: "now", X: shares[i]}},
	}}
}

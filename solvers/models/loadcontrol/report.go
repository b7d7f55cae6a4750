package loadcontrol

import (
	"fmt"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

func report(s system, solution Solution, timeUnit string) *model.Report {
	r := &model.Report{Summary: summary(s, solution, timeUnit), Charts: []model.Chart{
		queueChart("Batch", solution.Batch), queueChart("Terminal", solution.Terminal),
	}}
	if table, ok := periodTable(s, solution); ok {
		r.Tables = append(r.Tables, table)
	}
	r.Tables = append(r.Tables, policyTable("Who goes next when both kinds wait", s), saturationTable(s, solution.Saturation))
	return r
}

func summary(s system, solution Solution, timeUnit string) string {
	text := fmt.Sprintf("A batch job takes %s and a terminal job %s, on average. Batch jobs arrive at %s of the largest stable rate.",
		model.Time.Format(solution.Batch.ResponseTime, timeUnit), model.Time.Format(solution.Terminal.ResponseTime, timeUnit),
		prose.Percent(s.batchArrival/solution.MaxBatchRate))
	if loss := solution.TerminalLossProbability; loss >= 0.001 {
		text += fmt.Sprintf(" The terminal queue turns away %s of its arrivals.", prose.Percent(loss))
	}
	return text
}

// queueChart leaves out the far tail, which would squeeze the rest into a corner.
func queueChart(kind string, queue Queue) model.Chart {
	const shown, fewestBars, mostBars = 0.999, 11, 60
	series := model.Series{Name: kind + " queue", Style: model.Bars}
	sum := 0.0
	for n, p := range queue.Distribution {
		if sum >= shown && n >= fewestBars {
			break
		}
		series.X, series.Y, sum = append(series.X, float64(n)), append(series.Y, p), sum+p
	}
	if len(series.X) > mostBars {
		series.Style = model.Line
	}
	chart := model.Chart{
		Title: kind + " queue length", Series: []model.Series{series},
		X: model.Axis{Label: kind + " jobs present", Unit: model.Count}, Y: model.Axis{Label: "Probability", Unit: model.Probability},
	}
	if queue.Mean < float64(len(series.X)) {
		chart.Markers = []model.Marker{{Label: "mean", X: queue.Mean}}
	}
	return chart
}

func saturationTable(s system, saturation *Saturation) model.Table {
	table := model.Table{Title: "Worst case: the terminal queue is always full", Columns: []model.Column{
		{Label: "Formula"},
		{Label: "Run", Unit: model.Count, Meaning: "Terminal jobs between two batch jobs."},
		{Label: "Largest batch rate", Unit: model.Rate},
		{Label: "Batch turnaround", Unit: model.Time},
	}}
	addRow := func(name string, run, rate, time float64) {
		timeCell := model.NumberCell(time)
		if math.IsInf(time, 1) {
			timeCell = model.TextCell("unstable")
		}
		table.Rows = append(table.Rows, []model.Cell{model.TextCell(name), model.NumberCell(run), model.NumberCell(rate), timeCell})
	}
	states := len(s.policy)
	switch run, givesWay := s.longestRun(); {
	case saturation == nil:
		table.Note = "The corrected formula does not cover breakpoints that give way after a short run and not after a longer one. "
	case !givesWay:
		addRow("Corrected", math.Inf(1), 0, math.Inf(1))
		table.Note = "These breakpoints never make a full terminal queue give way, so batch jobs would starve. "
	default:
		addRow("Corrected", float64(run), saturation.MaxBatchRate, saturation.BatchResponseTime)
		table.Note = fmt.Sprintf("The policy allows %s between two batch jobs, and a batch job also waits for the terminal job that it finds in service. ",
			prose.Count(run, "terminal job"))
	}
	mean, _ := s.effectiveService(states)
	addRow("As printed", float64(states), 1/mean, s.pollaczekKhinchine(states))
	table.Note += fmt.Sprintf("The formula of Landwehr 1976 counts a run of L = %d, and no job found in service.", states)
	return table
}

package loadcontrol

import (
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
)

// period is a row of the paper's Table 1, with the measurements of its Table 2. Times are in seconds.
type period struct {
	number, capacity                                             int
	terminalArrival, batchArrival, terminalService, batchService float64
	printedResponseTime                                          float64
	printed, measured                                            figures
}

type figures struct{ percentBusy, batchMean, batchDeviation float64 }

var paperBreakpoints = []float64{1, 2, 3, math.Inf(1)}

var periods = []period{
	{1, 5, 0.01063, 0.02465, 0.07524, 0.20454, 8.4, figures{26.2, 0.206, 0.53}, figures{26.31, 0.374, 0.65}},
	{2, 5, 0.01014, 0.02063, 0.05739, 0.1741, 11.3, figures{29.6, 0.233, 0.59}, figures{29.52, 0.405, 0.63}},
	{3, 5, 0.01509, 0.03028, 0.06717, 0.13116, 18.2, figures{45.5, 0.552, 1.02}, figures{48.90, 0.823, 1.23}},
	{4, 5, 0.02319, 0.03542, 0.05890, 0.17083, 30.8, figures{59.8, 1.09, 1.95}, figures{60.33, 2.08, 3.68}},
	{5, 5, 0.02633, 0.04994, 0.11210, 0.14831, 18.8, figures{57.1, 0.938, 1.47}, figures{57.36, 1.65, 1.88}},
	{6, 5, 0.03269, 0.06769, 0.1085, 0.18359, 23.9, figures{66.9, 1.62, 2.39}, figures{66.91, 2.27, 3.51}},
	{7, 5, 0.0370, 0.03522, 0.08522, 0.10421, 55.4, figures{76.1, 1.95, 2.72}, figures{79.1, 3.39, 5.64}},
	{7, 10, 0.0370, 0.03522, 0.08522, 0.10421, 64.5, figures{77.4, 2.27, 3.26}, figures{79.1, 3.39, 5.64}},
	{8, 5, 0.04926, 0.03111, 0.09279, 0.11438, 53.4, figures{78.2, 1.66, 2.35}, figures{80.51, 1.80, 1.76}},
	{9, 5, 0.04324, 0.04056, 0.07724, 0.11227, 145.2, figures{89.1, 5.89, 7.09}, figures{91.95, 12.2, 9.46}},
	{9, 10, 0.04324, 0.04056, 0.07724, 0.11227, 251.5, figures{91.8, 10.2, 12.3}, figures{91.95, 12.2, 9.46}},
	{10, 5, 0.04833, 0.03826, 0.11354, 0.07448, 184.8, figures{91.8, 7.07, 7.94}, figures{93.95, 10.34, 8.84}},
	{10, 10, 0.04833, 0.03826, 0.11354, 0.07448, 290.1, figures{93.9, 11.1, 12.2}, figures{93.95, 10.34, 8.84}},
	{11, 10, 0.04565, 0.03426, 0.08602, 0.09284, 180.7, figures{89.7, 6.19, 7.73}, figures{90.02, 19.4, 16.1}},
	{12, 10, 0.04906, 0.04778, 0.08846, 0.11962, 368.4, figures{95.1, 17.6, 18.8}, figures{95.32, 25.8, 14.4}},
	{13, 10, 0.04517, 0.03772, 0.08848, 0.08650, 280.5, figures{94.4, 13.4, 15.1}, figures{94.67, 27.3, 26.0}},
	{14, 10, 0.04552, 0.03622, 0.08509, 0.08081, 911.1, figures{97.8, 33.0, 32.0}, figures{98.30, 50.1, 37.8}},
	{15, 10, 0.04544, 0.03528, 0.07779, 0.08594, 1173.5, figures{98.6, 41.4, 38.9}, figures{99.43, 13.8, 9.6}},
}

// matches reports whether s is the period, in whatever unit of time.
func (p period) matches(s system) bool {
	alike := func(rate, printed float64) bool { return math.Abs(rate*p.second(s)/printed-1) < 1e-6 }
	return s.capacity == p.capacity && slices.Equal(s.policy, policyOf(paperBreakpoints, p.capacity)) &&
		alike(s.batchArrival, p.batchArrival) && alike(s.terminalService, p.terminalService) && alike(s.batchService, p.batchService)
}

// second is one second in the time unit of s.
func (p period) second(s system) float64 { return p.terminalArrival / s.terminalArrival }

// periodTable sets the solution beside the paper's figures, if s is one of its periods.
func periodTable(s system, solution Solution) (model.Table, bool) {
	i := slices.IndexFunc(periods, func(p period) bool { return p.matches(s) })
	if i < 0 {
		return model.Table{}, false
	}
	p := periods[i]
	row := func(name string, unit model.Unit, values ...float64) []model.Cell {
		cells := []model.Cell{model.TextCell(name)}
		for _, x := range values {
			cell := model.NumberCell(x)
			if !math.IsNaN(x) {
				cell = cell.In(unit)
			}
			cells = append(cells, cell)
		}
		return cells
	}
	return model.Table{
		Title: fmt.Sprintf("Michigan Terminal System, period %d", p.number), Note: p.note(solution),
		Columns: []model.Column{{Label: "Result"}, {Label: "Queuelab"}, {Label: "Printed"}, {Label: "Measured"}},
		Rows: [][]model.Cell{
			row("Utilization", model.Share, solution.Utilization, p.printed.percentBusy/100, p.measured.percentBusy/100),
			row("Batch queue", model.Jobs, solution.Batch.Mean, p.printed.batchMean, p.measured.batchMean),
			row("Its standard deviation", model.Jobs, solution.Batch.StandardDeviation, p.printed.batchDeviation, p.measured.batchDeviation),
			row("Batch turnaround", model.Time, solution.Batch.ResponseTime, p.printedResponseTime*p.second(s), math.NaN()),
		},
	}, true
}

func (p period) note(solution Solution) string {
	const agreement = 0.02
	note := "Printed is the solution of this model in Landwehr 1976 (Table 1). Measured is the real system (Table 2)."
	if shortfall := 1 - p.printed.batchMean/solution.Batch.Mean; shortfall > agreement {
		note += fmt.Sprintf(" The printed batch queue is %.0f%% below the model's exact value.", 100*shortfall)
	}
	if math.Abs(p.printedResponseTime*p.batchArrival/p.printed.batchMean-1) > agreement {
		note += " The printed turnaround does not follow from the printed queue by Little's law."
	}
	return note
}

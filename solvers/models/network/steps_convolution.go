package network

import (
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

const buzen = "Buzen 1973"

func (w worked) convolution(r, k int) {
	w.Add("Weight of each station", "A state's probability is the product of these weights over G, where a(j) is the speed with j jobs: j at a delay, and 1 at a plain server.", bcmp).
		Formula(`f_k(n) = \frac{|n|!}{a_k(1) \cdots a_k(|n|)} \prod_r \frac{D_{rk}^{\,n_r}}{n_r!}`)
	w.Add("Add one station at a time", "Each column sums the weights of all ways to place the jobs at the stations so far, and the last column is G.", buzen).
		Formula(`g_k(n) = \sum_{j \le n} f_k(j)\, g_{k-1}(n - j)`).Table(w.constantTable())
	last := w.trace.Points[len(w.trace.Points)-1].Constants
	w.lastConstant(last)
	class := w.solution.Classes[r]
	fewer, whole, why := w.trace.Fewer[w.place(r)], last[len(last)-1], "Take one of the class's jobs away, and compare the constants"
	if whole.Power != 0 {
		why += fmt.Sprintf("; both are divided here by 10 to the power %d", whole.Power)
		fewer.Power, whole.Power = fewer.Power-whole.Power, 0
	}
	w.Add("Throughput of "+prose.Quote(w.className(r)), why+".", buzen).
		Formula(`X_r = \frac{«G(N - 1_r)»}{«G(N)»}`, constantLaTeX(fewer), constantLaTeX(whole)).Result(model.Rate, "throughput", r)
	w.Add("Response time of "+prose.Quote(w.className(r)), "The class's jobs are always somewhere in the network, delay stations included.", steps.Little).
		Formula(`R_r = \frac{«N_r»}{«X_r»}`, *w.Classes[r].Population, class.Throughput).Result(model.Time, "response_time", r)
	w.distribution(k)
}

func (w worked) constantTable() model.Table {
	table := model.Table{Columns: []model.Column{{Label: "Jobs"}, {Label: "Stations with no wait"}}}
	columns, stations := []int{0}, w.queueing()
	for i, k := range stations {
		switch {
		case i < tableStations-1 || i == len(stations)-1 && i < tableStations:
			columns, table.Columns = append(columns, i+1), append(table.Columns, model.Column{Label: "With " + prose.Quote(w.stationName(k))})
		case i == len(stations)-1:
			columns, table.Columns = append(columns, i+1), append(table.Columns, model.Column{Label: "With all stations"})
		}
	}
	for _, point := range w.trace.Points {
		cells := []model.Cell{w.populationCell(point.Populations)}
		for _, column := range columns {
			cells = append(cells, constantCell(point.Constants[column]))
		}
		table.Rows = append(table.Rows, cells)
	}
	return table
}

// lastConstant works out the table's last entry, if the last station's speed is constant.
func (w worked) lastConstant(last []productform.Constant) {
	stations, whole := w.queueing(), last[len(last)-1]
	if len(stations) == 0 || whole.Power != 0 {
		return
	}
	k, classes := stations[len(stations)-1], w.closedInOrder()
	if len(w.trace.Speeds[k]) > 1 {
		return
	}
	terms := steps.Join(len(classes), " + ", func(i int) string {
		return steps.Number(w.work[classes[i]].Demands[k]) + ` \cdot ` + constantLaTeX(w.trace.Fewer[w.place(classes[i])])
	})
	w.Add("The last entry", "At a constant speed the sum is short: either "+prose.Quote(w.stationName(k))+" has no closed job, or one can be taken from it.", buzen).
		Formula(`G(N) = «g_{K-1}(N)» + \frac{«\sum_r D_{rK}\, G(N - 1_r)»}{«a_K»}`, constantLaTeX(last[len(last)-2]), terms, w.trace.Speeds[k][0]).Gives(whole.Digits, "")
}

func (w worked) distribution(k int) {
	chances := w.solution.Stations[k].Distribution
	why := "The other jobs must be at the other stations, whose constant is G without this one."
	if slices.ContainsFunc(w.Classes, Class.open) {
		why = "The other closed jobs must be at the other stations, whose constant is G without this one; the open jobs are then counted in."
	}
	step := w.Add("Queue lengths at "+prose.Quote(w.stationName(k)), why, buzen).Formula(`p_k(j) = \sum_{|n| = j} \frac{f_k(n)\, G_{-k}(N - n)}{G(N)}`)
	if chances == nil {
		return
	}
	step.Tabulate([]model.Column{{Label: "Jobs", Unit: model.Count}, {Label: "Probability", Unit: model.Probability}}, len(chances),
		func(jobs int) []float64 { return []float64{float64(jobs), chances[jobs]} })
	w.Add("Mean queue at "+prose.Quote(w.stationName(k)), "Weigh each length by its probability.", "").
		Formula(`Q_k = «\sum_j j\, p_k(j)»`, steps.MeanCount(chances)).
		Result(model.Jobs, "station_queue_mean", k)
}

func constantLaTeX(c productform.Constant) string {
	const reach = 100
	if c.Power >= -reach && c.Power <= reach {
		return steps.Number(c.Digits * math.Pow10(c.Power))
	}
	return fmt.Sprintf(`%s\times10^{%d}`, steps.Number(c.Digits), c.Power)
}

func constantCell(c productform.Constant) model.Cell {
	if c.Power == 0 {
		return model.NumberCell(c.Digits)
	}
	return model.TextCell(fmt.Sprintf("%.3fe%d", c.Digits, c.Power))
}

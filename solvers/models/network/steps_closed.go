package network

import (
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	reiser     = "Reiser and Lavenberg 1980"
	schweitzer = "Schweitzer 1979"
	chandy     = "Chandy and Neuse 1982"
	// The most classes and stations that have a column in a step's table.
	tableClasses, tableStations = 3, 5
)

func (w worked) closedClass(r int) {
	k := w.featured(r)
	w.speedLeft(k)
	w.speedTable()
	switch w.chosen {
	case Convolution:
		w.convolution(r, k)
		return
	case MVA:
		w.mvaTable()
	default:
		w.approximation(r, k)
	}
	w.closedTime(r, k)
	w.responseSum(r)
	w.Add("Throughput of "+prose.Quote(w.className(r)), "Each of the class's jobs finishes once in a response time.", steps.Little).
		Formula(`X_r = \frac{«N_r»}{«R_r»}`, *w.Classes[r].Population, w.solution.Classes[r].ResponseTime).Result(model.Rate, "throughput", r)
	w.queueByLittle(r, k)
}

// place is where the trace keeps class r.
func (w worked) place(r int) int { return slices.Index(w.trace.Classes, r) }

// closedInOrder lists the closed classes that have jobs, in the model's order.
func (w worked) closedInOrder() []int { return slices.Sorted(slices.Values(w.trace.Classes)) }

func (w worked) populationCell(populations []int) model.Cell {
	classes := w.closedInOrder()
	return model.TextCell(strings.Join(lists.Make(len(classes), func(i int) string { return strconv.Itoa(populations[w.place(classes[i])]) }), ",\u00a0"))
}

// queueing lists the stations at which a job may wait.
func (w worked) queueing() []int {
	return lists.Where(len(w.Stations), func(k int) bool { return w.trace.Speeds[k] != nil })
}

// throughputTable has a column for each of the first closed classes, and a row for each label.
func (w worked) throughputTable(heading string, rows int, row func(i int) (model.Cell, []float64)) model.Table {
	table, classes := model.Table{Columns: []model.Column{{Label: heading}}}, w.closedInOrder()
	classes = classes[:min(len(classes), tableClasses)]
	for _, r := range classes {
		table.Columns = append(table.Columns, model.Column{Label: "X of " + prose.Quote(w.className(r)), Unit: model.Rate})
	}
	for i := range rows {
		label, throughputs := row(i)
		cells := []model.Cell{label}
		for _, r := range classes {
			cells = append(cells, model.NumberCell(throughputs[w.place(r)]))
		}
		table.Rows = append(table.Rows, cells)
	}
	return table
}

func (w worked) mvaTable() {
	points, stations := w.trace.Points, w.queueing()
	table := w.throughputTable("Jobs", len(points), func(i int) (model.Cell, []float64) {
		return w.populationCell(points[i].Populations), points[i].Throughput
	})
	for column, k := range stations[:min(len(stations), tableStations)] {
		table.Columns = append(table.Columns, model.Column{Label: "Q at " + prose.Quote(w.stationName(k)), Unit: model.Jobs})
		for i, point := range points {
			table.Rows[i] = append(table.Rows[i], model.NumberCell(point.Queue[column]))
		}
	}
	w.Add("Add one job at a time", "An arriving job finds the mean queue of the network without itself, so each row follows from earlier ones; the next steps work out the last.", reiser).
		Formula(`\begin{gathered} R_{rk}(n) = \frac{D_{rk}}{a_k} \left(1 + Q_k(n - 1_r)\right),\quad Q_k(0) = 0 \\ ` +
			`X_r(n) = \frac{n_r}{\sum_k R_{rk}(n)},\quad Q_k(n) = \sum_r X_r(n) R_{rk}(n) \end{gathered}`).Table(table)
}

func (w worked) approximation(r, k int) {
	rounds := w.trace.Rounds
	table := w.throughputTable("Step", len(rounds), func(i int) (model.Cell, []float64) { return model.TextCell(strconv.Itoa(i + 1)), rounds[i].Throughput })
	table.Columns = append(table.Columns, model.Column{Label: "Change", Meaning: "The largest change that the equations still make in a queue, relative to 1 + the queue."})
	for i, round := range rounds {
		table.Rows[i] = append(table.Rows[i], model.NumberCell(round.Change))
	}
	w.Add("Find queues that reproduce themselves", "An arrival is taken to find the mean queue less its own part; the solver takes Newton steps, which settle sooner than plain substitution.", schweitzer).
		Formula(`\begin{gathered} A_{rk} = Q_k - \frac{Q_{rk}}{N_r},\quad R_{rk} = \frac{D_{rk}}{a_k} (1 + A_{rk}) \\ X_r = \frac{N_r}{\sum_k R_{rk}},\quad Q_{rk} = X_r R_{rk} \end{gathered}`).Table(table)
	formula, source := `A_{rk} = «Q_k» - \frac{«Q_{rk}»}{«N_r»}`, schweitzer
	values := []any{linalg.Sum(lists.Make(len(w.trace.Classes), func(i int) float64 { return w.solution.Classes[w.trace.Classes[i]].QueueMean[k] })),
		w.solution.Classes[r].QueueMean[k], *w.Classes[r].Population}
	if refined := w.trace.Refined; refined != nil {
		w.Add("Correct for the missing job", "Solving again with one job of each class fewer shows how each class's share F of its jobs at a station shifts, and E adds up the shifts. E is raised at a station that would be over 100% busy.", chandy).
			Formula(`E_{rk} = \sum_s (N - 1_r)_s \left(F_{sk}(N - 1_r) - F_{sk}(N)\right)`).
			Table(w.throughputTable("Round", len(refined), func(i int) (model.Cell, []float64) { return model.TextCell(strconv.Itoa(i + 1)), refined[i] }))
		formula, source, values = formula+` + «E_{rk}»`, chandy, append(values, w.trace.Extra[k][w.place(r)])
	}
	w.Add("Jobs found by "+w.classAt(r, k), "Start from the settled queues of closed jobs; the next steps lead back to them.", source).
		Formula(formula, values...).Gives(w.trace.Found[k][w.place(r)], model.Jobs)
}

func (w worked) closedTime(r, k int) {
	title, demand, speeds := "Time of "+w.classAt(r, k), w.work[r].Demands[k], w.trace.Speeds[k]
	var step steps.Step
	switch {
	case speeds == nil:
		step = w.Add(title, "No job waits here.", "").Formula(`R_{rk} = «D_{rk}»`, demand)
	case len(speeds) > 1:
		step = w.Add(title, "The speed changes with the load, so s, the time for a unit of demand, is that at this station alone under a Poisson stream that keeps A jobs there.", "").
			Formula(`R_{rk} = «D_{rk}» \cdot «s_k(A_{rk})»`, demand, w.solution.Classes[r].ResidenceTime[k]/demand)
	default:
		found := `A_{rk}`
		if w.chosen == MVA {
			found = `Q_k(N - 1_r)`
		}
		step = w.Add(title, "The job shares the speed a with the closed jobs that it finds; a is 1 at a plain server without open classes.", reiser).
			Formula(`R_{rk} = \frac{«D_{rk}»}{«a_k»} \cdot (1 + «`+found+`»)`, demand, speeds[0], w.trace.Found[k][w.place(r)])
	}
	step.Result(model.Time, "residence_time", r, k)
}

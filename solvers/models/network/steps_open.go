package network

import (
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

const bcmp = "Baskett, Chandy, Muntz and Palacios 1975"

func (w worked) openLoad(k int) {
	w.Add("Open load at "+prose.Quote(w.stationName(k)), "The open classes need less than the full speed α of even this, their busiest station, so the network is stable.", "").
		Formula(`\rho_k = \frac{«\sum_r \lambda_r D_{rk}»}{«\alpha_k»}`, w.flows(k, Class.open), w.topSpeed(k)).Gives(w.core.OpenLoad(k), model.Share)
	w.speedLeft(k)
}

// speedLeft shows the speed that the open classes leave at station k, once.
func (w worked) speedLeft(k int) {
	title, s, speeds := "Speed left at "+prose.Quote(w.stationName(k)), w.Stations[k], w.trace.Speeds[k]
	for _, step := range w.Steps {
		if step.Title == title {
			return
		}
	}
	switch {
	case w.core.OpenLoad(k) == 0:
	case s.Servers <= 1 && len(s.Speeds) <= 1:
		w.Add(title, "The open classes take the speed that they need, and any one job is served as if by the rest.", bcmp).
			Formula(`a_k = «\alpha_k» \cdot (1 - «\rho_k»)`, w.topSpeed(k), w.core.OpenLoad(k)).Gives(speeds[0], "")
	default:
		w.Add(title, "Summing over the open jobs, which bring the work w = Σ λD, turns the speeds α(1), α(2), … into slower ones.", bcmp).
			Formula(`\begin{gathered} F(w) = \sum_{n \ge 0} \frac{w^n}{\alpha(1) \cdots \alpha(n)},\quad a_k(j) = \frac{j\,F^{(j-1)}(w)}{F^{(j)}(w)} \\ a_k = ` + steps.Vector(speeds) + ` \end{gathered}`)
	}
}

// speedTable lists the speeds that the closed classes meet, unless all are 1.
func (w worked) speedTable() {
	const mostSpeeds = 6
	table, plain := model.Table{Columns: []model.Column{{Label: "Station"}, {Label: "a(1), a(2), …"}}}, true
	for _, k := range w.queueing() {
		speeds := w.trace.Speeds[k]
		plain = plain && len(speeds) == 1 && speeds[0] == 1
		shown := lists.Make(min(len(speeds), mostSpeeds), func(j int) string { return model.Format(speeds[j]) })
		if len(speeds) > mostSpeeds {
			shown = append(shown, "…", model.Format(speeds[len(speeds)-1]))
		}
		table.Rows = append(table.Rows, row([]string{w.stationName(k), strings.Join(shown, ", ")}))
	}
	if !plain {
		w.Add("Speeds for the closed classes", "These are the speeds with 1, 2, … closed jobs present, once any open classes have had their share; the last holds beyond.", bcmp).Table(table)
	}
}

func (w worked) openClass(r int) {
	k := w.featured(r)
	demand, speeds, title := w.work[r].Demands[k], w.trace.Speeds[k], "Time of "+w.classAt(r, k)
	w.speedLeft(k)
	var step steps.Step
	switch {
	case speeds == nil:
		step = w.Add(title, "No job waits here.", "").Formula(`R_{rk} = «D_{rk}»`, demand)
	case len(speeds) > 1:
		step = w.Add(title, "With j closed jobs here, a unit of demand takes (j + 1)/a(j + 1), and s is the mean of that over j.", bcmp).
			Formula(`R_{rk} = «D_{rk}» \cdot «s_k»`, demand, w.trace.Stretch[k])
	case len(w.trace.Classes) == 0:
		step = w.Add(title, "The job's demand is served at the speed that is left, which allows for all its waiting.", bcmp).
			Formula(`R_{rk} = \frac{«D_{rk}»}{«a_k»}`, demand, speeds[0])
	default:
		closedJobs := 0.0
		for _, class := range w.trace.Classes {
			closedJobs += w.solution.Classes[class].QueueMean[k]
		}
		step = w.Add(title, "An arrival finds the mean number of closed jobs, and shares with them the speed that is left.", bcmp).
			Formula(`R_{rk} = \frac{«D_{rk}» \cdot (1 + «Q_k^{\text{closed}}»)}{«a_k»}`, demand, closedJobs, speeds[0])
	}
	step.Result(model.Time, "residence_time", r, k)
	w.queueByLittle(r, k)
	w.responseSum(r)
}

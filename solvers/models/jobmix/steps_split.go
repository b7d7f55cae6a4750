package jobmix

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// splitSteps shows why no other split is better. present is the present split's response time, or +Inf.
func splitSteps(m Model, best Split, present float64, metrics model.Metrics) []model.Step {
	w := newWorked(m, best.Solution, metrics)
	w.demandSteps(floats.MaxIdx(best.Shares), floats.MaxIdx(w.utilizations()[len(m.Classes):]))
	w.Add("Capacity", "A linear programme finds the most jobs x that the classes can take in a unit of time with no station over its capacity.", "").
		Formula(`W_{\max} = \max \left\{ \sum_i x_i : \sum_i x_i D_{ij} \le 1,\ x_i \ge 0 \right\}`).Result(model.Rate, "capacity")
	table := model.Table{Columns: []model.Column{{Label: "Class"}, {Label: "Best share", Unit: model.Share}, {Label: "Marginal time", Unit: model.Time}}}
	for i, share := range best.Shares {
		table.Rows = append(table.Rows, tabulate.Row(m.className(i), share, w.slope(w.utilizations(), w.demands[i])))
	}
	w.Add("Equal marginal times", "Newton's method moves load until one more job would add the same delay at each processor in use, and no less at an idle one.", "The Karush–Kuhn–Tucker conditions").
		Formula(`\frac{\partial R}{\partial s_i} = \sum_j \frac{D_{ij}}{(1 - \rho_j)^2},\quad \rho_j = W \sum_i s_i D_{ij}`).Table(table)
	w.totalSteps(false)
	if !math.IsInf(present, 1) {
		w.Add("Change from the present split", "The same steps with the present shares give the present response time.", "").
			Formula(`\Delta = \frac{«R»}{«R_{\text{present}}»} - 1`, best.Solution.ResponseTime, present).Result(model.Change, "change_from_present")
	}
	return w.Steps
}

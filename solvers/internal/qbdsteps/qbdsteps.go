// Package qbdsteps writes the worked steps that all quasi-birth-death models share.
package qbdsteps

import (
	"fmt"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// Process is a solved chain.
type Process struct {
	Chain    qbd.Chain
	Solution *qbd.Solution
	// Count is the LaTeX symbol of the level, and Counted says what it counts, such as "Batch jobs".
	Count, Counted string
}

func (p Process) level(n int) qbd.Level { return p.Chain[min(n, len(p.Chain)-1)] }

// Blocks adds the three blocks of the repeating level. phases, if not nil, says how they are numbered.
func (p Process) Blocks(w *steps.Work, phases *model.Table) {
	first := len(p.Chain) - 1
	l := p.Chain[first]
	rowsOf := func(block qbd.Block) func(int) []float64 {
		return func(i int) []float64 { return row(block, i, l.Phases) }
	}
	step := w.Add("Rates up a level", fmt.Sprintf("From level %d on, all levels have the same %s and the same rates, and an arrival leads from the row's phase to the column's one level up.",
		first, prose.Count(l.Phases, "phase")), steps.Neuts).
		Formula(`A_0 = ` + matrix(l.Phases, l.Phases, rowsOf(l.Up)))
	if phases != nil {
		step.Table(*phases)
	}
	w.Add("Rates within a level", "These moves keep the level, and the diagonal is minus the total rate out of each phase.", "").
		Formula(`A_1 = ` + matrix(l.Phases, l.Phases, func(i int) []float64 {
			rates := row(l.Local, i, l.Phases)
			rates[i] = 0
			rates[i] = -(linalg.Sum(rates) + linalg.Sum(row(l.Up, i, l.Phases)) + linalg.Sum(row(l.Down, i, l.Phases)))
			return rates
		}))
	w.Add("Rates down a level", "A departure leads one level down, to the phase in which the next service has begun.", "").
		Formula(`A_2 = ` + matrix(l.Phases, l.Phases, rowsOf(l.Down)))
}

// RateMatrix adds the matrices G and R.
func (p Process) RateMatrix(w *steps.Work) {
	s, top := p.Solution, len(p.Solution.Boundary)-1
	phases := len(s.Tail)
	work := prose.Count(s.Passage.Doublings, "step") + " of reduction"
	if s.Passage.Sweeps > 0 {
		work = prose.Count(s.Passage.Sweeps, "sweep") + " over its rows"
	}
	w.Add("First passage down", fmt.Sprintf("G has the chance of each phase on first reaching the level below; it solves A₂ + A₁G + A₀G² = 0, here after %s with a residual of %.1g.",
		work, s.Passage.Residual), "").
		Formula(`G = ` + matrix(phases, phases, func(i int) []float64 {
			chances := make([]float64, phases)
			for j, target := range s.Passage.Targets {
				chances[target] = s.Passage.G.Row(i)[j]
			}
			return chances
		}))
	w.Add("Rate matrix", fmt.Sprintf("From level %d on, a level's row of probabilities times R gives the next level's.", top+1), steps.Neuts).
		Formula(`R = A_0(-A_1 - A_0 G)^{-1} = ` + matrix(phases, phases, func(i int) []float64 {
			unit := make([]float64, phases)
			unit[i] = 1
			return s.Next(unit)
		}))
}

// Levels adds the chances of the levels.
func (p Process) Levels(w *steps.Work) {
	s, top := p.Solution, len(p.Solution.Boundary)-1
	table := model.Table{Columns: []model.Column{{Label: p.Counted}, {Label: "Probability", Unit: model.Probability}}}
	for n, level := range s.Boundary {
		table.Rows = append(table.Rows, tabulate.Row(strconv.Itoa(n), linalg.Sum(level)))
	}
	table.Rows = append(table.Rows, tabulate.Row(fmt.Sprintf("%d or more", top+1), linalg.Sum(s.Tail)))
	w.Add("The levels, and the mean excess over level "+strconv.Itoa(top),
		"The balance equations of the lowest levels fix their probabilities, and the rest is a geometric series in R, so no level is cut off.", "").
		Formula(fmt.Sprintf(`H = \sum_{n > %[2]d} (n - %[2]d) P(%[1]s = n) = \pi_{%[3]d}(I - R)^{-2}\mathbf{1}`, p.Count, top, top+1)).
		Gives(linalg.Sum(s.TailHeight), model.Jobs).Table(table)
}

// Mean adds the mean level, which is the given metric.
func (p Process) Mean(w *steps.Work, title, metric string) {
	s, top := p.Solution, len(p.Solution.Boundary)-1
	height := linalg.Sum(s.TailHeight)
	low := steps.Join(top, " + ", func(i int) string { return strconv.Itoa(i+1) + ` \cdot ` + steps.Number(linalg.Sum(s.Boundary[i+1])) })
	w.Add(title, fmt.Sprintf("Each level above %[1]d counts as %[1]d plus its excess.", top), "").
		Formula(fmt.Sprintf(`E(%[1]s) = «\sum_{n \le %[2]d} n P(%[1]s = n)» + %[2]d \cdot «P(%[1]s > %[2]d)» + «H»`, p.Count, top), low, linalg.Sum(s.Tail), height).
		Result(model.Jobs, metric)
}

// row returns one row of a block in full.
func row(block qbd.Block, from, columns int) []float64 {
	rates := make([]float64, columns)
	for _, move := range block {
		if move.From == from {
			rates[move.To] += move.Rate
		}
	}
	return rates
}

// matrix asks only for the rows that are shown, and for each once.
func matrix(rows, columns int, rowAt func(i int) []float64) string {
	known := map[int][]float64{}
	return steps.Matrix(rows, columns, func(i, j int) float64 {
		if known[i] == nil {
			known[i] = rowAt(i)
		}
		return known[i][j]
	})
}

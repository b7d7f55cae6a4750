package chain

import (
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// mostListed is how many states a step's table lists, and mostWorked how many get a step of their own.
const mostListed, mostWorked = 20, 3

// working is a worked solution, with the solve that it tells of.
type working struct {
	*analysis
	steps.Work
	s Solution
}

func (a *analysis) steps(m Model, s Solution, metrics model.Metrics) []model.Step {
	w := &working{analysis: a, Work: steps.Work{Metrics: metrics}, s: s}
	w.matrix()
	w.classes()
	if len(a.closed) < len(a.Classes) {
		w.absorption()
	}
	w.longRun()
	w.averages(m.Rewards)
	w.targetPassage()
	if len(m.Times) > 0 {
		w.transient(m.Times)
	}
	return w.Steps
}

// symbol is the letter for a move's weight.
func (w *working) symbol() string {
	if w.discrete {
		return "p"
	}
	return "q"
}

func (c *chain) weight(from, to int) float64 {
	return c.weightInto(from, func(state int) bool { return state == to })
}

// leaving is the weight of a state's moves to other states.
func (c *chain) leaving(from int) float64 {
	return c.weightInto(from, func(state int) bool { return state != from })
}

func (w *working) matrix() {
	n := len(w.names)
	if w.discrete {
		w.Add("Transition matrix", "Entry pᵢⱼ is the chance of a step from state i to state j, with the states in the order of the tables below.", "").
			Formula(`P = ` + steps.Matrix(n, n, w.weight))
		return
	}
	w.Add("Generator", "Entry qᵢⱼ is the rate from state i to state j, with the states in the order of the tables below, and the diagonal makes each row add up to 0.", "").
		Formula(`Q = ` + steps.Matrix(n, n, func(i, j int) float64 {
			if i == j {
				return 0 - w.leaving(i)
			}
			return w.weight(i, j)
		}))
}

func (w *working) classes() {
	step := w.Add("Closed classes", "States that all lead to each other form a class, and the long run lies in the classes that the chain cannot leave.", "").
		Formula(`\text{closed classes}`).Result(model.Count, "closed_classes")
	if len(w.Classes) == 1 {
		return
	}
	table := model.Table{Columns: []model.Column{{Label: "States"}, {Label: "Kind"}}, Note: cutNote(mostListed, len(w.Classes), "classes")}
	for _, class := range w.s.Classes[:min(mostListed, len(w.Classes))] {
		kind := "transient"
		if class.Closed {
			kind = "closed"
		}
		table.Rows = append(table.Rows, []model.Cell{model.TextCell(w.named(class.States)), model.TextCell(kind)})
	}
	step.Table(table)
}

func (w *working) longRun() {
	equation, why := `\pi Q = 0`, "The flow out of each state equals the flow into it"
	if w.discrete {
		equation = `\pi P = \pi`
	}
	total := `\sum_i \pi_i = 1`
	if len(w.closed) > 1 {
		total, why = `\sum_{i \in C} \pi_i = P(\text{ending in } C)`, why+" within each closed class C"
	}
	w.Add("Long-run probabilities", why+", and the solver removes one state at a time from these equations without subtracting.", steps.GTH).
		Formula(equation + `, \quad ` + total).Table(w.table(series{"π", model.Probability, w.s.Stationary})).Chain(w.drawn())
}

// drawn returns the chain with the moves that touch its first states.
func (w *working) drawn() steps.Chain {
	c := steps.Chain{Names: w.names, Probabilities: w.s.Stationary, Discrete: w.discrete}
	for from, moves := range w.moves {
		for _, move := range moves {
			if min(from, move.To) < statemap.MostStates {
				c.Moves = append(c.Moves, steps.Move{From: from, To: move.To, Weight: move.Weight})
			}
		}
	}
	return c
}

func (w *working) averages(rewards []float64) {
	target, pi := w.targetStates(), w.s.Stationary
	if i := slices.Index(pi, slices.Max(pi)); w.leaving(i) > 0 {
		step := w.Add("Return time of "+prose.Quote(w.names[i]), "The mean time between two entries to a state is 1 over the rate of entries, once the chain is in the state's class.", "Kac's formula")
		if share := w.s.withinClass()[i]; w.discrete {
			step.Formula(`r_i = \frac{1}{«\pi_i»}`, share)
		} else {
			step.Formula(`r_i = \frac{1}{«\pi_i» \cdot «\sum_{j \ne i} q_{ij}»}`, share, w.leaving(i))
		}
		step.Result(model.Time, "return_time", i)
	}
	w.Add("Time in the target", "The shares of the target's states add up: "+w.quoted(target)+".", "").
		Formula(`\pi_T = «\sum_{i \in T} \pi_i»`, steps.Join(len(target), " + ", func(i int) string { return steps.Number(pi[target[i]]) })).
		Result(model.Share, "target_probability")
	if len(rewards) > 0 {
		w.Add("Mean reward", "Each state's reward counts by its share of the time.", "").
			Formula(`V = «\sum_i \pi_i v_i»`, steps.Products(len(pi), func(i int) (x, y float64) { return pi[i], rewards[i] })).Result("", "mean_reward")
	}
}

func (w *working) transient(times []float64) {
	last := len(times) - 1
	title, distribution := fmt.Sprintf("Probabilities at time %g", times[last]), series{"p(t)", model.Probability, w.s.Transient[last]}
	var step steps.Step
	if w.discrete {
		step = w.Add(title, "Each step multiplies the distribution by P, and the solver may square P to take many steps at once.", "The Chapman–Kolmogorov equations").
			Formula(`p(t) = «p(0)» \cdot P^{«t»}`, steps.Vector(w.start), times[last])
	} else {
		step = w.Add(title, "The distribution changes at the rate p(t)Q, which the solver follows by uniformization or by squaring.", "Kolmogorov's forward equations").
			Formula(`p(t) = «p(0)» \cdot e^{Q \cdot «t»}`, steps.Vector(w.start), times[last])
	}
	step.Table(w.table(distribution))
}

// series is a column of a table of states.
type series struct {
	label  string
	unit   model.Unit
	values []float64
}

func (w *working) table(column series) model.Table {
	n := min(len(w.names), mostListed)
	table := model.Table{Columns: []model.Column{{Label: "State"}, {Label: column.label, Unit: column.unit}}}
	if n < len(w.names) {
		table.Note = fmt.Sprintf("The first %d of %s.", n, prose.Count(len(w.names), "state"))
	}
	for state, name := range w.names[:n] {
		table.Rows = append(table.Rows, tabulate.Row(name, column.values[state]))
	}
	return table
}

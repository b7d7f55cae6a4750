package chain

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

const firstStep = "First-step analysis"

// firstMove returns the template of a state's equation in the unknown x: its mean over the next state, after any time that is spent first.
func (w *working) firstMove(x, spent string) string {
	weight := w.symbol() + `_{ij}`
	return x + `_i = \frac{` + spent + `«\sum_{j \ne i} ` + weight + ` ` + x + `_j»}{«\sum_{j \ne i} ` + weight + `»}`
}

// firstMoveValues fills in firstMove for one state.
func (w *working) firstMoveValues(state int, values []float64) []any {
	moves := slices.DeleteFunc(slices.Clone(w.moves[state]), func(move markov.Move) bool { return move.To == state })
	return []any{
		steps.Products(len(moves), func(i int) (x, y float64) { return moves[i].Weight, values[moves[i].To] }),
		steps.Join(len(moves), " + ", func(i int) string { return steps.Number(moves[i].Weight) }),
	}
}

// startValues writes the mean of values over the start.
func (w *working) startValues(values []float64) string {
	starts := w.statesWhere(func(state int) bool { return w.start[state] > 0 })
	return steps.Products(len(starts), func(i int) (x, y float64) { return w.start[starts[i]], values[starts[i]] })
}

// meanTimes gives the equations of the first few states outside a set, then the mean from the start.
func (w *working) meanTimes(goal, metric string, times []float64) {
	outside := w.statesWhere(func(state int) bool { return times[state] > 0 && !math.IsInf(times[state], 1) })
	for _, state := range outside[:min(len(outside), mostWorked)] {
		w.Add("From "+prose.Quote(w.names[state])+" to "+goal, "The mean time is the stay in this state plus the mean time from the next, and all states' equations are solved together.", firstStep).
			Formula(w.firstMove("m", "1 + "), w.firstMoveValues(state, times)...).Result(model.Time, metric+"_by_state", state)
	}
	w.Add("Time to "+goal, "Each state counts by its chance at the start, with a time of 0 if it is there already and no finite time if it may never get there.", "").
		Formula(`m = «\sum_i p_i(0)\, m_i»`, w.startValues(times)).Table(w.table(series{"m", model.Time, times})).Result(model.Time, metric)
}

func (w *working) absorption() {
	w.meanTimes("absorption", "absorption_time", w.s.Absorption.TimeFrom)
	if len(w.closed) == 1 {
		return
	}
	for _, c := range w.closed[:min(len(w.closed), mostWorked)] {
		class, inside := w.s.Classes[c], func(state int) bool { return w.ClassOf[state] == c }
		feeding := w.statesWhere(func(state int) bool { return w.s.TransientStay[state] > 0 && w.weightInto(state, inside) > 0 })
		flow := "0"
		if len(feeding) > 0 {
			flow = steps.Products(len(feeding), func(i int) (x, y float64) {
				return w.s.TransientStay[feeding[i]], w.weightInto(feeding[i], inside)
			})
		}
		step := w.Add("Chance of ending in "+w.quoted(class.States), "The chain starts in the class C, or enters it from a transient state i, in which it spends a mean total time sᵢ.", "The fundamental matrix").
			Formula(`P(\text{ending in } C) = «p_C(0)» + «\sum_i s_i `+w.symbol()+`_{iC}»`, sumOver(class.States, w.start), flow).Result(model.Probability, "class_probability", c)
		if c == w.closed[0] {
			step.Table(w.table(series{"s", model.Time, w.s.TransientStay}))
		}
	}
}

func (w *working) targetPassage() {
	chances := w.s.Target.ProbabilityFrom
	if math.IsInf(w.s.Target.Time, 1) {
		unsure := w.statesWhere(func(state int) bool { return chances[state] > 0 && chances[state] < 1 })
		for _, state := range unsure[:min(len(unsure), mostWorked)] {
			w.Add("Reaching the target from "+prose.Quote(w.names[state]), "The chance is the mean of that from the next state, and all states' equations are solved together.", firstStep).
				Formula(w.firstMove("h", ""), w.firstMoveValues(state, chances)...).Result(model.Probability, "target_hit_probability_by_state", state)
		}
		w.Add("Chance of reaching the target", "Each state counts by its chance at the start, with h = 1 in the target and h = 0 where no path leads to it.", "").
			Formula(`h = «\sum_i p_i(0)\, h_i»`, w.startValues(chances)).Table(w.table(series{"h", model.Probability, chances})).Result(model.Probability, "target_hit_probability")
	}
	w.meanTimes("the target", "target_time", w.s.Target.TimeFrom)
}

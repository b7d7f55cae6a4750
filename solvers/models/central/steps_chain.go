package central

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// The most busy states that are drawn, since nearly all are joined, and the most devices for which states are listed.
const mostDrawnStates, mostListedDevices = 6, 8

func (w *working) chainSteps() {
	n, c := w.n, w.found.chain
	if w.m.Paging != nil {
		w.Add("Faults per burst", "Faults cut each burst into 1 + f; from here time is stretched by 1 + f, so bursts keep their law, devices slow down and each qᵢ shrinks.", "").
			Formula(`f = \frac{«s_0»}{«\tau»}`, n.cpu.Mean(), w.m.Paging.lifetime(n.jobs)).Gives(n.faults, "")
	}
	w.Add("Count the states", "A state lists the jobs at each of the M devices, and the rest of the N jobs are at the CPU.", "").
		Formula(`\text{states} = «\prod_{i=1}^{M} \frac{N + i}{i}»`, steps.Join(n.devices(), ` \cdot `, func(i int) string {
			return fmt.Sprintf(`\frac{%d}{%d}`, n.jobs+i+1, i+1)
		})).Gives(n.states(), model.Count)
	w.Add("Follow one burst", "Device i ends kᵢ services with a Poisson chance aᵢ, cut off at its queue; all share one burst of law F, so the product is inside the integral.",
		steps.Thesis("section 5.4, corrected")).
		Formula(`P(k_1, \ldots, k_M) = \int_0^\infty \prod_i a_i(k_i, t)\,dF(t)`)
	w.balanceStep()
	idle := steps.Join(len(c.stay)-c.busy, " + ", func(i int) string { return steps.Number(c.stay[c.busy+i] * c.period) })
	w.Add("Idle time per burst", "With chance h(n) a burst sends the CPU's last job away and leaves the state n, and the CPU waits for the first of the working devices.", steps.Thesis("equation 5.25")).
		Formula(`I = «\sum_n \frac{h(n)}{\sum_{i : n_i > 0} 1/s_i}»`, idle).Gives(c.idle, model.Time)
	w.Add("CPU utilization", "Time is made of bursts and the idle spells that follow some of them.", steps.Thesis("equation 5.31, for each burst")).
		Formula(`U = \frac{«s_0»}{«s_0» + «I»}`, n.cpu.Mean(), c.idle).Result(model.Share, "cpu_utilization")
	p := w.s.CPU.QueueDistribution
	w.Add("Jobs at the CPU", "Following a burst also gives the time spent in each state, and so the share pₖ of the time with k jobs at the CPU.", "").
		Formula(`Q = «\sum_k k\,p_k»`, steps.MeanCount(p)).
		Result(model.Jobs, "cpu_queue_mean")
	if len(w.m.State) > 0 {
		w.Add("Probability of the state", "This is the mean time t(n) in that state from one burst's start to the next, as a share of the whole.", "").
			Formula(`p(n) = \frac{«t(n)»}{«s_0» + «I»}`, w.s.StateProbability*c.period, n.cpu.Mean(), c.idle).Result(model.Probability, "state_probability")
	}
}

func (w *working) balanceStep() {
	c := w.found.chain
	how := "by elimination"
	if c.network.devices() == 1 {
		how = "by balancing the flows between neighbours"
	} else if c.trace != nil {
		how = "by iteration"
	}
	step := w.Add("The embedded chain", "The state as a burst starts is a Markov chain, whose matrix V joins one burst to its job's next move; it is solved "+how+".",
		steps.Thesis("equation 5.22")).Formula(`\pi = \pi\,V`)
	if c.network.devices() <= mostListedDevices {
		step.Table(c.stateTable())
	}
	if c.busy <= mostDrawnStates {
		// The matrix of one device is never formed, and forming any would overwrite the times that were found.
		if moves, err := newChain(c.network).transitions(context.Background()); err == nil {
			chain := steps.FromMarkov(moves, c.start, true, func(state int) string { return stateName(c.counts(state)) })
			step.Formula(`\pi = \pi\,«V»`, chain.TransitionMatrix()).Chain(chain)
		}
	}
	if c.trace != nil {
		w.Add("Iteration", "From the product form as a guess, each round follows one burst and corrects the slow drift, until π moves by under 2e-12.", "").
			Tabulate([]model.Column{{Label: "Round", Unit: model.Count}, {Label: "CPU utilization", Unit: model.Share}, {Label: "Difference from the last"}}, len(c.trace),
				func(i int) []float64 {
					return []float64{float64(i + 1), c.trace[i], c.trace[i] - c.trace[len(c.trace)-1]}
				})
	}
}

// stateTable lists the first busy states.
func (c *chain) stateTable() model.Table {
	const mostRows = 20
	table := model.Table{Columns: []model.Column{
		{Label: "Jobs at the devices"}, {Label: "π, as a burst starts", Unit: model.Probability},
		{Label: "As it ends", Unit: model.Probability}, {Label: "Share of the time", Unit: model.Probability},
	}}
	for state := range min(c.busy, mostRows) {
		table.Rows = append(table.Rows, tabulate.Row(stateName(c.counts(state)), c.start[state], c.end[state], c.stay[state]))
	}
	if c.busy > mostRows {
		table.Note = "Only the states with the fewest jobs at the devices."
	}
	return table
}

func stateName(counts []int) string {
	return "(" + strings.Join(lists.Map(counts, strconv.Itoa), ", ") + ")"
}

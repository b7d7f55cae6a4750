package central

import (
	"cmp"
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

// The whole table of constants is shown up to these sizes, if its numbers are of a readable size too.
const tableJobs, tableServers, largestConstant = 19, 6, 1e100

func (w *working) productFormSteps() {
	n, solved := w.n, w.found.constants
	step := w.Add("Product form", "The chance of n₁, …, nₘ jobs at the devices is a product of intensities, and G(N) makes all these chances add up to 1.", steps.Thesis("equations 5.6 and 5.8")).
		Formula(`p(n_1, \ldots, n_M) = \frac{r_1^{n_1} \cdots r_M^{n_M}}{G(N)}`)
	if n.states() <= statemap.MostStates {
		step.Chain(w.networkDiagram())
	}
	if n.jobs <= tableJobs && len(n.intensities) <= tableServers && constant(solved, n.intensities[0], n.jobs) < largestConstant {
		w.constantSteps()
	} else {
		w.ratioSteps()
	}
	w.Add("Jobs at the CPU", "An arriving job finds the queue of a network with one job fewer, so the mean follows from Q(0) = 0, and likewise at each device.", "Mean value analysis").
		Formula(`Q(N) = «U» \cdot (1 + «Q(N-1)»)`, w.s.CPU.Utilization, solved.QueueMean(0, n.jobs-1)).Result(model.Jobs, "cpu_queue_mean")
}

// constant is G(jobs), from the solver's ratios. first is the intensity of the first server.
func constant(solved productform.Single, first float64, jobs int) float64 {
	g := 1.0
	for k := 1; k <= jobs; k++ {
		g *= first / solved.Utilization(0, k)
	}
	return g
}

func (w *working) constantSteps() {
	n, names := w.n, w.m.serverNames()
	order := lists.Indexes(len(names))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(n.intensities[a], n.intensities[b]) })
	// The solver overwrites each column with the next, so its first passes are run again.
	columns, intensities, passes := []model.Column{{Label: "n", Unit: model.Count}}, []float64(nil), []productform.Single(nil)
	for _, server := range order {
		intensities = append(intensities, n.intensities[server])
		pass, _ := network{intensities: intensities}.constants(context.Background(), n.jobs) // only cancelling can fail it
		columns, passes = append(columns, model.Column{Label: "+ " + names[server]}), append(passes, pass)
	}
	g := func(jobs int) float64 { return constant(w.found.constants, 1, jobs) }
	last := len(order) - 1
	w.Add("Normalising constants", "Servers join one at a time, the CPU with r = 1: each entry is the one to its left plus r times the one above, and the last column is G.",
		steps.Thesis("equation 5.12, in the form of Buzen 1973")).
		Formula(`G_m(n) = «G_{m-1}(n)» + «r_m» \cdot «G_m(n-1)»`, constant(passes[last-1], intensities[0], n.jobs), intensities[last], g(n.jobs-1)).
		Gives(g(n.jobs), "").Tabulate(columns, n.jobs+1, func(jobs int) []float64 {
		row := []float64{float64(jobs)}
		for _, pass := range passes {
			row = append(row, constant(pass, intensities[0], jobs))
		}
		return row
	})
	w.Add("CPU utilization", "The CPU is busy in the states with at most N − 1 jobs at the devices, whose products add up to G(N − 1).", steps.Thesis("equation 5.16")).
		Formula(`U = \frac{«G(N-1)»}{«G(N)»}`, g(n.jobs-1), g(n.jobs)).Result(model.Share, "cpu_utilization")
	if len(w.m.State) > 0 {
		w.stateStep().Formula(`p = \frac{«\prod_i r_i^{n_i}»}{«G(N)»}`, w.statePowers(), g(n.jobs))
	}
}

func (w *working) ratioSteps() {
	ratio := func(jobs int) float64 { return 1 / w.found.constants.Utilization(0, jobs) }
	w.Add("Normalising constants", "Servers join one at a time, the CPU with r = 1, and the solver keeps only ratios of the constants, which cannot overflow.",
		steps.Thesis("equation 5.12, in the form of Buzen 1973")).
		Formula(`G_m(n) = G_{m-1}(n) + r_m\,G_m(n-1)`).
		Tabulate([]model.Column{{Label: "n", Unit: model.Count}, {Label: "G(n)/G(n − 1)"}}, w.n.jobs,
			func(i int) []float64 { return []float64{float64(i + 1), ratio(i + 1)} })
	w.Add("CPU utilization", "The CPU is busy in the states with at most N − 1 jobs at the devices, whose products add up to G(N − 1).", steps.Thesis("equation 5.16")).
		Formula(`U = \frac{1}{«G(N)/G(N-1)»}`, ratio(w.n.jobs)).Result(model.Share, "cpu_utilization")
	if len(w.m.State) > 0 {
		w.stateStep().Formula(`p = \frac{\prod_i r_i^{n_i}}{G(N)}`)
	}
}

func (w *working) stateStep() steps.Step {
	return w.Add("Probability of the state", "This is the product form at the state that was asked for.", steps.Thesis("equation 5.6")).
		Result(model.Probability, "state_probability")
}

func (w *working) statePowers() string {
	return steps.Join(len(w.m.State), ` \cdot `, func(i int) string {
		return "(" + steps.Number(w.n.intensities[i+1]) + ")^{" + steps.Number(float64(w.m.State[i])) + "}"
	})
}

// networkDiagram is the continuous-time chain of a small network, at its true rates.
func (w *working) networkDiagram() steps.Chain {
	n, l := w.n, newLattice(w.n)
	var chain steps.Chain
	for state := range l.serving {
		counts := l.counts(state)
		chain.Names = append(chain.Names, stateName(counts))
		chain.Probabilities = append(chain.Probabilities, w.found.constants.Joint(append([]int{n.jobs - total(counts)}, counts...)))
	}
	for state := range l.busy {
		for i, above := range l.above(state) {
			chain.Moves = append(chain.Moves,
				steps.Move{From: state, To: int(above), Weight: n.chances[i] * (1 + n.faults) / n.cpu.Mean()},
				steps.Move{From: int(above), To: state, Weight: n.rates[i] * (1 + n.faults)})
		}
	}
	return chain
}

package cyclic

import (
	"fmt"
	"math"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

func (w *working) closedFormSteps() {
	p := w.CPUQueueDistribution
	w.Add("Balance the flows", "The number n at the CPU rises at the rate 1/s₁ and falls at the rate 1/x, equally often in the long run.", steps.Thesis("equation 3.1")).
		Formula(`\frac{p_n}{s_1} = \frac{p_{n+1}}{x}, \quad \text{so} \quad p_n = r^n\,p_0`).
		Chain(steps.FromMarkov(newSystem(w.m).queueChain(false), p[:min(len(p), statemap.MostStates+1)], false, strconv.Itoa))
	const title, printedAsOne = "Chance of an idle CPU", 1e-11
	if math.Abs(w.Intensity-1) <= printedAsOne {
		w.Add(title, "With r = 1 all N + 1 states are equally likely.", steps.Thesis("equation 3.1")).
			Formula(`p_0 = \frac{1}{«N» + 1}`, w.m.Jobs).Result(model.Probability, "cpu_queue_distribution", 0)
	} else {
		w.Add(title, "The chances add up to 1; the solver sums the powers of r, which is safe near r = 1.", steps.Thesis("equation 3.1")).
			Formula(`p_0 = \frac{1 - «r»}{1 - «r»^{«N» + 1}}`, w.Intensity, w.m.Jobs).Result(model.Probability, "cpu_queue_distribution", 0)
	}
	w.utilizationStep()
}

// mostDenseStates is the largest embedded chain that is drawn, since nearly all of its states are joined.
const mostDenseStates = 6

func (w *working) embeddedSteps() {
	m, server, arrivals := w.m, w.m.generalServer(), w.found.arrivals
	during, moment, source := "an I/O service", "just after an I/O service", steps.Thesis("equations 4.6 and 4.7")
	if server.isCPU {
		during, moment, source = "a CPU burst", "as a burst ends, with its job", steps.Thesis("section 4.3, with the servers exchanged")
	}
	w.Add("Arrivals during "+during, "While the exponential server has jobs it sends them at the rate λ, so k or more may come in one service of law F.", steps.Thesis("equation 4.3")).
		Formula(`b_k = \int_0^\infty P(\text{Poisson}(«\lambda» \cdot t) \ge k)\,dF(t)`, server.arrivalRate).
		Tabulate([]model.Column{{Label: "k", Unit: model.Count}, {Label: "Chance of k or more", Unit: model.Probability}}, m.Jobs,
			func(i int) []float64 { return []float64{float64(i + 1), arrivals.AtLeast[i+1]} })
	step := w.Add("The embedded chain", "The number n at the CPU "+moment+" is a Markov chain, whose matrix V has the chances bₖ − bₖ₊₁ of exactly k arrivals; "+
		"the solver balances the flows between neighbours.", source).
		Tabulate([]model.Column{{Label: "n", Unit: model.Count}, {Label: "Chance π", Unit: model.Probability}}, m.Jobs,
			func(i int) []float64 { return []float64{float64(i + 1), w.AfterIOEnd[i+1]} })
	if m.Jobs <= mostDenseStates {
		chain := w.embeddedDiagram(server)
		step.Formula(`\pi = \pi\,«V»`, chain.TransitionMatrix()).Chain(chain)
	} else {
		step.Formula(`\pi = \pi\,V`)
	}
	if server.isCPU {
		w.Add("CPU utilization", "After x of work the CPU sends a request, and with chance π₁ that was its last job, so it idles for a mean of s₁.", steps.Thesis("after equation 4.14")).
			Formula(`U = \frac{«r»}{«r» + «\pi_1»}`, w.Intensity, w.AfterIOEnd[1]).Result(model.Share, "cpu_utilization")
		return
	}
	w.Add("CPU utilization", "Each I/O service of s₁ matches x of CPU work, and if it leaves all N jobs at the CPU the device then idles for x.", steps.Thesis("equation 4.14")).
		Formula(`U = \frac{1}{1/«r» + «\pi_N»}`, w.Intensity, w.AfterIOEnd[m.Jobs]).Result(model.Share, "cpu_utilization")
}

// embeddedDiagram is the chain as the general server's services end. Its states are named by the jobs at the CPU.
func (w *working) embeddedDiagram(server generalServer) steps.Chain {
	top := w.m.Jobs
	chain := steps.Chain{Probabilities: w.AfterIOEnd[1:], Discrete: true}
	// state takes the jobs at the general server, with the one that is finishing.
	state := func(jobs int) int {
		if server.isCPU {
			return jobs - 1
		}
		return top - jobs
	}
	counts := law.PoissonCounts(server.service, server.arrivalRate, top)
	for jobs := 1; jobs <= top; jobs++ {
		chain.Names = append(chain.Names, strconv.Itoa(jobs))
		for k, chance := range counts {
			chain.Moves = append(chain.Moves,
				steps.Move{From: state(jobs), To: state(min(max(1, jobs-1)+k, top)), Weight: server.leave * chance},
				steps.Move{From: state(jobs), To: state(min(jobs+k, top)), Weight: (1 - server.leave) * chance})
		}
	}
	return chain
}

func (w *working) phaseSteps() {
	s, p := newSystem(w.m), w.found.phases
	_, cpuExact := phasesOf(w.m.CPU)
	_, ioExact := phasesOf(w.m.IO)
	w.lawStep("a CPU burst", s.cpu, cpuExact)
	w.lawStep("an I/O service", s.io, ioExact)
	cpuPhases, ioPhases := len(s.cpu.Start), len(s.io.Start)
	name := func(state int) string {
		return fmt.Sprintf("(%d, %d, %d)", state/s.pairs, state%s.pairs/ioPhases+1, state%ioPhases+1)
	}
	w.Add("Count the states", "A state (n, i, j) has the jobs at the CPU and each server's phase; an idle server holds the phase that it will start in.", "").
		Formula(`\text{states} = («N» + 1) \cdot «k_0» \cdot «k_1»`, s.jobs, cpuPhases, ioPhases).Gives(float64(s.states()), model.Count)
	step := w.Add("Balance the flows", "The flow out of each state equals the flow in, and the equations are solved by elimination without subtraction.", steps.GTH).
		Formula(`\pi\,Q = 0, \qquad \sum \pi_{n,i,j} = 1`)
	if s.states() <= statemap.MostStates {
		step.Chain(steps.FromMarkov(s.queueChain(false), p, false, name))
	}
	w.Add("Chance of an idle CPU", "The chance of any number at the CPU is the sum over the phases.", "").
		Formula(`p_0 = «\sum_{i,j} \pi_{0,i,j}»`, steps.Sum(p[:s.pairs])).Result(model.Probability, "cpu_queue_distribution", 0)
	w.utilizationStep()
}

func (w *working) lawStep(of string, p law.PhaseType, exact bool) {
	why := "The law is a walk through exponential phases, which starts by the chances α and moves at the rates T."
	if !exact {
		why = "The law is replaced by a fit of the same mean: a walk through exponential phases, which starts by the chances α and moves at the rates T."
	}
	n := len(p.Start)
	rates := steps.Matrix(n, n, func(i, j int) float64 {
		if i == j {
			return -p.Exits[i] - linalg.Sum(p.Moves[i*n:][:n])
		}
		return p.Moves[i*n+j]
	})
	w.Add("Phases of "+of, why, steps.Neuts).Formula(`\begin{gathered}\alpha = ` + steps.Vector(p.Start) + ` \\ T = ` + rates + `\end{gathered}`)
}

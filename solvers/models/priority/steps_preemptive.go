package priority

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// mostDrawnJobs is the most jobs whose whole chain is drawn.
const mostDrawnJobs = 3

func (w *working) recursionSteps() {
	top := w.m.Jobs[0]
	step := w.Add(cycleTitle(0), "The top job never waits.", steps.Thesis("equation 6.10")).
		Formula(`c_1 = «x_1» + «y_1»`, top.cpuTime(), top.IO.Mean()).Result(model.Time, "cycle_time", 0)
	last := w.lowest()
	if last > 0 {
		step = w.recursionStep(1)
	}
	if last > 1 {
		step = w.recursionStep(last)
	}
	step.Tabulate([]model.Column{jobColumn, tabulate.Column(metrics, "cycle_time"), {Label: "CPU left free, A", Unit: model.Share}, {Label: "Device left free, B", Unit: model.Share}},
		last+1, func(i int) []float64 {
			g := w.preemptive[i]
			return []float64{float64(i + 1), g.cycle, g.cpuFree / g.cycle, g.ioFree / g.cycle}
		})
}

// recursionStep adds job i to those above it.
func (w *working) recursionStep(i int) steps.Step {
	above, job := w.preemptive[i-1], w.m.Jobs[i]
	cpuFree, ioFree := above.cpuFree/above.cycle, above.ioFree/above.cycle
	// The printed numbers cannot show a small difference, so the subtraction is worked only where they can.
	const leastShown = 0.05
	free := func(server, formula, source string, share float64, amount func(Job) float64) {
		step := w.Add(fmt.Sprintf("%s left for job %d", server, i+1), "This is the share that the higher jobs leave free; the solver carries it by products, so as not to subtract.", steps.Thesis(source))
		if formula = numbered(formula, i); share >= leastShown {
			step.Formula(formula, w.overCycles(i, amount))
		} else {
			step.Formula(strings.NewReplacer("«", "", "»", "").Replace(formula))
		}
		step.Gives(share, model.Share)
	}
	free("CPU", `A_@ = 1 - \left(«\sum_{i \le @} \frac{x_i}{c_i}»\right)`, "equation 6.7", cpuFree, Job.cpuTime)
	free("Device", `B_@ = 1 - \left(«\sum_{i \le @} \frac{y_i}{c_i}»\right)`, "equation 6.8", ioFree, ioTime)
	return w.Add(cycleTitle(i), "At each server the job stays as long as the one above it, plus its own work stretched by the share that is free.", steps.Thesis("equation 6.14")).
		Formula(numbered(`c_# = «c_@» + \frac{«x_#»}{«A_@»} + \frac{«y_#»}{«B_@»}`, i), above.cycle, job.cpuTime(), cpuFree, job.IO.Mean(), ioFree).
		Result(model.Time, "cycle_time", i)
}

func (w *working) preemptiveChainSteps() {
	n := len(w.m.Jobs)
	w.Add("Count the states", "A state is the set of jobs at the CPU, and the others are at the device.", "").
		Formula(`\text{states} = 2^{«N»}`, n).Gives(float64(len(w.p)), model.Count)
	step := w.Add("Balance the flows", "The highest job at the CPU leaves it at the rate 1/x, and the highest at the device at the rate 1/y.", steps.GTH).
		Formula(`\pi\,Q = 0, \qquad \sum_S \pi_S = 1`).Table(stateTable(w.m, w.s))
	if n <= mostDrawnJobs {
		chain := steps.FromMarkov(w.chain, w.p, false, setName)
		for i := range chain.Moves {
			chain.Moves[i].Weight /= w.unit
		}
		step.Chain(chain)
	}
	for _, i := range w.shownJobs() {
		// Job i runs in the states whose lowest bit is its own.
		w.Add(fmt.Sprintf("CPU share of job %d", i+1), "The job runs in the states where it is the highest at the CPU.", "").
			Formula(numbered(`u_# = «\sum_{\min S \,=\, #} \pi_S»`, i), steps.Join(len(w.p)>>(i+1), " + ", func(k int) string { return steps.Number(w.p[(2*k+1)<<i]) })).
			Result(model.Share, "cpu_share", i)
		w.Add(cycleTitle(i), "It needs x of the CPU in each cycle, and gets the share u.", steps.Thesis("equation 6.3")).
			Formula(numbered(`c_# = \frac{«x_#»}{«u_#»}`, i), w.m.Jobs[i].cpuTime(), w.s.Jobs[i].CPUShare).Result(model.Time, "cycle_time", i)
	}
}

// shownJobs are those whose cycle times are worked in full.
func (w *working) shownJobs() []int {
	if last := w.lowest(); last > 0 {
		return []int{0, last}
	}
	return []int{0}
}

// setName lists the jobs at the CPU in a state of either chain.
func setName(state int) string {
	var jobs []string
	for left := state; left != 0; left &= left - 1 {
		jobs = append(jobs, strconv.Itoa(running(left)+1))
	}
	if jobs == nil {
		return "none"
	}
	return strings.Join(jobs, ", ")
}

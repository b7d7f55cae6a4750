package priority

import (
	"fmt"
	"math"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// findings is what a method finds on its way to the cycle times. Each fills in only its own part.
type findings struct {
	// preemptive has the groups of the first 1, 2, ... jobs, and levels their runs after job 1's request.
	preemptive []preemptiveGroup
	levels     []outline
	// chain has the steady state p. The rates of a continuous-time chain are multiplied by unit.
	chain markov.Chain
	p     []float64
	unit  float64
	// started returns the I/O services that each job starts in a run from an entry of the whole group.
	started func(entry int) []float64
	period  period
}

// working writes the worked solution.
type working struct {
	steps.Work
	*findings
	m Model
	s Solution
}

var jobColumn = model.Column{Label: "Job", Unit: model.Count}

func workedSteps(m Model, s Solution, found *findings, metrics model.Metrics) []model.Step {
	w := &working{steps.Work{Metrics: metrics}, found, m, s}
	top := m.Jobs[0]
	w.Add("CPU time per cycle", "A job and its replacements count as one, which needs 1/q bursts of mean b, then an I/O service of mean y, as worked here for job 1.", steps.Thesis("equation 6.2")).
		Formula(`x_1 = \frac{«b_1»}{«q_1»}`, top.CPU.Mean(), top.IOProbability).Gives(top.cpuTime(), model.Time).
		Tabulate([]model.Column{jobColumn, {Label: "b", Unit: model.Time}, {Label: "q", Unit: model.Probability}, {Label: "x", Unit: model.Time}, {Label: "y", Unit: model.Time}},
			len(m.Jobs), func(i int) []float64 {
				job := m.Jobs[i]
				return []float64{float64(i + 1), job.CPU.Mean(), job.IOProbability, job.cpuTime(), job.IO.Mean()}
			})
	switch {
	case s.Method == Recursion:
		w.recursionSteps()
	case s.Method == Levels:
		w.levelSteps()
	case m.discipline() == Preemptive:
		w.preemptiveChainSteps()
	default:
		w.embeddedChainSteps()
	}
	w.totalSteps()
	return w.Steps
}

// lowest is the last job whose cycle time is finite, or else the first.
func (w *working) lowest() int {
	i := len(w.s.Jobs) - 1
	for i > 0 && math.IsInf(w.s.Jobs[i].CycleTime, 1) {
		i--
	}
	return i
}

func cycleTitle(i int) string { return fmt.Sprintf("Cycle time of job %d", i+1) }

// numbered writes job i's number, counted from 1, in place of each # in a formula, and the number above it in place of each @.
func numbered(formula string, i int) string {
	return strings.NewReplacer("#", fmt.Sprintf("{%d}", i+1), "@", fmt.Sprintf("{%d}", i)).Replace(formula)
}

// overCycles writes the sum, over the first jobs, of an amount over the job's cycle time.
func (w *working) overCycles(jobs int, amount func(Job) float64) string {
	return steps.Join(jobs, " + ", func(i int) string {
		return `\frac{` + steps.Number(amount(w.m.Jobs[i])) + `}{` + steps.Number(w.s.Jobs[i].CycleTime) + `}`
	})
}

func ioTime(job Job) float64 { return job.IO.Mean() }

func (w *working) totalSteps() {
	n, i := len(w.m.Jobs), w.lowest()
	w.Add("CPU utilization", "Each job has the CPU for x in every cycle of length c.", steps.Thesis("equation 6.7a")).
		Formula(`U = «\sum_i \frac{x_i}{c_i}»`, w.overCycles(n, Job.cpuTime)).Result(model.Share, "cpu_utilization")
	w.Add("I/O utilization", "Each job has the device for y in every cycle.", steps.Thesis("equation 6.4")).
		Formula(`U_{\text{I/O}} = «\sum_i \frac{y_i}{c_i}»`, w.overCycles(n, ioTime)).Result(model.Share, "io_utilization")
	w.Add(fmt.Sprintf("Residence time of job %d", i+1), "A job makes q/(1 − q) cycles on average before it leaves.", steps.Thesis("equation 6.6")).
		Formula(numbered(`W_# = \frac{«q_#» \cdot «c_#»}{1 - «q_#»}`, i), w.m.Jobs[i].IOProbability, w.s.Jobs[i].CycleTime).Result(model.Time, "residence_time", i).
		Tabulate([]model.Column{jobColumn, tabulate.Column(metrics, "cycle_time"), tabulate.Column(metrics, "residence_time")}, n,
			func(i int) []float64 {
				return []float64{float64(i + 1), w.s.Jobs[i].CycleTime, w.s.Jobs[i].ResidenceTime}
			})
	w.Add("Throughput", "One job of each priority is always inside, so one finishes in each of its residence times.", steps.Thesis("equation 6.5a")).
		Formula(`L = «\sum_i \frac{1}{W_i}»`, steps.Join(n, " + ", func(i int) string { return `\frac{1}{` + steps.Number(w.s.Jobs[i].ResidenceTime) + `}` })).
		Result(model.Rate, "throughput")
}

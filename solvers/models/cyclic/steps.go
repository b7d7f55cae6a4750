package cyclic

import (
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// working writes the worked solution of an answer.
type working struct {
	steps.Work
	*answer
}

func (a *answer) steps(metrics model.Metrics) []model.Step {
	w := &working{steps.Work{Metrics: metrics}, a}
	w.intensitySteps()
	switch a.Method {
	case ClosedForm:
		w.closedFormSteps()
	case EmbeddedChain:
		w.embeddedSteps()
	default:
		w.phaseSteps()
	}
	w.flowSteps()
	w.turnaroundSteps()
	w.timeSteps()
	return w.Steps
}

func (w *working) intensitySteps() {
	m := w.m
	w.Add("CPU time per I/O request", "A burst of mean s₀ ends in I/O with chance q, so a request takes 1/q bursts, counting those of replacements.", "").
		Formula(`x = \frac{«s_0»}{«q»}`, m.CPU.Mean(), m.IOProbability).Gives(m.cpuTime(), model.Time)
	w.Add("Intensity", "This compares the CPU's work in a cycle with the device's mean service s₁.", steps.Thesis("section 3.1")).
		Formula(`r = \frac{«x»}{«s_1»}`, m.cpuTime(), m.IO.Mean()).Result("", "intensity")
}

// utilizationStep is for a method that finds the time averages first.
func (w *working) utilizationStep() {
	w.Add("CPU utilization", "The CPU works unless it has no job; the solver adds up the other chances, so as not to subtract.", steps.Thesis("equation 3.2")).
		Formula(`U = 1 - «p_0»`, w.CPUQueueDistribution[0]).Result(model.Share, "cpu_utilization")
}

func (w *working) flowSteps() {
	m, p := w.m, w.CPUQueueDistribution
	w.Add("I/O utilization", "Both servers pass the same requests, so their busy times are in the ratio r.", "Forced flow law").
		Formula(`U_{\text{I/O}} = \frac{«U»}{«r»}`, w.CPUUtilization, w.Intensity).Result(model.Share, "io_utilization")
	w.Add("Jobs at the CPU", "Each number n is weighted by its share pₙ of the time.", "").
		Formula(`\text{mean} = «\sum_n n\,p_n»`, steps.MeanCount(p)).Result(model.Jobs, "cpu_queue_mean").
		Tabulate([]model.Column{{Label: "n", Unit: model.Count}, tabulate.Column(metrics, "cpu_queue_distribution")}, len(p),
			func(n int) []float64 { return []float64{float64(n), p[n]} })
	w.Add("Throughput", "A busy CPU ends bursts at the rate 1/s₀, and the share 1 − q of them end a job.", steps.Thesis("equation 3.3")).
		Formula(`L = \frac{(1 - «q») \cdot «U»}{«s_0»}`, m.IOProbability, w.CPUUtilization, m.CPU.Mean()).Result(model.Rate, "throughput")
	w.Add("Residence time", "There are always N jobs inside, so Little's law gives the time that each stays.", steps.Thesis("equation 3.4")).
		Formula(`W = \frac{«N»}{«L»}`, m.Jobs, w.Throughput).Result(model.Time, "residence_time")
}

func (w *working) turnaroundSteps() {
	m := w.m
	if m.OutsideQueue == nil {
		return
	}
	w.Add("Turnaround time", "Little's law again, now with the K jobs that wait outside.", steps.Thesis("equation 4.16")).
		Formula(`T = \frac{«K» + «N»}{«L»}`, *m.OutsideQueue, m.Jobs, w.Throughput).Result(model.Time, "turnaround_time")
	if w.optimum == nil {
		return
	}
	curve := w.optimum.curve
	w.Add("Best number of jobs", "The steps above are repeated for each N, until no larger one can have a shorter turnaround.", steps.Thesis("section 4.6")).
		Formula(`N^* = \arg\min_N \frac{K + N}{U(N)}`).Result(model.Count, "best_jobs").
		Tabulate([]model.Column{{Label: "N", Unit: model.Count}, tabulate.Column(metrics, "cpu_utilization"), tabulate.Column(metrics, "turnaround_time")},
			min(len(curve), w.optimum.Jobs+2), func(i int) []float64 { return []float64{float64(i + 1), curve[i], m.turnaround(i+1, curve[i])} })
}

func (w *working) timeSteps() {
	m := w.m
	if w.eigenvalues != nil {
		w.Add("Slowest eigenvalue", "The start fades as a sum of N terms exp(vⱼ·t), and the relaxation time is −1 over the slowest vⱼ.", steps.Thesis("equation 2.17")).
			Formula(`v_1 = \frac{2}{\sqrt{«x» \cdot «s_1»}} \cdot \cos\left(\frac{\pi}{«N» + 1}\right) - \frac{1}{«x»} - \frac{1}{«s_1»}`, m.cpuTime(), m.IO.Mean(), m.Jobs).
			Result("", "eigenvalues", 0)
	}
	switch {
	case w.evolution != nil && w.eigenvalues != nil:
		w.Add("The queue over time", "The weights c depend on the start and can be huge with mixed signs, so the solver uses uniformization instead.", steps.Thesis("equation 2.20")).
			Formula(`p_n(t) = p_n + \sum_{j=1}^{N} c_{n,j}\,e^{v_j t}`).Table(w.transientTable())
	case w.evolution != nil:
		w.Add("The queue over time", "The chain of the queue and both laws' phases, fitted if need be, has the generator Q and is followed by uniformization.", "Kolmogorov's forward equations").
			Formula(`\pi(t) = \pi(0)\,e^{Qt}`).Table(w.transientTable())
	}
	if w.durations != [2]*Duration{} {
		w.Add("How much the times vary", "Each time ends at a departure, in a chain with the rates S that starts from α, the state just after an entry.", steps.Thesis("sections 3.4 and 3.5, as phase-type laws")).
			Formula(`P(\text{time} > t) = \alpha\,e^{St}\,\mathbf{1}`).Table(w.durationTable())
	}
}

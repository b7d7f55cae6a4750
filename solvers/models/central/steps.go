package central

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// working writes the worked solution. found is what the method left behind.
type working struct {
	steps.Work
	m     Model
	n     network
	s     Solution
	found queues
}

func workedSteps(m Model, s Solution, found queues, metrics model.Metrics) []model.Step {
	w := &working{steps.Work{Metrics: metrics}, m, m.network(m.Jobs), s, found}
	w.intensitySteps()
	if m.Paging != nil {
		w.pagingSteps()
	}
	if s.Method == ProductForm {
		w.productFormSteps()
	} else {
		w.chainSteps()
	}
	w.flowSteps()
	w.outlookStep()
	return w.Steps
}

// busiestDevice counts from 0, and is never the paging device.
func (w *working) busiestDevice() int {
	intensities := w.n.intensities[1:][:len(w.m.Devices)]
	return slices.Index(intensities, slices.Max(intensities))
}

func (w *working) intensitySteps() {
	m, names := w.m, w.m.serverNames()[1:]
	w.Add("Chance to leave", "A burst that is not followed by a request to any device ends the job.", "").
		Formula(`q_0 = 1 - («\sum_i q_i»)`, steps.Join(len(m.Devices), " + ", func(i int) string { return steps.Number(m.Devices[i].Probability) })).
		Gives(m.leaveProbability(), model.Probability)
	table := model.Table{Columns: []model.Column{{Label: "Device"}, {Label: "q", Unit: model.Probability}, {Label: "s", Unit: model.Time}, {Label: "r"}}}
	for i, device := range m.Devices {
		table.Rows = append(table.Rows, tabulate.Row(names[i], device.Probability, device.Service.Mean(), w.n.intensities[i+1]))
	}
	i := w.busiestDevice()
	w.Add("Intensities", "A burst of mean s₀ brings device i a service of mean sᵢ with chance qᵢ, as worked here for "+prose.Quote(names[i])+".", steps.Thesis("section 5.2")).
		Formula(`r_i = \frac{«q_i» \cdot «s_i»}{«s_0»}`, m.Devices[i].Probability, m.Devices[i].Service.Mean(), m.CPU.Mean()).
		Result("", "device_intensity", i).Table(table)
}

func (w *working) pagingSteps() {
	p, jobs := w.m.Paging, w.m.Jobs
	if c := p.Curve; c != nil {
		w.Add("Lifetime", "Each job has one Nth of the memory, and the fewer its pages, the less CPU time passes between its faults.", "").
			Formula(`\tau = «\tau_0» \cdot \left(\frac{«\text{memory}»}{«N» \cdot «\text{pages}»}\right)^{«k»}`, c.Lifetime, c.Memory, jobs, c.Pages, c.Exponent).
			Gives(p.lifetime(jobs), model.Time)
	}
	w.Add("Intensity of paging", "The paging device makes one transfer for each lifetime τ of CPU work, at this number of jobs.", steps.Thesis("section 5.6")).
		Formula(`r_{\text{paging}} = \frac{«s_{\text{paging}}»}{«\tau»}`, p.Service.Mean(), p.lifetime(jobs)).Gives(w.n.intensities[w.n.devices()], "")
}

func (w *working) flowSteps() {
	m, u, i := w.m, w.s.CPU.Utilization, w.busiestDevice()
	w.Add("Utilization of "+prose.Quote(m.serverNames()[i+1]), "Every device works rᵢ for each unit of time that the CPU works.", "Forced flow law").
		Formula(`U_i = «r_i» \cdot «U»`, w.n.intensities[i+1], u).Result(model.Share, "device_utilization", i)
	w.Add("Throughput", "A busy CPU ends bursts at the rate 1/s₀, and the share q₀ of them end a job.", steps.Thesis("equation 5.18")).
		Formula(`L = \frac{«q_0» \cdot «U»}{«s_0»}`, m.leaveProbability(), u, m.CPU.Mean()).Result(model.Rate, "throughput")
	w.Add("Residence time", "There are always N jobs inside, so Little's law gives the time that each stays.", steps.Thesis("equation 5.19")).
		Formula(`W = \frac{«N»}{«L»}`, m.Jobs, w.s.Throughput).Result(model.Time, "residence_time")
}

func (w *working) outlookStep() {
	if w.m.Paging == nil {
		w.Add("Limit with more jobs", "No server can be busy more than all the time, so the highest intensity, with the CPU's as 1, caps the CPU.", steps.Thesis("after equation 5.17")).
			Formula(`U_\infty = \frac{1}{«r_{\max}»}`, w.n.intensities[w.s.Bottleneck]).Result(model.Share, "cpu_utilization_limit")
		return
	}
	if best, curve := w.s.BestJobs, w.s.UtilizationByJobs; best > 0 {
		w.Add("Best number of jobs", "The steps above are repeated for each N with its own lifetime, since more jobs overlap more work but also fault more.", steps.Thesis("section 5.6")).
			Formula(`N^* = \arg\max_N U(N)`).Result(model.Count, "best_jobs").
			Tabulate([]model.Column{{Label: "N", Unit: model.Count}, {Label: "Lifetime", Unit: model.Time}, {Label: "U", Unit: model.Share}},
				min(len(curve), best+2), func(i int) []float64 { return []float64{float64(i + 1), w.m.Paging.lifetime(i + 1), curve[i]} })
	}
}

package jobmix

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

const equation3 = "Palacios 1972, equation 3"

// worked follows the class with the busiest processor, and the busiest channel. The others go the same way.
type worked struct {
	*steps.Work
	m Model
	s Solution
	system
	// stations has the processors and then the channels.
	stations []StationSolution
}

func newWorked(m Model, s Solution, metrics model.Metrics) worked {
	cpus := lists.Map(s.Classes, func(c ClassSolution) StationSolution { return c.CPU })
	return worked{&steps.Work{Metrics: metrics}, m, s, systemOf(m), slices.Concat(cpus, s.Channels)}
}

func (w worked) utilizations() []float64 {
	return lists.Map(w.stations, func(at StationSolution) float64 { return at.Utilization })
}

func workedSteps(m Model, s Solution, metrics model.Metrics) []model.Step {
	w, n := newWorked(m, s, metrics), len(m.Classes)
	loads := w.utilizations()
	i, k := floats.MaxIdx(loads[:n]), floats.MaxIdx(loads[n:])
	w.demandSteps(i, k)
	w.loadSteps(i, k)
	w.Add("Empty probability", "The stations behave as if independent, so their chances of being idle multiply.", equation3).
		Formula(`P_0 = «\prod_j (1 - \rho_j)»`, steps.Join(len(loads), ` \cdot `, func(j int) string { return "(1 - " + steps.Number(loads[j]) + ")" })).
		Result(model.Probability, "empty_probability")
	w.Add("Mean queue at "+m.stationName(i), "Each station's queue is geometric, like that of an M/M/1 queue at the same load.", equation3).
		Formula(`L_j = \frac{«\rho_j»}{1 - «\rho_j»}`, loads[i]).Result(model.Jobs, "cpu_queue_mean", i)
	w.totalSteps(true)
	w.Add("Response time of "+prose.Quote(m.className(i)), "An arrival finds the mean queue, which stretches its demand at its processor and at each channel.", "The arrival theorem").
		Formula(`R_i = «\sum_j D_{ij} (1 + L_j)»`, steps.Join(1+len(m.Channels), " + ", func(term int) string {
			j := n + term - 1
			if term == 0 {
				j = i
			}
			return fmt.Sprintf(`%s \cdot (1 + %s)`, steps.Number(w.demands[i][j]), steps.Number(w.stations[j].QueueMean))
		})).Result(model.Time, "response_time", i)
	w.Add("Largest stable rate", "Every load grows in proportion to the arrival rate, and "+m.stationName(floats.MaxIdx(loads))+" reaches 1 first.", "").
		Formula(`W_{\max} = \frac{«W»}{«\max_j \rho_j»}`, w.rate, slices.Max(loads)).Result(model.Rate, "max_arrival_rate")
	if s.State != nil {
		w.stateSteps()
	}
	return w.Steps
}

func (w worked) demandSteps(i, k int) {
	class, name := w.m.Classes[i], prose.Quote(w.m.className(i))
	w.Add("CPU demand of "+name, "Each burst is the last with the chance 1 − q, so a job has 1/(1 − q) bursts of mean B.", equation3).
		Formula(`D_{ii} = \frac{«B_i»}{1 - «q_i»}`, class.CPU.Mean(), class.IOProbability).Gives(w.demands[i][i], model.Time)
	w.Add("Demand of "+name+" at "+prose.Quote(w.m.channelName(k)), "A job makes q/(1 − q) requests, of which the share P go to this channel and take S each.", equation3).
		Formula(`D_{ik} = \frac{«q_i»}{1 - «q_i»} \cdot «P_{ik}» \cdot «S_k»`, class.IOProbability, class.ChannelProbabilities[k], w.m.Channels[k].Service.Mean()).
		Gives(w.demands[i][len(w.m.Classes)+k], model.Time)
	w.demandMatrix()
}

func (w worked) demandMatrix() {
	w.Add("All demands", "Each row is a class, and the columns are the processors and then the channels.", "").
		Formula(`D = ` + steps.Matrix(len(w.demands), len(w.stations), func(i, j int) float64 { return w.demands[i][j] }))
}

func (w worked) loadSteps(i, k int) {
	shares, n := w.m.shares(), len(w.m.Classes)
	w.Add("Utilization of "+w.m.stationName(i), "The class gets its share s of the arrival rate W, and each job brings its demand.", steps.UtilizationLaw).
		Formula(`\rho_i = «W» \cdot «s_i» \cdot «D_{ii}»`, w.rate, shares[i], w.demands[i][i]).Result(model.Share, "cpu_utilization", i)
	w.Add("Utilization of "+prose.Quote(w.m.channelName(k)), "All classes bring work to a channel.", steps.UtilizationLaw).
		Formula(`\rho_k = «W» \cdot («\sum_i s_i D_{ik}»)`, w.rate,
			steps.Products(n, func(i int) (x, y float64) { return shares[i], w.demands[i][n+k] })).
		Result(model.Share, "channel_utilization", k)
}

// totalSteps goes from the stations' queues to the overall response time.
func (w worked) totalSteps(jobsAreAResult bool) {
	table := model.Table{Columns: []model.Column{{Label: "Station"}, {Label: "Utilization ρ", Unit: model.Share}, {Label: "Mean queue L", Unit: model.Jobs}}}
	for j, label := range w.m.stationLabels() {
		table.Rows = append(table.Rows, tabulate.Row(label, w.stations[j].Utilization, w.stations[j].QueueMean))
	}
	jobs := w.Add("Jobs in the system", "Add the mean queues ρ/(1 − ρ) of all processors and channels.", "").
		Formula(`L = «\sum_j L_j»`, steps.Sum(lists.Map(w.stations, func(at StationSolution) float64 { return at.QueueMean }))).Table(table).Gives(w.s.JobsMean, model.Jobs)
	if jobsAreAResult {
		jobs.Result(model.Jobs, "jobs_mean")
	}
	w.Add("Response time", "The mean number present is the arrival rate times the mean stay.", steps.Little).
		Formula(`R = \frac{«L»}{«W»}`, w.s.JobsMean, w.rate).Result(model.Time, "overall_response_time")
}

func (w worked) stateSteps() {
	var factors, orders []string
	place := func(i, j, jobs int) {
		if jobs > 0 {
			factors = append(factors, fmt.Sprintf(`(%s)^{%d}`, steps.Number(w.s.Classes[i].Throughput*w.demands[i][j]), jobs))
		}
	}
	for i, class := range w.m.Classes {
		place(i, i, class.atCPU())
	}
	for k := range w.m.Channels {
		var counts []int
		total := 0
		for i, class := range w.m.Classes {
			if len(class.AtChannels) > 0 && class.AtChannels[k] > 0 {
				place(i, len(w.m.Classes)+k, class.AtChannels[k])
				counts, total = append(counts, class.AtChannels[k]), total+class.AtChannels[k]
			}
		}
		if len(counts) > 1 {
			orders = append(orders, fmt.Sprintf(`\frac{%d!}{%s}`, total, steps.Join(len(counts), ` \cdot `, func(i int) string { return fmt.Sprintf("%d!", counts[i]) })))
		}
	}
	w.Add("Probability of one order", "Each job multiplies the empty probability by its class's load at its station; the solver adds logarithms.", equation3).
		Formula(`P_{\text{ordered}} = «P_0» \cdot «\prod_{i,j} (W s_i D_{ij})^{n_{ij}}»`, w.s.EmptyProbability, product(factors)).Result(model.Probability, "ordered_state_probability")
	w.Add("Probability of the state", "All orders of the jobs at a channel are equally likely, and a multinomial coefficient counts them.", "").
		Formula(`P = «P_{\text{ordered}}» \cdot «\prod_k \frac{n_k!}{\prod_i n_{ik}!}»`, w.s.State.OrderedProbability, product(orders)).Result(model.Probability, "state_probability")
}

func product(factors []string) string {
	if len(factors) == 0 {
		return "1"
	}
	return steps.Join(len(factors), ` \cdot `, func(i int) string { return factors[i] })
}

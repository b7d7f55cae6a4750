package rigid

import (
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

func (m Model) limitSteps(w *steps.Work, limit saturation) {
	sizes, rates := m.sizes(), m.rates()
	if m.oneRate() {
		runs := m.freshRuns()
		table := model.Table{Columns: []model.Column{{Label: "Jobs that fit, j"}, {Label: "Chance q", Unit: model.Probability}}}
		for i, chance := range runs {
			table.Rows = append(table.Rows, tabulate.Row(strconv.Itoa(i+1), chance))
		}
		terms := steps.Join(len(runs), " + ", func(i int) string { return steps.Number(runs[i]) + "/" + strconv.Itoa(i+1) })
		w.Add("Stability limit", "Under an endless queue, a departure leaves j jobs in service with the chance q that exactly j fresh jobs fit, "+
			"and the next departure takes 1/(jμ) on average.", "").
			Formula(`\lambda_{\max} = \frac{«\mu»}{«\sum_j q_j / j»}`, rates[sizes.largest()-1], terms).Result(model.Rate, "max_arrival_rate").Table(table)
	} else {
		terms := steps.Products(len(limit.shares), func(i int) (x, y float64) {
			return limit.shares[i], limit.departures[i]
		})
		w.Add("Stability limit", "Under an endless queue the sets of sizes in service form a chain of their own, "+
			"in which set x has the share α of the time and ends jobs at the rate d.", "Neuts 1981, drift condition").
			Formula(`\lambda_{\max} = «\sum_x \alpha_x d_x»`, terms).Result(model.Rate, "max_arrival_rate")
	}
	occurring := sizes.occurring()
	work := steps.Join(len(occurring), " + ", func(i int) string {
		size := occurring[i]
		return steps.Number(sizes[size-1]) + ` \cdot ` + strconv.Itoa(size) + "/" + steps.Number(rates[size-1])
	})
	w.Add("Highest utilization", "A job of size k holds k servers for its run time, and what is left at the limit is lost to blocking.", steps.UtilizationLaw).
		Formula(`U_{\max} = \frac{«\lambda_{\max}»}{«c»} \cdot \left(«\sum_k p_k k / \mu_k»\right)`, limit.throughput, m.Servers, work).
		Result(model.Share, "max_utilization")
}

// serverSteps groups the states by their busy servers.
func (st steady) serverSteps(w *steps.Work) {
	all, blocked := make([]float64, st.servers+1), make([]float64, st.servers+1)
	add := func(jobs int, p []float64) {
		st.eachMix(jobs, p, func(x mix, chance float64) {
			if all[st.servers-x.free] += chance; x.jobs < jobs {
				blocked[st.servers-x.free] += chance
			}
		})
	}
	for jobs, p := range st.Boundary {
		add(jobs, p)
	}
	add(len(st.Boundary), st.Tail)
	table := model.Table{Title: "Busy servers", Columns: []model.Column{
		{Label: "Busy servers, b"}, {Label: "Probability", Unit: model.Probability}, {Label: "And a job waits", Unit: model.Probability},
	}}
	var used, lost []string
	for busy, chance := range all {
		if chance > 0 {
			table.Rows = append(table.Rows, tabulate.Row(strconv.Itoa(busy), chance, blocked[busy]))
		}
		used, lost = withTerm(used, busy, chance), withTerm(lost, st.servers-busy, blocked[busy])
	}
	w.Add("Utilization", "Adding up the states with b busy servers, over all levels, gives the distribution of b.", "").
		Formula(`U = \frac{«\sum_b b\, P(b)»}{«c»}`, sumOf(used), st.servers).Result(model.Share, "utilization").Table(table)
	w.Add("Lost capacity", "A free server is wasted only while the job at the head does not fit.", "").
		Formula(`\text{lost} = \frac{«\sum_b (c - b)\, P(b, \text{a job waits})»}{«c»}`, sumOf(lost), st.servers).Result(model.Share, "lost_capacity")
}

// withTerm appends count·chance in LaTeX, unless it is 0.
func withTerm(terms []string, count int, chance float64) []string {
	if count == 0 || chance == 0 {
		return terms
	}
	return append(terms, strconv.Itoa(count)+` \cdot `+steps.Number(chance))
}

func sumOf(terms []string) string {
	if terms == nil {
		return "0"
	}
	return steps.Join(len(terms), " + ", func(i int) string { return terms[i] })
}

// queueStep groups the terms of the mean queue by the number waiting.
func (st steady) queueStep(w *steps.Work) {
	top := len(st.Boundary) - 1
	chances := make([]float64, top+1)
	for jobs, p := range append(slices.Clip(st.Boundary), st.Tail) {
		st.eachMix(jobs, p, func(x mix, chance float64) { chances[min(jobs, top)-x.jobs] += chance })
	}
	var terms []string
	for waiting, chance := range chances {
		terms = withTerm(terms, waiting, chance)
	}
	w.Add("Jobs waiting", "Of the first "+strconv.Itoa(top)+" jobs present, q are not in service, and all of the excess H waits too.", "").
		Formula(`E(Q) = «\sum_q q\, P(q)» + «H»`, sumOf(terms), linalg.Sum(st.TailHeight)).Result(model.Jobs, "waiting_mean")
}

func (st steady) waitSteps(w *steps.Work, s Solution) {
	w.Add("Response time", "No job is lost, so they pass through at their arrival rate.", steps.Little).
		Formula(`E(T) = \frac{«E(N)»}{«\lambda»}`, s.JobsMean, st.stream.Rate).Result(model.Time, "response_time")
	st.queueStep(w)
	w.Add("Mean wait", "The queue alone obeys the same law; the solver gets this value by following the jobs ahead of an arrival until it starts.", steps.Little).
		Formula(`E(W) = \frac{«E(Q)»}{«\lambda»}`, s.WaitingMean, st.stream.Rate).Result(model.Time, "waiting_time")
	table := model.Table{Title: "Waits by size", Columns: []model.Column{
		{Label: "Size k"}, {Label: "Share of jobs", Unit: model.Probability}, {Label: "Chance to wait", Unit: model.Probability}, {Label: "Mean wait", Unit: model.Time},
	}}
	var terms []string
	for _, size := range st.sizes.occurring() {
		share, wait := st.sizes[size-1], s.WaitBySize[size-1]
		terms = append(terms, steps.Number(share)+` \cdot `+steps.Number(wait.Probability))
		table.Rows = append(table.Rows, tabulate.Row(strconv.Itoa(size), share, wait.Probability, wait.Mean))
	}
	w.Add("Chance to wait", "A job of size k waits if it finds another job waiting, or fewer than k servers free.", "").
		Formula(`P(W > 0) = «\sum_k p_k P(W_k > 0)»`, sumOf(terms)).Result(model.Probability, "wait_probability").Table(table)
}

package queue

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

// These are the steps of the methods that allow a general law.

const allen, pollaczek = "Allen 1990", "The Pollaczek–Khinchine formula"

func (w *working) noWaiting() {
	if finite(w.servers) {
		w.nobodyWaits("Arrivals and services are like clockwork and the load fits the servers, so one is always free in time.")
	} else {
		w.nobodyWaits("With unlimited servers every job starts at once.")
	}
}

func (w *working) allenCunneen(variability float64) {
	w.borrowedErlangC("The approximation keeps the chance of waiting of M/M/c.")
	w.Add("Variability", "An SCV is a variance over the squared mean, and those of the arrival gaps and the service count alike.", allen).
		Formula(`v = \frac{«C_a^2» + «C_s^2»}{2}`, w.Arrivals.SCV(), w.service.SCV()).Gives(variability, "")
	w.Add("Jobs waiting", "The line of M/M/c is scaled by the variability, which is exact for M/G/1 and an approximation otherwise.", allen).
		Formula(`L_q = «v» \cdot \frac{«P_w» \cdot «\rho»}{1 - «\rho»}`, variability, w.solution.WaitProbability, w.load()).Result(model.Jobs, "waiting_mean")
	w.serviceLevel = w.exponentialServiceLevel("The approximation takes a wait that is not 0 to be exponential, with the mean W over the chance of waiting.")
}

func (w *working) pollaczekKhinchine() {
	w.Add("Jobs that wait", "Poisson arrivals see time averages, so a job finds the server busy as often as it is busy.", "Wolff 1982").
		Formula(`P_w = «\rho»`, w.load()).Result(model.Share, "wait_probability")
	w.Add("Jobs waiting", "A job waits for the line and for the rest of the present service, which grows with the service's SCV, its variance over its squared mean.", pollaczek).
		Formula(`L_q = \frac{«\rho»^2 \cdot (1 + «C_s^2»)}{2 \cdot (1 - «\rho»)}`, w.load(), w.service.SCV()).Result(model.Jobs, "waiting_mean")
	why := "The wait is a geometric number of residual services Rᵢ, and the solver finds its distribution by inverting its Laplace transform."
	if _, phases := w.service.(law.PhaseType); phases {
		why = "The wait is a geometric number of residual services Rᵢ, which the solver follows phase by phase."
	}
	w.serviceLevel = func(target float64) steps.Step {
		return w.Add("Service level", why, pollaczek).
			Formula(`P(\text{wait} \le t) = (1 - «\rho») \sum_{k \ge 0} «\rho»^k P(R_1 + \cdots + R_k \le «t»)`, w.load(), target)
	}
}

func (w *working) crommelin(queue counts) {
	const source = "Crommelin 1932"
	jobs, endless := *w.solution.jobs, math.Inf(1)
	w.Add("The line, one service later", "In a time S all jobs in service leave and A jobs arrive, and the solver finds the steady chances qₙ of the line Q by a Fourier transform.", source).
		Formula(`Q' = \max(0,\ Q + A - «c»), \quad A \text{ Poisson with mean } «a»`, w.servers, w.offered()).
		Table(queue.table(series{"qₙ", model.Probability, queue.at}))
	w.Add("Chance of each count", "The jobs present are those that waited one service time ago, and the arrivals since.", source).
		Formula(`p_n = \sum_{j \le n} q_{n-j}\, e^{-«a»} \frac{«a»^j}{j!}`, w.offered()).Table(jobs.table(series{"pₙ", model.Probability, jobs.at}))
	step := w.Add("Jobs that wait", "Poisson arrivals see time averages, so a job waits with the chance of c jobs or more.", "Wolff 1982")
	if w.solution.WaitProbability > 0.1 {
		step.Formula(`P_w = 1 - \left(«\sum_{n<c} p_n»\right)`, jobs.sum(0, w.servers-1, jobs.term))
	} else {
		step.Formula(`P_w = «\sum_{n \ge c} p_n»`, jobs.sum(w.servers, endless, jobs.term))
	}
	step.Result(model.Share, "wait_probability")
	w.Add("Jobs waiting", "This is the mean of the line, which the solver takes from Spitzer's identity so that no tail is cut off.", source).
		Formula(`L_q = «\sum_n n\, q_n»`, queue.sum(1, endless, func(n int) string { return steps.Product(float64(n), queue.at(n)) })).Result(model.Jobs, "waiting_mean")
	w.serviceLevel = func(target float64) steps.Step {
		return w.Add("Service level", "With k the first whole number above t/S, a job starts by t if the line and the arrivals in kS − t do not fill k rounds of service.", "Franx 2001").
			Formula(`P(\text{wait} \le t) = P\left(Q + \text{Poisson}(«\lambda» \cdot («k» \cdot «S» - «t»)) < «k» \cdot «c»\right)`,
				w.rate, math.Floor(target/w.mean)+1, w.mean, target, w.servers)
	}
}

// countsFound is the chain of the counts that arrivals find in G/M/c.
func (w *working) countsFound(found counts) {
	w.Add("Counts that arrivals find", "With Dᵢ the jobs left at the next arrival after one that finds i, the chances qₙ balance the crossings "+
		"between n and n + 1, from the top down.", "The embedded chain of Kendall 1953").
		Formula(`q_n\, P(D_n > n) = \sum_{i>n} q_i\, P(D_i \le n)`).Table(found.table(series{"qₙ", model.Probability, found.at}))
}

func (w *working) arrivalChain(seen counts, sigma float64) {
	step := w.Add("Ratio of the tail", "From c on each count is found σ times as often as the one before, where σ is the root below 1 "+
		"of this equation in the gap G between arrivals.", "Kendall 1953")
	const exponent = `«c» \cdot (1 - «\sigma»)`
	switch name, scv := letter(w.process.Gap), w.Arrivals.SCV(); name[0] {
	case 'D':
		step.Formula(`\sigma = E\left[e^{-c(1-\sigma)G/S}\right] = e^{-`+exponent+` / «a»}`, w.servers, sigma, w.offered())
	case 'M', 'E':
		step.Formula(`\sigma = E\left[e^{-c(1-\sigma)G/S}\right] = \left(1 + \frac{`+exponent+`}{«k» \cdot «a»}\right)^{-«k»}`,
			w.servers, sigma, math.Round(1/scv), w.offered())
	default:
		step.Formula(`\sigma = E\left[e^{-`+exponent+` \cdot G / «S»}\right]`, w.servers, sigma, w.mean)
	}
	step.Gives(sigma, "")
	w.countsFound(seen)
	w.Add("Jobs that wait", "A job waits if it finds c jobs or more.", "The geometric series").
		Formula(`P_w = \frac{«q_c»}{1 - «\sigma»}`, seen.at(seen.last()), sigma).Result(model.Share, "wait_probability")
	w.geometricLine(`«\sigma»`, sigma, "A job that waits needs 1/(1 − σ) departures on average, which come at the rate c/S.")
}

func (w *working) finiteArrivalChain() {
	found := counts{chances: make([]float64, int(w.places)+1)}
	for n := range found.chances {
		found.chances[n] = w.arrivingAt(n) / w.rate
	}
	w.countsFound(found)
	w.Add("Chance of each count", "Arrivals raise the count to n as often as departures lower it from n, and p₀ is the share of the time left over.", "Level crossing").
		Formula(`p_n = \frac{«a» \cdot q_{n-1}}{\min(n, «c»)}`, w.offered(), w.servers)
	w.fromCounts(`\lambda\, q_n`)
}

func (w *working) departureChain(arrivals law.Events) {
	const source = "The embedded chain of Kendall 1953"
	left := w.o.found
	w.Add("A service with no arrival", "Only then does a departure leave fewer jobs than the one before; A counts the arrivals in a service X.", source).
		Formula(`P(A = 0) = E\left[e^{-«\lambda» \cdot X}\right]`, w.rate).Gives(arrivals.None, model.Probability)
	w.Add("Counts that departures leave", "The chances dₙ balance the crossings between n − 1 and n, and add up to 1 over the counts below K.", source).
		Formula(`d_n\, P(A = 0) = d_0\, P(A \ge n) + \sum_{0<i<n} d_i\, P(A \ge n - i + 1)`).
		Table(left.table(series{"P(A ≥ n)", model.Probability, func(n int) float64 { return arrivals.AtLeast[n] }}, series{"dₙ", model.Probability, left.at}))
	w.Add("Chance of no jobs", "Admitted jobs find what departures leave, so each pₙ below K is dₙ over this same sum, and p_K is the rest.", "Level crossing").
		Formula(`p_0 = \frac{«d_0»}{«d_0» + «a»}`, left.at(0), w.offered()).Result(model.Share, "empty_probability")
	w.fromCounts(`\lambda\, p_n`)
}

package queue

import (
	"fmt"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// mostDrawn is how many states of a line fit in the pane.
	mostDrawn = 7
	// leastBase is the least chance of an empty system from which the weights start, as in a textbook.
	leastBase = 1e-12
)

func (w *working) birthDeath(jobs counts) {
	w.birthDeathRates(jobs)
	w.birthDeathChances(jobs)
	w.fromCounts(`\lambda_n\, p_n`)
}

func (w *working) birthDeathRates(jobs counts) {
	up, down := `«\lambda»`, `\frac{\min(n, «c»)}{«S»}`
	values := []any{w.rate, w.servers, w.mean}
	if finite(w.sources) {
		up, values = `(«N» - n) \cdot «\lambda»`, append([]any{w.sources}, values...)
	}
	if w.impatience > 0 {
		down, values = down+` + \max(0, n - «c») \cdot «\theta»`, append(values, w.impatience)
	}
	why, source := "The number of jobs n rises by one at the rate λₙ and falls by one at the rate μₙ.", "The birth-death process"
	if w.solution.Method != BirthDeath {
		why = "Start from M/M/c with the same load, where the number of jobs n rises at the rate λₙ and falls at the rate μₙ."
	} else if !w.exponential() || !w.poisson() {
		why, source = "Only the means of the laws matter in this queue, so n may be taken to rise at the rate λₙ and fall at the rate μₙ.", "Insensitivity"
	}
	step := w.Add("Rates up and down", why, source).Formula(`(\lambda_n,\ \mu_n) = \left(`+up+`,\ `+down+`\right)`, values...)
	if jobs.at(0) < leastBase {
		return
	}
	chain := steps.Chain{Drawn: mostDrawn}
	for n := range int(min(w.places, mostDrawn)) + 1 {
		chain.Names, chain.Probabilities = append(chain.Names, strconv.Itoa(n)), append(chain.Probabilities, jobs.at(n))
		if n > 0 {
			chain.Moves = append(chain.Moves,
				steps.Move{From: n - 1, To: n, Weight: w.rateAt(float64(n - 1))}, steps.Move{From: n, To: n - 1, Weight: w.departureRate(float64(n))})
		}
	}
	step.Chain(chain)
}

// birthDeathChances goes from the rates to the chances, and returns the count whose weight is 1.
func (w *working) birthDeathChances(jobs counts) (base int) {
	why := "The flows between n − 1 and n balance, which gives each count a weight in proportion to its probability."
	if jobs.at(0) < leastBase {
		base = jobs.peak()
		why = "The flows between n − 1 and n balance, and the weights start from the likeliest count so that none overflows."
	}
	weight := func(n int) float64 { return jobs.at(n) / jobs.at(base) }
	w.Add("Weight of each count", why, "The balance equations").
		Formula(fmt.Sprintf(`w_{%d} = 1, \quad w_n = w_{n-1} \frac{\lambda_{n-1}}{\mu_n}`, base)).
		Table(jobs.table(
			series{"λₙ", model.Rate, func(n int) float64 { return w.rateAt(float64(n)) }},
			series{"μₙ", model.Rate, func(n int) float64 { return w.departureRate(float64(n)) }},
			series{"wₙ", "", weight}))
	term := func(n int) string { return steps.Number(weight(n)) }
	title, left := "Chance of "+model.FormatCount(float64(base))+" jobs", fmt.Sprintf(`p_{%d} = `, base)
	var step steps.Step
	if w.unbounded() {
		step = w.Add(title, "The probabilities add up to 1, and from c on each weight is ρ times the one before.", "The geometric series").
			Formula(left+`\left(«\sum_{n<c} w_n» + \frac{«w_c»}{1 - «\rho»}\right)^{-1}`, jobs.sum(0, w.servers-1, term), weight(int(w.servers)), w.load())
	} else {
		step = w.Add(title, "The probabilities add up to 1, so each is its weight over the sum of the weights.", "").
			Formula(left+`\frac{1}{«\sum_n w_n»}`, jobs.sum(0, w.places, term))
	}
	if step.Gives(jobs.at(base), model.Probability); base == 0 && w.solution.Method == BirthDeath {
		step.Result(model.Share, "empty_probability")
	}
	return base
}

// erlangFormula ends in the chance of waiting in M/M/c.
func (w *working) erlangFormula(jobs counts, why string) steps.Step {
	w.birthDeathRates(jobs)
	base := w.birthDeathChances(jobs)
	return w.Add("Jobs that wait", why, "Erlang's C formula").
		Formula(fmt.Sprintf(`P_w = \frac{«w_c» \cdot «p_{%d}»}{1 - «\rho»}`, base), jobs.at(int(w.servers))/jobs.at(base), jobs.at(base), w.load())
}

// borrowedErlangC is for the methods that take their chance of waiting from M/M/c.
func (w *working) borrowedErlangC(why string) {
	if w.servers == 1 {
		w.Add("Jobs that wait", why, "Erlang's C formula, for one server").Formula(`P_w = «\rho»`, w.load()).Result(model.Share, "wait_probability")
		return
	}
	w.erlangFormula(w.birthDeathCounts(), why).Result(model.Share, "wait_probability")
}

func (w *working) erlangDelay(jobs counts) {
	w.erlangFormula(jobs, "Poisson arrivals see time averages, so a job finds all servers busy with the chance of c jobs or more.").
		Result(model.Share, "wait_probability")
	w.geometricLine(`«\rho»`, w.load(), "While all servers are busy the line is geometric with the ratio ρ, so its mean is ρ/(1 − ρ).")
}

// geometricLine is for a queue in which arrivals find each longer line less often by the given ratio.
func (w *working) geometricLine(symbol string, ratio float64, why string) {
	s := w.solution
	w.Add("Jobs waiting", why, "The geometric series").
		Formula(`L_q = \frac{«P_w» \cdot «\rho»}{1 - `+symbol+`}`, s.WaitProbability, w.load(), ratio).Result(model.Jobs, "waiting_mean")
	w.serviceLevel = w.exponentialServiceLevel("A geometric number of exponential departures makes a wait that is exponential too, with the mean W over the chance of waiting.")
}

func (w *working) exponentialServiceLevel(why string) func(float64) steps.Step {
	return func(target float64) steps.Step {
		s := w.solution
		if s.WaitingTime == 0 {
			return w.Add("Service level", "The chance of a longer wait is too small to hold in a number.", "").Formula(`P(\text{wait} \le t) = 1`)
		}
		return w.Add("Service level", why, "The exponential distribution").
			Formula(`P(\text{wait} \le t) = 1 - «P_w» \cdot e^{-«t» \cdot «P_w» / «W»}`, s.WaitProbability, target, s.WaitingTime)
	}
}

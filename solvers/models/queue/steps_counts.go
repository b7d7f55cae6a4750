package queue

import (
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

// mostRows is how many counts a step's table lists.
const mostRows = 20

// series is a column of a table of counts.
type series struct {
	label string
	unit  model.Unit
	at    func(n int) float64
}

// shown returns the counts that matter to a sum: all of a short list, and the likely part of a long one.
func (c counts) shown() (low, high int) {
	if len(c.chances) <= mostRows {
		return c.first, c.last()
	}
	low, high = c.span(1e-9)
	if low < mostRows {
		low = c.first
	}
	return low, min(c.last(), max(high, low+mostRows-1))
}

func (c counts) peak() int {
	peak := c.first
	for i, chance := range c.chances {
		if chance > c.at(peak) {
			peak = c.first + i
		}
	}
	return peak
}

// table lists the counts, or those around the likeliest.
func (c counts) table(columns ...series) model.Table {
	low, high := c.shown()
	table := model.Table{Columns: []model.Column{{Label: "n"}}}
	if high-low >= mostRows {
		low = max(low, min(c.peak()-mostRows/2, high-mostRows+1))
		high = low + mostRows - 1
	}
	if low > 0 || high < c.last() {
		table.Note = "Only the counts near the likeliest are listed."
	}
	for _, column := range columns {
		table.Columns = append(table.Columns, model.Column{Label: column.label, Unit: column.unit})
	}
	for n := low; n <= high; n++ {
		row := []model.Cell{model.TextCell(model.FormatCount(float64(n)))}
		for _, column := range columns {
			row = append(row, model.NumberCell(column.at(n)))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// sum writes the terms for the counts from one to another, of which it leaves out those too unlikely to matter.
func (c counts) sum(from, to float64, term func(n int) string) string {
	low, high := c.shown()
	first, last := max(from, float64(low)), min(to, float64(c.last()))
	if first > last {
		return "0"
	}
	last = min(last, max(float64(high), first+mostRows))
	if peak := c.peak(); last-first >= mostRows && float64(peak-2) > first && float64(peak+2) < last {
		// The ends of such a sum are its smallest terms.
		return `\cdots + ` + steps.Join(3, " + ", func(i int) string { return term(peak - 1 + i) }) + ` + \cdots`
	}
	text := steps.Join(int(last-first)+1, " + ", func(i int) string { return term(int(first) + i) })
	if c.logDecay != 0 && to > last {
		text += ` + \cdots`
	}
	return text
}

func (c counts) term(n int) string { return steps.Number(c.at(n)) }

// arrivingAt is the rate of the arrivals that find n jobs.
func (w *working) arrivingAt(n int) float64 {
	if float64(n) == w.places {
		return w.o.lost
	}
	return w.o.found.at(n) * w.o.admitted
}

// fromCounts goes from the chance of each count to the mean queue. rate is the method's formula for arrivingAt.
func (w *working) fromCounts(rate string) {
	jobs := *w.solution.jobs
	w.Add("What arrivals find", "With pₙ the share of the time with n jobs, rₙ is the rate of the arrivals that find n jobs.", "").
		Formula(`r_n = ` + rate).Table(jobs.table(series{"pₙ", model.Probability, jobs.at}, series{"rₙ", model.Rate, w.arrivingAt}))
	w.admissions(jobs)
	if finite(w.servers) {
		w.Add("Busy servers", "With n jobs present, n servers are busy, or all c of them.", "").
			Formula(`B = «\sum_n \min(n, c)\, p_n»`, jobs.sum(1, w.places, func(n int) string { return steps.Product(w.busyAt(float64(n)), jobs.at(n)) })).
			Gives(w.solution.BusyMean, "")
		w.Add("Utilization", "The c servers are alike, so they share the work evenly.", "").
			Formula(`U = \frac{«B»}{«c»}`, w.solution.BusyMean, w.servers).Result(model.Share, "utilization")
	} else if w.turnsAway() {
		w.Add("Busy servers", "Each admitted job holds a server of its own for a mean time S.", steps.Little).
			Formula(`B = «\lambda_a» \cdot «S»`, w.o.admitted, w.mean).Gives(w.solution.BusyMean, "")
	}
	if w.canWait() {
		w.line(jobs)
	} else {
		w.nobodyWaits("There is a server for every job that is admitted.")
	}
}

func (w *working) arrivingTerm(n int) string { return steps.Number(w.arrivingAt(n)) }

func (w *working) admissions(jobs counts) {
	if !w.turnsAway() {
		return
	}
	w.Add("Admitted jobs", "A job is admitted if it finds fewer than K jobs, the most that can be present.", "").
		Formula(`\lambda_a = «\sum_{n<K} r_n»`, jobs.sum(0, w.places-1, w.arrivingTerm)).Gives(w.o.admitted, model.Rate)
	if w.places < w.sources {
		w.Add("Jobs lost", "The arrivals that find all K places taken are lost.", "").
			Formula(`P_{\text{loss}} = \frac{«r_K»}{«\lambda_a» + «r_K»}`, w.o.lost, w.o.admitted).Result(model.Share, "loss_probability")
	}
}

func (w *working) line(jobs counts) {
	delayed := `«\sum_{n \ge c} r_n»`
	if w.turnsAway() {
		delayed = `«\sum_{c \le n < K} r_n»`
	}
	w.Add("Jobs that wait", "An admitted job has no server to itself if it finds c jobs or more.", "").
		Formula(`P_w = \frac{`+delayed+`}{`+w.admittedSymbol()+`}`, jobs.sum(w.servers, w.places-1, w.arrivingTerm), w.o.admitted).
		Result(model.Share, "wait_probability")
	w.Add("Jobs waiting", "With n jobs present, those beyond the c servers count as waiting.", "").
		Formula(`L_q = «\sum_{n>c} (n - c)\, p_n»`, jobs.sum(w.servers+1, w.places, func(n int) string { return steps.Product(w.waitingAt(float64(n)), jobs.at(n)) })).
		Result(model.Jobs, "waiting_mean")
	if w.impatience > 0 {
		w.Add("Jobs that give up", "Each waiting job gives up at the rate θ, which is 1 over its mean patience.", "Palm 1957").
			Formula(`P_{\text{gave up}} = \frac{«\theta» \cdot «L_q»}{«\sum_n r_n»}`, w.impatience, w.solution.WaitingMean, w.o.admitted+w.o.lost).
			Result(model.Share, "abandon_probability")
	}
	w.serviceLevel = w.stagedServiceLevel
}

// stagedServiceLevel is for exponential service, where a wait is one stage for each departure that a job needs.
func (w *working) stagedServiceLevel(target float64) steps.Step {
	const start = `P(\text{wait} \le t) = 1 - `
	if w.impatience > 0 {
		return w.Add("Service level", "A wait outlasts t if the job's patience does, and so does Vₙ, the sum of exponential stages "+
			"of the rates c/S + jθ for j from 0 to n − c.", "Palm 1957").
			Formula(start+`e^{-«\theta» \cdot «t»} \sum_{n \ge «c»} \frac{r_n}{`+w.admittedSymbol()+`} P(V_n > «t»)`, w.impatience, target, w.servers, w.o.admitted)
	}
	return w.Add("Service level", "A job that finds n jobs still waits at time t if at most n − c have left, and departures are Poisson while it waits.", "The Erlang distribution").
		Formula(start+`\sum_{n \ge «c»} \frac{r_n}{«\lambda_a»} P\left(\text{Poisson}\left(\frac{«c» \cdot «t»}{«S»}\right) \le n - «c»\right)`,
			w.servers, w.o.admitted, target, w.mean)
}

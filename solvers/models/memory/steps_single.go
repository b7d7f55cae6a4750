package memory

import (
	"fmt"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/wide"
	"github.com/queuelab/queuelab/solvers/model"
)

// leastShown is the least probability that later steps divide by or draw.
const leastShown = 1e-200

// alone shows the class solved by itself. rate is the symbol of its rates.
func (w worked) alone(rate string) {
	s, name := w.answer[w.class].last, prose.Quote(w.className(w.class))
	outside, load := s.terminals-s.slots, steps.Number(s.load())
	w.Add("Load of one terminal of "+name, "While all M slots are taken, jobs finish at a constant rate, and each thinking terminal submits at the rate λ.", section2).
		Formula(`x = \frac{«\lambda»}{«`+rate+`(M)»}`, s.submitting, s.rates[s.slots]).Gives(s.load(), "")
	r := wide.One.Over(s.crowding)
	terms := steps.Join(outside+1, " + ", func(k int) string {
		switch k {
		case 0:
			return "1"
		case 1:
			return fmt.Sprintf(`%d \cdot %s`, outside, load)
		}
		return fmt.Sprintf(`\tfrac{%d!}{%d!} \cdot (%s)^{%d}`, outside, outside-k, load, k)
	})
	w.Add("Chance that none waits when memory is full", "The k jobs outside a full memory form a single-server queue with N − M sources, and r is its chance of being empty.", section2).
		Formula(`r = \frac{1}{«\sum_{k=0}^{N-M} \frac{(N-M)!}{(N-M-k)!}\, x^k»}`, terms).Gives(r, model.Probability)
	columns := []model.Column{
		{Label: "m", Unit: model.Count}, {Label: "(N − m)λ", Unit: model.Rate}, {Label: rate + "(m)", Unit: model.Rate}, {Label: "p(m)", Unit: model.Probability},
	}
	step := w.Add("Jobs of "+name+" in memory", "The flows between neighbouring states balance and the chances add up to 1; a full memory loses a job only if none waits to replace it.", section2).
		Formula(`p(m) = p(m-1)\, \frac{(N - m + 1) \lambda}{`+rate+`(m)},\quad \text{with } r\, `+rate+`(M) \text{ at } m = M`).
		Tabulate(columns, s.slots+1, func(m int) []float64 { return []float64{float64(m), s.arriving(m), s.rates[m], s.chances[m]} })
	if r > leastShown && s.chances[0] > leastShown {
		step.Chain(s.chain(r))
	}
	if outside > 0 && w.solution.Cycle == 0 && r > leastShown {
		w.Add("Chance that one job of "+name+" waits", "Jobs wait only while memory is full, and each p(k) takes its own term of the sum in r.", section2).
			Formula(`p(k{=}1) = «p(M)» \cdot «r» \cdot «(N - M)» \cdot «x»`, s.chances[s.slots], r, outside, s.load()).Result(model.Probability, "waiting_distribution", w.class, 1)
	}
	w.throughputAlone(s, rate)
}

func (w worked) throughputAlone(s *single, rate string) {
	title := "Throughput of " + prose.Quote(w.className(w.class))
	if cycle := w.solution.Cycle; cycle > 0 {
		passes := w.solution.Trace[len(w.solution.Trace)-cycle:]
		w.Add(title, "The iteration runs in a cycle, so this and the distributions below are means over its passes, each solved as above.", "").
			Formula(`\theta = \frac{«\sum_t \theta_t»}{«T»}`, steps.Sum(lists.Map(passes, func(pass Iteration) float64 { return pass.Throughput[w.class] })), cycle).
			Result(model.Rate, "throughput", w.class)
		return
	}
	w.Add(title, "Weigh the rate in each state of memory by its probability.", section2).
		Formula(`\theta = «\sum_m p(m)\, `+rate+`(m)»`, steps.Products(s.slots, func(i int) (x, y float64) { return s.chances[i+1], s.rates[i+1] })).
		Result(model.Rate, "throughput", w.class)
}

// arriving is the rate of submissions with m jobs present.
func (s source) arriving(m int) float64 { return float64(s.terminals-m) * s.submitting }

// chain returns the start of the queue of Figure 4.
func (s *single) chain(r float64) steps.Chain {
	var c steps.Chain
	for m := range min(s.slots, statemap.MostStates) + 1 {
		c.Names, c.Probabilities = append(c.Names, strconv.Itoa(m)), append(c.Probabilities, s.chances[m])
		if m == 0 {
			continue
		}
		leaving := s.rates[m]
		if m == s.slots {
			leaving *= r
		}
		c.Moves = append(c.Moves, steps.Move{From: m - 1, To: m, Weight: s.arriving(m - 1)}, steps.Move{From: m, To: m - 1, Weight: leaving})
	}
	return c
}

package memory

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// manifold shows how the outermost class gets its rate at a full memory.
func (w worked) manifold() {
	second, outer := w.order()[1], w.answer[w.class].last
	inner, name, innerName := w.answer[second], prose.Quote(w.className(w.class)), prose.Quote(w.className(second))
	why := fmt.Sprintf("With %s held at %d in memory, %s is solved as a lone class, by the method of the later steps", name, outer.slots, innerName)
	if len(w.Classes) > 2 {
		why += "; its rates are already averaged over the classes after it"
	}
	columns := []model.Column{
		{Label: "Jobs of " + innerName, Unit: model.Count}, {Label: "Their rate", Unit: model.Rate}, {Label: "Probability", Unit: model.Probability}, {Label: "Rate w of " + name, Unit: model.Rate},
	}
	chances := inner.last.chances
	w.Add("Hold "+name+" still", why+".", section2).Formula(`p(m_1, m_2) = p(m_2 \mid m_1)\, p(m_1)`).
		Tabulate(columns, len(chances), func(m int) []float64 {
			return []float64{float64(m), inner.last.rates[m], chances[m], inner.outer[m][0]}
		})
	w.Add("Equivalent rate of "+name, "Average its rate over the inner class, and do the same for each smaller number in memory.", section2).
		Formula(`u(M) = «\sum_{m_2} p(m_2 \mid M)\, w(M, m_2)»`,
			steps.Products(len(chances), func(m int) (x, y float64) { return chances[m], inner.outer[m][0] })).
		Gives(outer.rates[outer.slots], model.Rate)
}

func (w worked) iterations() {
	table, sources := model.Table{Columns: []model.Column{{Label: "Iteration"}}, Rows: [][]model.Cell{tabulate.Row("Start")}}, w.sources()
	for _, i := range w.shownClasses() {
		table.Columns, table.Rows[0] = append(table.Columns, model.Column{Label: w.className(i)}), append(table.Rows[0], model.TextCell(strconv.Itoa(sources[i].slots)))
	}
	for n, pass := range w.solution.Trace {
		table.Rows = append(table.Rows, append(tabulate.Row(strconv.Itoa(n+1)), lists.Map(w.shownClasses(), pass.cell)...))
	}
	w.Add("Hold the other classes at their means", "Each class is solved alone with the others at their rounded mean jobs in memory, until those repeat; the next steps show the last solve of "+prose.Quote(w.className(w.class))+".", section3).
		Formula(`v(m) = v_i(m_1^*, \ldots, m, \ldots, m_c^*),\quad m_j^* = \text{round}(\bar m_j)`).Table(table)
}

func (w worked) wholeChain() {
	c, class := newChain(w.sources(), w.table), w.solution.Classes[w.class]
	step := w.Add("The chain on the jobs present",
		"A state has each class's jobs n that are not thinking, of which m = min(n, M) are in memory; the flows balance in all "+prose.Count(c.states, "state")+".", section1).
		Formula(`n \to n + 1_i \text{ at } (N_i - n_i) \lambda_i,\quad n \to n - 1_i \text{ at } v_i(m)`)
	if joint := w.answer[0].joint; joint != nil && joint[0] > leastShown && (len(c.sources) == 2 || c.states <= statemap.MostStates) {
		step.Chain(c.corner(joint))
	}
	w.Add("Jobs of "+prose.Quote(w.className(w.class))+" in memory", "Add the probabilities π of the states with m in memory, and likewise of those with k = n − m waiting.", "").
		Formula(`p(m) = \sum_{n :\, m_i = m} \pi(n)`).
		Tabulate([]model.Column{{Label: "m", Unit: model.Count}, {Label: "p(m)", Unit: model.Probability}}, len(class.InMemory),
			func(m int) []float64 { return []float64{float64(m), class.InMemory[m]} })
	w.Add("Throughput of "+prose.Quote(w.className(w.class)), "Weigh the class's rate in each state by the state's probability.", "").
		Formula(`\theta = \sum_n \pi(n)\, v_i(m)`).Result(model.Rate, "throughput", w.class)
}

// corner returns the states nearest to the empty one, and their neighbours.
func (c chain) corner(joint []float64) steps.Chain {
	const cornerStates = 6
	drawn, states, moves := steps.Chain{Drawn: c.states}, []int{0}, c.markov().Moves
	if c.states > statemap.MostStates {
		drawn.Drawn = cornerStates
	}
	for from := 0; from < len(states); from++ {
		for _, move := range moves(nil, states[from]) {
			if from < drawn.Drawn && !slices.Contains(states, move.To) {
				states = append(states, move.To)
			}
			if to := slices.Index(states, move.To); to >= 0 {
				drawn.Moves = append(drawn.Moves, steps.Move{From: from, To: to, Weight: move.Weight})
			}
		}
		present, _ := c.decode(states[from])
		drawn.Names, drawn.Probabilities = append(drawn.Names, "("+strings.Join(lists.Map(present, strconv.Itoa), ", ")+")"), append(drawn.Probabilities, joint[states[from]])
	}
	return drawn
}

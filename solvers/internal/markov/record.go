package markov

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/wide"
)

// pageSize is the most inflows on a page. Pages spare the copying that one growing slice would need.
const pageSize = 1 << 16

// record keeps the balance equation of each eliminated state, in terms of the states that outlived it.
type record struct {
	states    int
	equations []equation
	pages     []page
	// pending counts the inflows of the state being eliminated.
	pending int32
}

type equation struct {
	state, inflows int32
	outflow        float64
}

type page struct {
	sources []int32
	weights []float64
}

func newRecord(states int) *record {
	return &record{states: states, equations: make([]equation, 0, states), pages: make([]page, 1)}
}

func (r *record) addInflow(source int32, weight float64) {
	if len(r.pages[len(r.pages)-1].sources) == pageSize {
		r.pages = append(r.pages, page{make([]int32, 0, pageSize), make([]float64, 0, pageSize)})
	}
	p := &r.pages[len(r.pages)-1]
	p.sources, p.weights = append(p.sources, source), append(p.weights, weight)
	r.pending++
}

func (r *record) addState(state int32, outflow float64) {
	r.equations = append(r.equations, equation{state, r.pending, outflow})
	r.pending = 0
}

func (r *record) popInflow() (source int32, weight float64) {
	if len(r.pages[len(r.pages)-1].sources) == 0 {
		r.pages = r.pages[:len(r.pages)-1]
	}
	p := &r.pages[len(r.pages)-1]
	top := len(p.sources) - 1
	source, weight = p.sources[top], p.weights[top]
	p.sources, p.weights = p.sources[:top], p.weights[:top]
	return source, weight
}

// distribution solves the equations back from the state that was left, and uses up the record.
// A likely state may follow from one that is too rare for float64. longest bounds the mean time back to the last state.
func (r *record) distribution(last int32) (p []float64, longest float64) {
	weights, total := make([]wide.Number, r.states), wide.One
	stays := make([]float64, r.states) // with one more entry into every state
	weights[last] = total
	for _, balance := range slices.Backward(r.equations) {
		inflow, entries := wide.Number{}, 1.0
		for range balance.inflows {
			source, weight := r.popInflow()
			wide.AddProduct(&inflow, weights[source], wide.Of(weight))
			entries += stays[source] * weight
		}
		weights[balance.state] = inflow.Div(wide.Of(balance.outflow))
		stays[balance.state] = entries / balance.outflow
		total, longest = total.Plus(weights[balance.state]), longest+stays[balance.state]
	}
	p = stays
	for state, weight := range weights {
		p[state] = weight.Div(total).Float()
	}
	return p, longest
}

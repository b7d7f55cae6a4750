package markov

import (
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	// pageSize is the most inflows on a page. Pages spare the copying that one growing slice would need.
	pageSize = 1 << 16
	// largest is how far a weight may pass the first before all are scaled down.
	largest = 1e150
)

// record keeps the balance equation of each eliminated state, in terms of the states that outlived it.
type record struct {
	states    int
	equations []equation
	pages     []page
	// pending counts the inflows of the state being eliminated.
	pending int32
	// last is the state that was left.
	last int32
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

// distribution solves the equations from the last to the first, and uses up the record.
func (r *record) distribution() []float64 {
	p := make([]float64, r.states)
	p[r.last] = 1
	for _, balance := range slices.Backward(r.equations) {
		inflow := 0.0
		for range balance.inflows {
			source, weight := r.popInflow()
			inflow += p[source] * weight
		}
		if inflow > largest*balance.outflow {
			floats.Scale(balance.outflow/inflow, p)
			inflow = balance.outflow
		}
		p[balance.state] = inflow / balance.outflow
	}
	floats.Scale(1/floats.Sum(p), p)
	return p
}

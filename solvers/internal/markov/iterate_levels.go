package markov

import "github.com/queuelab/queuelab/solvers/internal/linalg"

// Link is a move of a sparse chain, without its rate. From and To differ.
type Link struct{ From, To int32 }

// Multilevel improves estimates of a sparse chain's steady state by aggregation.
// States with strong flows between them are merged, again and again. Gauss-Seidel
// sweeps settle each level, and the levels above move probability over long
// distances and across weak links. Nothing is subtracted, so stiffness does no harm.
type Multilevel struct {
	finest *level
	// slots has each link's place in the finest level.
	slots []int32
}

// level is a chain, stored by the moves into each state.
type level struct {
	// The moves into state j are those from starts[j] to starts[j+1].
	starts, sources []int32
	rates           []float64
	// leaving is each state's total rate.
	leaving []float64
	// places is nil unless the states lie in layers.
	places []Place

	coarser *level
	// groups has each state's number in the coarser level, and merged each move's, or -1 within a group.
	groups, merged []int32
	// masses is the coarser level's estimate.
	masses []float64
	// visits is how often a cycle goes to the coarser level.
	visits int
}

// NewMultilevel returns the solver for an irreducible chain. Call [Multilevel.SetRates] next.
func NewMultilevel(states int, links []Link) *Multilevel {
	starts, slots := bucket(states, len(links), func(k int) int32 { return links[k].To })
	sources := make([]int32, len(links))
	for k, link := range links {
		sources[slots[k]] = link.From
	}
	return &Multilevel{finest: newLevel(starts, sources), slots: slots}
}

func newLevel(starts, sources []int32) *level {
	return &level{starts: starts, sources: sources, rates: make([]float64, len(sources)), leaving: make([]float64, len(starts)-1)}
}

// SetRates gives each link its rate. The rates may change between steps.
func (m *Multilevel) SetRates(rates []float64) {
	for k, rate := range rates {
		m.finest.rates[m.slots[k]] = rate
	}
	m.finest.sumRates()
}

// Improve is a [Step]: one cycle through the levels. p must be positive, and keeps
// its sum. With fresh set, the states are grouped anew by the flows under p.
func (m *Multilevel) Improve(p []float64, fresh bool) {
	if fresh || m.finest.coarser == nil {
		m.finest.regroup(p, len(m.finest.sources))
	}
	m.finest.cycle(p)
}

func (l *level) sumRates() {
	clear(l.leaving)
	for k, source := range l.sources {
		l.leaving[source] += l.rates[k]
	}
}

func (l *level) cycle(p []float64) {
	if len(p) == 1 {
		return
	}
	total := linalg.Sum(p)
	for j := range p {
		l.balance(p, j)
	}
	l.restrict(p)
	for range l.visits {
		l.coarser.cycle(l.masses)
	}
	for j, group := range l.groups {
		p[j] *= l.masses[group]
	}
	for j := len(p) - 1; j >= 0; j-- {
		l.balance(p, j)
	}
	scale := total / linalg.Sum(p)
	for j := range p {
		if p[j] *= scale; p[j] < Floor {
			p[j] = Floor
		}
	}
}

// balance makes the flow out of state j equal to the flow into it.
func (l *level) balance(p []float64, j int) {
	from, to := l.starts[j], l.starts[j+1]
	rates, inflow := l.rates[from:to], 0.0
	for k, source := range l.sources[from:to] {
		inflow += p[source] * rates[k]
	}
	if l.leaving[j] > 0 {
		p[j] = inflow / l.leaving[j]
	}
	if p[j] < Floor {
		p[j] = Floor
	}
}

// restrict sets the coarser level's masses and rates, and turns p into each state's share of its group.
func (l *level) restrict(p []float64) {
	clear(l.masses)
	for j, group := range l.groups {
		l.masses[group] += p[j]
	}
	for j, group := range l.groups {
		p[j] /= l.masses[group]
	}
	rates := l.coarser.rates
	clear(rates)
	for k, move := range l.merged {
		if move >= 0 {
			rates[move] += p[l.sources[k]] * l.rates[k]
		}
	}
	l.coarser.sumRates()
}

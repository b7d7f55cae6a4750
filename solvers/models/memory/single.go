package memory

import "github.com/queuelab/queuelab/solvers/internal/wide"

// source is what the methods need of a class, apart from its rates of completion.
type source struct {
	// slots is at most terminals.
	terminals, slots int
	// submitting is λ, the rate of one thinking terminal.
	submitting float64
}

// occupancy is the steady state of one class.
type occupancy struct {
	// inMemory is p(m) and waiting is p(k).
	inMemory, waiting []float64
	throughput        float64
	workings
}

// workings is what a method left behind, for the worked steps.
type workings struct {
	// last is the class's last solve by itself, and outer is [depth.outer] in that solve.
	last  *single
	outer [][]float64
	// joint is the steady state of the whole chain, if elimination found it.
	joint []float64
}

func (s source) newOccupancy() occupancy {
	return occupancy{inMemory: make([]float64, s.slots+1), waiting: make([]float64, s.terminals-s.slots+1)}
}

func newOccupancies(sources []source) []occupancy {
	all := make([]occupancy, len(sources))
	for i, s := range sources {
		all[i] = s.newOccupancy()
	}
	return all
}

// single solves one class exactly, with p(m) and p(k) kept apart (section 2 of the paper).
type single struct {
	source
	// rates is v(m), for the caller to fill in from m = 1.
	rates []float64
	// chances is p(m), after solve.
	chances []float64
	weights []wide.Number
	// crowding is the appendix's H, or 1/r: one over the chance that nobody waits when memory is full.
	crowding wide.Number
}

func newSingle(s source) *single {
	n := s.slots + 1
	return &single{source: s, rates: make([]float64, n), chances: make([]float64, n), weights: make([]wide.Number, n)}
}

// solve finds p(m) from the queue of Figure 4, whose last service rate is v(M)·r.
func (s *single) solve() {
	s.crowding = s.sumWaiting()
	s.weights[0] = wide.One
	total := s.weights[0]
	for m := 1; m <= s.slots; m++ {
		weight := s.weights[m-1].Times(float64(s.terminals-m+1) * s.submitting / s.rates[m])
		if m == s.slots {
			weight = weight.Mul(s.crowding)
		}
		s.weights[m], total = weight, total.Plus(weight)
	}
	for m, weight := range s.weights {
		s.chances[m] = weight.Over(total)
	}
}

// load is λ/v(M), the load that one terminal puts on a full memory.
func (s *single) load() float64 { return s.submitting / s.rates[s.slots] }

// sumWaiting returns the normalising constant of the queue of Figure 5.
func (s *single) sumWaiting() wide.Number {
	// The terms rise and then fall ever faster, so one that is this small a part of the sum ends it.
	const negligible = 1e-20
	load, term, sum, scale := s.load(), 1.0, 1.0, 0
	for thinking := s.terminals - s.slots; thinking > 0 && term > negligible*sum; thinking-- {
		term *= float64(thinking) * load
		for sum += term; sum > wide.Step; scale++ {
			term, sum = term/wide.Step, sum/wide.Step
		}
	}
	return wide.Number{Digits: sum, Scale: scale}.Normal()
}

// addTo adds the solution to o, with the given weight.
func (s *single) addTo(o *occupancy, weight float64) {
	for m, chance := range s.chances {
		o.inMemory[m] += weight * chance
		o.throughput += weight * chance * s.rates[m]
		if m < s.slots {
			o.waiting[0] += weight * chance
		}
	}
	full, load, term := weight*s.chances[s.slots], s.load(), wide.One
	for k := range o.waiting {
		chance, growth := full*term.Over(s.crowding), float64(s.terminals-s.slots-k)*load
		if chance == 0 && growth < 1 {
			return
		}
		o.waiting[k] += chance
		term = term.Times(growth)
	}
}

package priority

import (
	"context"
	"reflect"
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
)

// prefix is the solved top of an order. It is never changed, so orders that start alike share it.
type prefix struct {
	group      *group
	preemptive preemptiveGroup
}

// search solves one order after another, and keeps the best.
type search struct {
	ctx     context.Context
	m       Model
	racers  []racer // nil under preemption
	worth   []float64
	kinds   []int
	movable int
	// order is the last one solved, and prefixes[k] its first k jobs.
	order    []int
	prefixes []prefix

	best  Order
	tried int
	// err ends the search.
	err error
}

func newSearch(ctx context.Context, m Model) (s *search, err error) {
	s = &search{ctx: ctx, m: m, kinds: m.kinds(), movable: m.movable(), prefixes: make([]prefix, len(m.Jobs)+1)}
	for _, job := range m.Jobs {
		s.worth = append(s.worth, job.worth(m.objective()))
	}
	if m.discipline() == NonPreemptive {
		field := fieldOf(m.Jobs)
		s.prefixes[0].group = newGroup(field)
		s.racers, err = newRacers(model.Portion(ctx, 0, 0), m.Jobs, field)
	}
	return s, err
}

// kinds gives jobs that the search cannot tell apart the index of the first of them.
func (m Model) kinds() []int {
	kinds := make([]int, len(m.Jobs))
	for i, job := range m.Jobs {
		kinds[i] = slices.IndexFunc(m.Jobs, func(other Job) bool {
			return other.cpuRate() == job.cpuRate() && other.worth(m.objective()) == job.worth(m.objective()) && reflect.DeepEqual(other.IO, job.IO)
		})
	}
	return kinds
}

// try solves an order, from the first place where it differs from the last one.
func (s *search) try(order []int) Order {
	shared := 0
	for shared < len(s.order) && s.order[shared] == order[shared] {
		shared++
	}
	s.order = append(s.order[:0], order...)
	for k := shared; k < len(order); k++ {
		if s.racers != nil {
			s.prefixes[k+1].group = s.prefixes[k].group.extend(s.racers[order[k]])
		} else {
			s.prefixes[k+1].preemptive = s.prefixes[k].preemptive.extend(s.m.Jobs[order[k]])
		}
	}
	s.tried++
	solved := Order{Jobs: order, Value: s.value()}
	if s.best.Jobs == nil || solved.Value > s.best.Value*(1+tie) {
		s.best = Order{Jobs: slices.Clone(order), Value: solved.Value}
	}
	return solved
}

func (s *search) value() (value float64) {
	if s.racers == nil {
		for k, job := range s.order {
			value += s.worth[job] / s.prefixes[k+1].preemptive.cycle
		}
		return value
	}
	cycles, err := s.prefixes[len(s.order)].group.cycleTimes(context.Background(), new(findings))
	if err != nil {
		s.err = err
	}
	for k, cycle := range cycles {
		value += s.worth[s.order[k]] / cycle
	}
	return value
}

// goOn reports progress towards the given number of orders, and whether the search may continue.
func (s *search) goOn(total float64) bool {
	if s.err == nil && (s.racers != nil || s.tried%64 == 0) {
		s.err = model.Advance(s.ctx, min(1, float64(s.tried)/total), "Trying orders")
	}
	return s.err == nil
}

// exhaust tries all orders depth first, so that each prefix is solved once. Like jobs never swap.
func (s *search) exhaust(total float64) {
	order, placed := s.sorted(func(int) float64 { return 0 }), make([]bool, s.movable)
	var place func(k int)
	place = func(k int) {
		if k == s.movable {
			s.try(order)
			return
		}
		var kindsTried uint
		for job := range s.movable {
			if kind := uint(1) << s.kinds[job]; !placed[job] && kindsTried&kind == 0 && s.goOn(total) {
				kindsTried |= kind
				order[k], placed[job] = job, true
				place(k + 1)
				placed[job] = false
			}
		}
	}
	place(0)
}

// improve starts from the best of a few sorted orders, and moves one job at a time, near moves first.
// It reports whether it came to an order that no move improves within its budget of orders.
func (s *search) improve(budget int) bool {
	for _, key := range []func(i int) float64{
		func(i int) float64 { return s.m.Jobs[i].IO.Mean() / s.m.Jobs[i].cpuTime() },
		func(i int) float64 { return -s.worth[i] / s.m.Jobs[i].cpuTime() },
		func(i int) float64 { return -s.worth[i] / s.m.Jobs[i].IO.Mean() },
	} {
		s.try(s.sorted(key))
	}
	for distance := 1; distance < s.movable; distance++ {
		before := s.best.Value
		for top := 0; top+distance < s.movable; top++ {
			if s.tried >= budget || !s.goOn(float64(budget)) {
				return false
			}
			s.tryMove(top, top+distance)
			if distance > 1 {
				s.tryMove(top+distance, top)
			}
		}
		if s.best.Value > before {
			distance = 0
		}
	}
	return true
}

func (s *search) tryMove(from, to int) {
	job := s.best.Jobs[from]
	s.try(slices.Insert(slices.Delete(slices.Clone(s.best.Jobs), from, from+1), to, job))
}

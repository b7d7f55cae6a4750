package rigid

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/qbd"
)

// mix is a set of jobs in service. The size of a blocked job is no part of the state:
// all that is known of it is that it exceeds the free servers, and those only grow while it waits.
type mix struct {
	// counts has the number of jobs of each size, from size 1.
	counts     []byte
	jobs, free int
	// with and without are the mixes after a job of each size starts or ends, where that can happen.
	with, without []int
}

// pool is the servers' side of the model. Its level is the number of jobs, waiting or in service.
type pool struct {
	servers int
	sizes   sizeLaw
	rates   []float64
	// mixes are in order of busy servers, so a start always leads to a later one.
	mixes []mix
	// levels end with the one that repeats.
	levels []level
}

// level lists the mixes that can be in service with a given number of jobs present.
type level struct {
	mixes []int
	// phase finds a mix in that list.
	phase map[int]int
	// departures lead to the phases of the level below.
	departures qbd.Block
}

// newPool lists the mixes, but no levels yet.
func newPool(m Model) *pool {
	p := &pool{servers: m.Servers, sizes: m.sizes(), rates: m.rates()}
	kinds, occurring := len(p.sizes), p.sizes.occurring()
	p.mixes = []mix{{counts: make([]byte, kinds), free: m.Servers}}
	for _, size := range occurring {
		for i := 0; i < len(p.mixes); i++ {
			if x := p.mixes[i]; x.free >= size {
				p.mixes = append(p.mixes, mix{counts: x.plus(size), jobs: x.jobs + 1, free: x.free - size})
			}
		}
	}
	slices.SortStableFunc(p.mixes, func(a, b mix) int { return b.free - a.free })
	index := map[string]int{}
	for i, x := range p.mixes {
		index[string(x.counts)] = i
		p.mixes[i].with, p.mixes[i].without = make([]int, kinds), make([]int, kinds)
	}
	for i, x := range p.mixes {
		for _, size := range occurring {
			if size <= x.free {
				j := index[string(x.plus(size))]
				x.with[size-1], p.mixes[j].without[size-1] = j, i
			}
		}
	}
	return p
}

func (x mix) plus(size int) []byte {
	counts := slices.Clone(x.counts)
	counts[size-1]++
	return counts
}

// mostJobs is how many jobs can be in service at once.
func (p *pool) mostJobs() int { return p.servers / p.sizes.occurring()[0] }

// addLevels goes on until a job that has just left the repeating levels still has a waiting
// job ahead of it. Its own size has then played no part, which the law of the wait needs.
func (p *pool) addLevels() {
	var below level
	for jobs := range p.mostJobs() + 4 {
		l := p.phasesAt(jobs)
		if jobs <= p.mostJobs()+2 {
			l.departures = p.departures(jobs, l, below)
		} else {
			l = below
		}
		p.levels, below = append(p.levels, l), l
	}
}

// saturated returns the level of a queue that never runs out.
func (p *pool) saturated() level {
	jobs := p.mostJobs() + 2
	l := p.phasesAt(jobs)
	l.departures = p.departures(jobs, l, l)
	return l
}

func (p *pool) phasesAt(jobs int) level {
	l := level{phase: map[int]int{}}
	for i, x := range p.mixes {
		if x.jobs == jobs || x.jobs < jobs && p.sizes.above(x.free) > 0 {
			l.phase[i], l.mixes = len(l.mixes), append(l.mixes, i)
		}
	}
	return l
}

func (p *pool) departures(jobs int, l, below level) qbd.Block {
	var block qbd.Block
	untried, settled := make([]float64, len(p.mixes)), make([]float64, len(p.mixes))
	for from, i := range l.mixes {
		p.depart(p.mixes[i], jobs, untried, settled)
		p.startJobs(jobs-1, untried, settled)
		for to, j := range below.mixes {
			block.Add(from, to, settled[j])
		}
		clear(settled)
	}
	return block
}

// depart ends each job of x in turn, and tries the blocked job. The rate goes to
// untried if that job starts, since the next may too, and otherwise to settled.
func (p *pool) depart(x mix, jobs int, untried, settled []float64) {
	for k, count := range x.counts {
		if count == 0 {
			continue
		}
		rate, after := float64(count)*p.rates[k], x.without[k]
		if x.jobs == jobs {
			settled[after] += rate
			continue
		}
		rate /= p.sizes.above(x.free)
		free := p.mixes[after].free
		settled[after] += rate * p.sizes.above(free)
		for h := x.free; h < min(free, len(p.sizes)); h++ {
			untried[p.mixes[after].with[h]] += rate * p.sizes[h]
		}
	}
}

// startJobs starts waiting jobs until one does not fit or none is left. It empties untried.
func (p *pool) startJobs(jobs int, untried, settled []float64) {
	for i, rate := range untried {
		if rate == 0 {
			continue
		}
		x := p.mixes[i]
		if untried[i] = 0; x.jobs == jobs {
			settled[i] += rate
			continue
		}
		settled[i] += rate * p.sizes.above(x.free)
		for h, chance := range p.sizes[:min(x.free, len(p.sizes))] {
			untried[x.with[h]] += rate * chance
		}
	}
}

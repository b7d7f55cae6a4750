package rigid

import (
	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/qbd"
)

// chain joins the pool with the arrivals. A phase is mix × order + arrival phase, where order is the MAP's.
func (p *pool) chain(stream *arrival.MAP) qbd.Chain {
	order := stream.Phases()
	chain := make(qbd.Chain, len(p.levels))
	for jobs, l := range p.levels {
		c := &chain[jobs]
		c.Phases = len(l.mixes) * order
		for a := range order {
			for _, move := range l.departures {
				c.Down.Add(move.From*order+a, move.To*order+a, move.Rate)
			}
		}
		admissions := p.admissions(jobs)
		for ab, arriving := range stream.Arriving.Data {
			a, b := ab/order, ab%order
			for _, move := range admissions {
				c.Up.Add(move.From*order+a, move.To*order+b, move.Rate*arriving)
			}
			for i := range l.mixes {
				c.Local.Add(i*order+a, i*order+b, stream.Silent.Data[ab])
			}
		}
	}
	return chain
}

// admissions has the chance of each phase of the next level, just after an arrival.
func (p *pool) admissions(jobs int) qbd.Block {
	var block qbd.Block
	above := p.levels[min(jobs+1, len(p.levels)-1)]
	for from, i := range p.levels[jobs].mixes {
		x := p.mixes[i]
		if x.jobs < jobs {
			block.Add(from, above.phase[i], 1)
			continue
		}
		block.Add(from, above.phase[i], p.sizes.above(x.free))
		for h, chance := range p.sizes[:min(x.free, len(p.sizes))] {
			block.Add(from, above.phase[x.with[h]], chance)
		}
	}
	return block
}

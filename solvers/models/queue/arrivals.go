package queue

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/timegrid"
	"github.com/queuelab/queuelab/solvers/model"
)

const maxArrivalStates = 2_000_000

func fitsArrivalChain(s *system) bool {
	return s.process.MAP == nil && s.exponential() && finite(min(s.servers, s.places)) && !finite(s.sources) && s.impatience == 0
}

// clock is the highest rate of departures. Its ticks are the moments at which a job may leave.
func (s *system) clock() float64 { return s.busyAt(s.places) / s.mean }

// ticksPerGap is the most ticks to follow between two arrivals: more are too rare, or would empty any listed count.
func (s *system) ticksPerGap() float64 {
	ticks, servers := s.clock()*law.Horizon(s.process.Gap, 1e-18), s.busyAt(s.places)
	return math.Ceil(32 + min(ticks+10*math.Sqrt(ticks), s.top()+servers*(45+math.Log(servers))))
}

func sizeArrivalChain(s *system) (model.Plan, error) {
	states, ticks := s.top()+1, s.ticksPerGap()
	size := prose.Count(states, "state") + " and " + prose.Count(ticks, "step") + " between arrivals"
	if max(states, ticks) > maxArrivalStates {
		return model.Plan{}, s.pastLimit(size + ", where the most is " + model.FormatCount(maxArrivalStates) + " of each")
	}
	work := 4*states*ticks + 3*law.PoissonDuringWork(s.process.Gap, s.clock(), int(ticks)) + 200*law.PoissonDuringWork(s.process.Gap, s.clock(), 1)
	return model.Plan{Size: size, Seconds: work * secondsPerProduct}, nil
}

// root returns σ and 1 - σ for G/M/c, where σ is the chance that no event of rate cμ(1 - σ) falls in a gap.
func (s *system) root() (sigma, gap float64) {
	// The ratio of the equation's two sides rises through 1, so the search for a median finds the root.
	gap = min(1, timegrid.Percentile(func(gap float64) float64 {
		events := law.PoissonDuring(s.process.Gap, s.drain()*gap, 1)
		if s.load() > 0.5 { // the same equation, less the first-order terms that cancel near a load of 1
			return events.Excess[1] * s.load() / (gap * s.slack()) / 2
		}
		return gap / events.AtLeast[1] / 2
	}, 0.5, min(1, 2*s.slack()/s.load()/(1+s.Arrivals.SCV()))))
	return law.PoissonDuring(s.process.Gap, s.drain()*gap, 1).None, gap
}

// solveArrivalChain solves G/M/c and G/M/c/K from the counts that arrivals find.
func solveArrivalChain(ctx context.Context, s *system) (outcome, error) {
	n := int(s.ticksPerGap())
	d := descent{
		system: s, ticks: law.PoissonDuring(s.process.Gap, s.clock(), n), exactly: law.PoissonCounts(s.process.Gap, s.clock(), n),
		falling: make([]float64, n),
	}
	seen := counts{chances: make([]float64, int(s.top())+1)}
	// A job that is lost leaves the count as it was. Without a capacity, the counts above c are geometric.
	d.start = 1
	sigma, gap := 0.0, 1.0
	if s.unbounded() {
		sigma, gap = s.root()
		seen.logDecay = logOfRatio(sigma, gap)
		d.fallFromTail(sigma, gap)
	}
	if err := d.run(ctx, seen.chances); err != nil {
		return outcome{}, err
	}
	beyond, _ := seen.tail()
	empty := d.emptyTime() * s.rate / (linalg.Sum(seen.chances) + beyond)
	seen.normalize()
	jobs := s.overTime(seen, empty)
	if !s.unbounded() {
		floats.Scale(s.rate, seen.chances)
		o := s.memoryless(jobs, seen)
		o.explain = (*working).finiteArrivalChain
		return o, nil
	}
	waiting := seen.at(seen.last()) / gap
	o := s.lossless(waiting, waiting*s.load()/gap)
	o.jobs, o.waits = func() counts { return jobs }, exponentialWaits(waiting, s.drain()*gap)
	o.explain = func(w *working) { w.arrivalChain(seen, sigma) }
	return o, nil
}

// overTime turns the counts that arrivals find into time averages, by the crossings between each count and the next.
func (s *system) overTime(seen counts, empty float64) counts {
	jobs := counts{chances: []float64{empty}, logDecay: seen.logDecay}
	for n, chance := range seen.chances {
		if next := float64(n + 1); next <= s.places {
			jobs.chances = append(jobs.chances, chance*s.offered()/s.busyAt(next))
		}
	}
	return jobs
}

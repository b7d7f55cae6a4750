package queue

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	maxBirthDeathStates = 20_000_000
	// maxErlangs is the load past which unlimited servers get their means alone.
	maxErlangs = 1e9
)

// fitsBirthDeath uses insensitivity. Only the mean service time matters if no job waits to start
// (Sevastyanov 1957; Baskett, Chandy, Muntz and Palacios 1975), and only a source's mean idle time
// if the sources form a delay station or an Engset system (Cohen 1957).
func fitsBirthDeath(s *system) bool {
	if !finite(s.servers) && !finite(s.places) && s.offered() > maxErlangs {
		return false
	}
	arrivals := s.poisson() || finite(s.sources) && (s.places == s.sources || !s.canWait())
	return arrivals && (s.exponential() || !s.canWait() || s.shares())
}

// growth is p(n + 1)/p(n). It never rises with n, so the distribution has one peak.
func (s *system) growth(n float64) float64 {
	return s.rateAt(n) / s.departureRate(n+1)
}

// departureRate is the rate at which the count falls from n.
func (s *system) departureRate(n float64) float64 {
	return s.busyAt(n)/s.mean + s.waitingAt(n)*s.impatience
}

// top is the highest count that is not part of a geometric tail.
func (s *system) top() float64 {
	if s.unbounded() {
		return s.servers
	}
	return min(s.places, 1<<53)
}

func (s *system) likeliest() float64 {
	low, high := 0.0, s.top()
	for low < high {
		if middle := low + math.Floor((high-low)/2); s.growth(middle) > 1 {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

func sizeBirthDeath(s *system) (model.Plan, error) {
	mode, depth := s.likeliest(), -math.Log(vanishing)
	// Past a distance d from the peak, each step shrinks the chance at least as much as step d does.
	reach := func(room float64, logShrink func(d float64) float64) float64 {
		least := room
		for d := 1.0; d < least; d *= 2 {
			if shrink := logShrink(d); shrink > 0 {
				least = min(least, d+math.Ceil(depth/shrink))
			}
		}
		return least
	}
	states := 1 + reach(mode, func(d float64) float64 { return math.Log(s.growth(mode - d)) }) +
		reach(s.top()-mode, func(d float64) float64 { return -math.Log(s.growth(mode + d)) })
	if states > maxBirthDeathStates || mode == 1<<53 && s.places > mode {
		return model.Plan{}, s.pastLimit("about " + prose.Count(states, "likely state") + ", where the most is " + model.FormatCount(maxBirthDeathStates))
	}
	seconds := 1e-4 + states*1e-7
	if s.impatience > 0 {
		seconds += min(s.waitingAt(mode)+states, maxImpatientStages) * 2e-6
	}
	return model.Plan{Size: prose.Count(states, "state"), Seconds: seconds}, nil
}

// birthDeathCounts works outward from the peak, so nothing overflows.
func (s *system) birthDeathCounts() counts {
	mode := s.likeliest()
	chances := []float64{1}
	for n, p := mode-1, 1.0; n >= 0 && p > vanishing; n-- {
		p /= s.growth(n)
		chances = append(chances, p)
	}
	slices.Reverse(chances)
	jobs := counts{first: int(mode) + 1 - len(chances)}
	for n, p, top := mode, 1.0, s.top(); n < top && p > vanishing; n++ {
		p *= s.growth(n)
		chances = append(chances, p)
	}
	if jobs.chances = chances; s.unbounded() && float64(jobs.last()) == s.servers {
		jobs.logDecay = logOfRatio(s.load(), s.slack())
	}
	jobs.normalize()
	return jobs
}

// erlangC is the chance of waiting in M/M/c with the system's load.
func (s *system) erlangC() float64 { return s.birthDeathCounts().at(int(s.servers)) / s.slack() }

func solveBirthDeath(_ context.Context, s *system) (outcome, error) {
	jobs := s.birthDeathCounts()
	if s.unbounded() {
		waiting := jobs.at(int(s.servers)) / s.slack()
		o := s.lossless(waiting, waiting*s.load()/s.slack())
		o.jobs, o.waits = func() counts { return jobs }, exponentialWaits(waiting, s.drain()*s.slack())
		o.explain = func(w *working) { w.erlangDelay(jobs) }
		return o, nil
	}
	arriving := counts{first: jobs.first, chances: make([]float64, len(jobs.chances))}
	for i, chance := range jobs.chances {
		arriving.chances[i] = chance * s.rateAt(float64(jobs.first+i))
	}
	o := s.memoryless(jobs, arriving)
	o.explain = func(w *working) { w.birthDeath(jobs) }
	return o, nil
}

// memoryless completes the outcome of a finite chain with exponential service.
func (s *system) memoryless(jobs, arriving counts) outcome {
	o, ahead := s.fromCounts(jobs, arriving)
	if o.waits = erlangWaits(ahead, s.drain()); s.impatience > 0 {
		o.waits, o.servedBy = s.impatientWaits(ahead), s.servedBy(ahead, o.waitProbability)
	}
	return o
}

// fromCounts takes the chance of each count, and the rate of the arrivals that find it, which it overwrites.
func (s *system) fromCounts(jobs, arriving counts) (o outcome, ahead counts) {
	o = outcome{busy: jobs.mean(s.busyAt), waiting: jobs.mean(s.waitingAt), jobs: func() counts { return jobs }}
	if float64(arriving.last()) == s.places {
		o.lost, arriving.chances = arriving.at(arriving.last()), arriving.chances[:len(arriving.chances)-1]
	}
	o.admitted = linalg.Sum(arriving.chances)
	arriving.normalize()
	o.found, ahead = arriving, s.ahead(arriving)
	o.waitProbability = linalg.Sum(ahead.chances)
	return o, ahead
}

package queue

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/poisson"
)

func solveConstant(_ context.Context, s *system) (outcome, error) {
	queue, mean := s.constantQueue()
	longer := s.constantWaits(queue)
	o := s.lossless(longer(0), mean)
	o.jobs, o.waits = func() counts { return s.constantCounts(queue) }, known(longer)
	o.explain = func(w *working) { w.crommelin(queue) }
	return o, nil
}

// constantWaits is the formula of Franx (2001), whose terms are all positive: a job waits longer
// than t if the queue, plus the arrivals in the rest of t's service period, fills all the periods so far.
func (s *system) constantWaits(queue counts) survival {
	beyond, _ := queue.tail()
	atLeast := counts{chances: sumsFromEnd(queue.chances, beyond), logDecay: queue.logDecay}
	var arrivals poisson.Window
	return func(t float64) float64 {
		periods := math.Floor(t/s.mean) + 1
		if periods*s.servers > 1<<62 {
			return 0
		}
		arrivals.Fill(s.offered()*(periods-t/s.mean), vanishing)
		sum := 0.0
		for i, chance := range arrivals.Weights {
			sum += chance * atLeast.at(max(0, int(periods*s.servers)-arrivals.First-i))
		}
		return sum
	}
}

func (s *system) constantCounts(queue counts) counts {
	var arrivals poisson.Window
	arrivals.Fill(s.offered(), 1e-100) // products of rarer chances would be slow subnormal numbers
	servers := int(s.servers)
	jobs := counts{first: arrivals.First}
	for n := arrivals.First; n <= min(servers, arrivals.First+len(arrivals.Weights)+queue.last()); n++ {
		sum := 0.0
		for i, chance := range arrivals.Weights[:min(len(arrivals.Weights), n-arrivals.First+1)] {
			sum += chance * queue.at(n-arrivals.First-i)
		}
		jobs.chances = append(jobs.chances, sum)
	}
	if jobs.last() == servers {
		jobs.chances, jobs.logDecay = append(jobs.chances, queue.chances[1:]...), queue.logDecay
	}
	return jobs
}

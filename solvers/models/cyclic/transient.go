package cyclic

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/timegrid"
	"github.com/queuelab/queuelab/solvers/model"
)

// Evolution is the number of jobs at the CPU over time. Services under way at time 0 have just begun.
type Evolution struct {
	// Exact is false if a law was replaced by a phase-type fit.
	Exact bool
	// Times are the model's, or else round ones.
	Times []float64
	// Distribution has, for each time, the chances of 0 to Jobs jobs at the CPU, and Mean their mean.
	Distribution [][]float64
	Mean         []float64

	// chartTimes is a finer grid, with the mean and the chances of chartedQueues at each time.
	chartTimes, chartMean []float64
	chartChances          [][]float64
}

// Transient returns the distribution over time, from the model's start (chapter 2).
func Transient(ctx context.Context, m Model) (Evolution, error) {
	return m.transient(ctx, askedSeconds)
}

func (m Model) transient(ctx context.Context, allowance float64) (Evolution, error) {
	if err := m.validate(); err != nil {
		return Evolution{}, err
	}
	s := newSystem(m)
	if m.transientSeconds() > allowance {
		return Evolution{}, tooCostly(float64(s.states()))
	}
	steady, err := s.stationary(model.Portion(ctx, 0, 0.1))
	if err != nil {
		return Evolution{}, err
	}
	e, charted := Evolution{Exact: !m.needsFit()}, m.chartedQueues()
	e.Times, e.chartTimes = m.transientTimes()
	e.Distribution, e.Mean = make([][]float64, len(e.Times)), make([]float64, len(e.Times))
	e.chartChances = make([][]float64, len(charted))
	course := markov.Course{Start: s.start(m), Times: slices.Concat(e.Times, e.chartTimes), Steady: steady, Seconds: overrun * allowance}
	err = markov.Transient(model.Portion(ctx, 0.1, 1), s.queueChain(false), course, func(index int, p []float64) {
		queue := s.byQueue(p)
		mean := linalg.MeanCount(queue)
		if index < len(e.Times) {
			e.Distribution[index], e.Mean[index] = queue, mean
			return
		}
		e.chartMean = append(e.chartMean, mean)
		for i, n := range charted {
			e.chartChances[i] = append(e.chartChances[i], queue[n])
		}
	})
	if errors.Is(err, markov.ErrOverBudget) {
		return Evolution{}, tooCostly(float64(s.states()))
	}
	return e, err
}

func (s system) start(m Model) []float64 {
	queue := make([]float64, s.jobs+1)
	switch {
	case len(m.StartDistribution) > 0:
		queue = normalize(m.StartDistribution)
	case m.StartAtCPU != nil:
		queue[*m.StartAtCPU] = 1
	default:
		queue[s.jobs] = 1
	}
	start := make([]float64, 0, s.states())
	for _, chance := range queue {
		for _, cpu := range s.cpu.Start {
			for _, io := range s.io.Start {
				start = append(start, chance*cpu*io)
			}
		}
	}
	return start
}

func (m Model) transientTimes() (table, chart []float64) {
	horizon := m.settlingTime()
	if len(m.Times) == 0 {
		return timegrid.Round(horizon, tableSteps), timegrid.Round(horizon, chartSteps)
	}
	return m.Times, timegrid.Round(min(horizon, slices.Max(m.Times)), chartSteps)
}

// settlingTime is roughly when a chart of the queue goes flat. With many jobs the
// drift across the states takes far longer than the relaxation time.
func (m Model) settlingTime() float64 {
	down, up, n := 1/m.cpuTime(), 1/m.IO.Mean(), float64(m.Jobs)
	crossing := min(n/math.Abs(down-up), n*n/(down+up)/2)
	return max(-4/m.eigenvalue(1), 1.5*crossing) * m.variability()
}

// variability is about how many times longer than an exponential law the laws remember.
func (m Model) variability() float64 { return max(1, m.CPU.SCV(), m.IO.SCV()) }

// chartedQueues picks the queue lengths whose chances are drawn: all, or a few spread evenly.
func (m Model) chartedQueues() []int {
	const most = 6
	steps := min(m.Jobs, most)
	queues := make([]int, steps+1)
	for i := range queues {
		queues[i] = i * m.Jobs / steps
	}
	return queues
}

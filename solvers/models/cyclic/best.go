package cyclic

import (
	"context"

	"github.com/queuelab/queuelab/solvers/model"
)

// Optimum is the degree of multiprogramming with the least turnaround time (section 4.6).
type Optimum struct {
	// Exact is false if a law was replaced by a phase-type fit.
	Exact bool
	// Jobs is the best number, or the smaller of two that tie.
	Jobs           int
	TurnaroundTime float64

	// curve has the CPU utilization with 1, 2, ... jobs, as far as the search went.
	curve []float64
}

// firstSearch is how many numbers of jobs a search tries before it doubles them.
const firstSearch = 8

// BestJobs returns the best number of jobs for the model's outside queue, which is taken not to depend on that number.
func BestJobs(ctx context.Context, m Model) (Optimum, error) {
	if err := m.validate(); err != nil {
		return Optimum{}, err
	}
	if m.OutsideQueue == nil {
		return Optimum{}, model.Errorf(model.Invalid, "outside_queue", "is missing; give the mean number of jobs that wait to be let in")
	}
	for reach := firstSearch; ; reach *= 2 {
		if m.curveSeconds(reach) > searchSeconds {
			return Optimum{}, model.Errorf(model.PastLimit, "outside_queue",
				"needs a search of up to %d jobs, which is too costly with these laws; use an exponential law at one server, or a shorter queue", reach)
		}
		curve, err := m.curve(model.Portion(ctx, 0, 0), reach)
		if err != nil {
			return Optimum{}, err
		}
		if jobs, proven := bestOn(curve, m.intensity(), *m.OutsideQueue); proven {
			exact := m.method() != PhaseChain || !m.needsFit()
			return Optimum{Exact: exact, Jobs: jobs, TurnaroundTime: m.turnaround(jobs, curve[jobs-1]), curve: curve}, nil
		}
	}
}

func (m Model) turnaround(jobs int, utilization float64) float64 {
	return (*m.OutsideQueue + float64(jobs)) / utilization * m.jobWork()
}

// bestOn minimises (K + N)/U over a curve. No utilization passes min(r, 1), which proves when no larger N can win.
func bestOn(curve []float64, r, outside float64) (jobs int, proven bool) {
	const tie = 1 - 1e-14
	cost := func(jobs int) float64 { return (outside + float64(jobs)) / curve[jobs-1] }
	jobs = 1
	for n := 2; n <= len(curve); n++ {
		if cost(n) < tie*cost(jobs) {
			jobs = n
		}
	}
	return jobs, (outside+float64(len(curve)+1))/min(r, 1) >= cost(jobs)
}

// bestExponential is the best number of jobs with exponential laws (4.17).
func bestExponential(r, outside float64) int {
	for reach := firstSearch; ; reach *= 2 {
		if jobs, proven := bestOn(closedFormCurve(r, reach), r, outside); proven {
			return jobs
		}
	}
}

// curve returns the CPU utilization with 1 to reach jobs.
func (m Model) curve(ctx context.Context, reach int) (curve []float64, err error) {
	switch m.method() {
	case ClosedForm:
		return closedFormCurve(m.intensity(), reach), nil
	case EmbeddedChain:
		m.Jobs = reach
		_, curve, err = embeddedChain(ctx, m)
		return curve, err
	default:
		s := newSystem(m)
		for s.jobs = 1; s.jobs <= reach; s.jobs++ {
			b, err := s.balance(ctx)
			if err != nil {
				return nil, err
			}
			curve = append(curve, busyShare(b.shares[1:], b.shares[0]))
		}
		return curve, nil
	}
}

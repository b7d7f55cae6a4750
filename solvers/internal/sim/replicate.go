package sim

import (
	"context"

	"github.com/queuelab/queuelab/solvers/model"
)

// MaxJobs bounds the jobs in the system at once, and so the memory. A simulator refuses a larger population.
const MaxJobs = 1_000_000

// CheckJobs refuses a value of the key "jobs" that is past [MaxJobs].
func CheckJobs(jobs int) error {
	if jobs > MaxJobs {
		return model.Errorf(model.PastLimit, "jobs", "is %s, and a simulation takes at most %s; use fewer",
			model.FormatCount(float64(jobs)), model.FormatCount(MaxJobs))
	}
	return nil
}

// Replicate runs so many events, of which the first fifth are the warm-up. It measures
// halfway through the rest and at the end: a difference shows that the run has not settled.
func (e *Engine) Replicate(ctx context.Context, measure Measure, events int) (halfway, whole model.Metrics, err error) {
	if err := e.advance(model.Portion(ctx, 0, 0.2), events/5); err != nil {
		return nil, nil, err
	}
	e.EndWarmUp()
	if err := e.advance(model.Portion(ctx, 0.2, 0.6), 2*events/5); err != nil {
		return nil, nil, err
	}
	halfway = measure()
	if err := e.advance(model.Portion(ctx, 0.6, 1), 2*events/5); err != nil {
		return nil, nil, err
	}
	if e.blurred > events/100 {
		return nil, nil, model.Errorf(model.PastLimit, "", "some durations are so much shorter than others that the simulator's clock cannot hold both; bring the means closer, or use the solver")
	}
	return halfway, measure(), nil
}

// EndWarmUp makes all gauges start again from now.
func (e *Engine) EndWarmUp() {
	e.since = e.Now
	for _, gauge := range e.gauges {
		gauge.reset()
	}
}

func (e *Engine) advance(ctx context.Context, events int) error {
	for i := range events {
		if i%(1<<14) == 0 {
			if err := model.Advance(ctx, float64(i)/float64(events), "Simulating"); err != nil {
				return err
			}
			if e.jobs > 2*MaxJobs {
				return model.Errorf(model.Unstable, "", "the system looks unstable: its queues grew past %s jobs; lower the load", model.FormatCount(2*MaxJobs))
			}
		}
		if !e.Step() {
			return model.Errorf(model.NoAnswer, "", "nothing more happens after time %s, so there is no long run to simulate; add jobs, or a way out of the last state", model.Format(e.Now))
		}
	}
	return nil
}

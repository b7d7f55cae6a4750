package cyclic

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/absorption"
	"github.com/queuelab/queuelab/solvers/model"
)

// invert returns a duration's distribution at the model's times, from its transform.
func (m Model) invert(ctx context.Context, time *absorption.Time, which passage) ([]float64, error) {
	cdf, share, terms := make([]float64, len(m.Times)), 1/float64(len(m.Times)), m.inversionTerms(which)
	for i, t := range m.Times {
		var err error
		if cdf[i], err = time.Invert(model.Portion(ctx, float64(i)*share, float64(i+1)*share), t, terms(t)); err != nil {
			return nil, err
		}
	}
	return cdf, nil
}

// inversionTerms gives the terms that resolve the distribution near a time. A round of many exponential stages is nearly
// constant, so the distribution has a ripple for each round. After n stages the ripples are blurred over √n of them,
// and they are gone after twice as many rounds as there are jobs.
func (m Model) inversionTerms(which passage) func(t float64) int {
	const smooth, perRoot = 24, 2.5
	s := newSystem(m)
	stages, rate := float64(len(s.cpu.Start)+len(s.io.Start)), s.size(1).Rate
	if which == residence {
		stages *= float64(m.Jobs)
	}
	// A round of I/O services or of bursts sets the pace. With other laws, a run of short phases may set a faster one.
	paces := []float64{rate}
	if m.exponential() {
		paces = []float64{1 / max(m.cpuTime(), m.IO.Mean()), 1 / m.CPU.Mean()}
		if math.Pow(m.intensity(), float64(m.Jobs)/4) < 1e-12 { // the CPU never has a long queue
			paces = paces[:1]
		}
	}
	return func(t float64) int {
		passed := 0.0
		for _, pace := range paces {
			if !m.exponential() || pace*t < 30+stages*stages/2 {
				passed = max(passed, min(pace*t, 2*stages*stages))
			}
		}
		return smooth + int(perRoot*math.Sqrt(passed))
	}
}

package queue

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/absorption"
	"github.com/queuelab/queuelab/solvers/internal/inversion"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/model"
)

func fitsSingle(s *system) bool {
	return s.poisson() && s.servers == 1 && s.unbounded() && s.countsAsFCFS()
}

func sizeSingle(s *system) (model.Plan, error) {
	const readings = 150
	if service, ok := s.service.(law.PhaseType); ok {
		phases := float64(len(service.Start))
		return model.Plan{Size: "a formula", Seconds: 0.02 + s.absorbedSeconds(phases, phases, 0)}, nil
	}
	values, _ := law.Atoms(s.service)
	points := len(values) + 1
	if s.Service.Name() == "lognormal" {
		points = 100 // of the integral behind each value of its transform
	}
	return model.Plan{Size: "a formula", Seconds: 0.02 + (readings+float64(len(s.Times)))*float64(points*s.inversionTerms())*5e-8}, nil
}

// solveSingle applies the Pollaczek–Khinchine formula to M/G/1.
func solveSingle(_ context.Context, s *system) (outcome, error) {
	rho := s.load()
	o := s.lossless(rho, rho*rho*(1+s.service.SCV())/(2*s.slack()))
	o.jobs, o.waits, o.explain = s.singleCounts, known(s.invertedWaits), (*working).pollaczekKhinchine
	if service, ok := s.service.(law.PhaseType); ok {
		o.waits = func(ctx context.Context) (survival, error) { return s.ladderWaits(ctx, service) }
	}
	return o, nil
}

// singleCounts lists the chances until they are too small to matter, or too many.
func (s *system) singleCounts() counts {
	const most = 1024
	for n := 64; ; n *= 4 {
		chances := departureChances(law.PoissonDuring(s.service, s.rate, n), n)
		for i := n - 1; i >= 0; i-- {
			chances[i] *= s.slack() / chances[0]
		}
		if chances[n-1] < unlisted/most || n == most {
			return counts{chances: chances}
		}
	}
}

// ladderWaits uses that the wait is a geometric number of residual services, and so is phase-type itself (Neuts 1981).
func (s *system) ladderWaits(ctx context.Context, service law.PhaseType) (survival, error) {
	n := len(service.Start)
	residual := append([]float64(nil), service.Start...)
	phases, _ := linalg.FactorAbsorbing(append([]float64(nil), service.Moves...), append([]float64(nil), service.Exits...)) // a valid law ends
	phases.SolveLeft(residual)
	start := make([]float64, n+1)
	linalg.AddScaled(start, s.rate, residual)
	start[n] = s.slack()
	return absorbed(ctx, start, markov.Chain{States: n, Moves: func(moves []markov.Move, from int) []markov.Move {
		for to, chance := range start {
			rate := service.Exits[from] * chance
			if to < n {
				rate += service.Moves[from*n+to]
			}
			if to != from && rate > 0 {
				moves = append(moves, markov.Move{To: to, Weight: rate})
			}
		}
		return moves
	}})
}

// absorbed is the survival of the time until a chain ends.
func absorbed(ctx context.Context, start []float64, chain markov.Chain) (survival, error) {
	time, err := absorption.New(ctx, chain, start)
	if err != nil {
		return nil, err
	}
	distribution, err := time.Distribution(ctx, waitSeconds)
	return func(t float64) float64 { return 1 - linalg.Unrounded(distribution.CDF(t)) }, err
}

// absorbedSeconds estimates the cost of [absorbed] and of reading it, for a chain with so many moves
// from each state that follows a line of up to so many jobs. Stiff laws can use up the whole budget.
func (s *system) absorbedSeconds(states, moves, line float64) float64 {
	service, _ := law.AsPhaseType(s.service, maxLawPhases)
	servers := s.busyAt(s.places)
	size := markov.TransientSize{
		States: states, Moves: states * moves,
		Rate: servers*max(slices.Max(service.Exits), slices.Max(service.Moves)) + line*s.impatience,
	}
	slowest := s.mean
	if own, ok := s.service.(law.PhaseType); ok {
		slowest = law.Horizon(own, 1/math.E)
	}
	// A wait that is unlikely but possible has the slowest phase in every service.
	return min(2*waitSeconds, absorption.DistributionSeconds(size, slowest*(1+line/servers/16), math.Inf(1)))
}

// inversionTerms is larger for laws with corners, or nearly so, whose transforms decay slowly.
func (s *system) inversionTerms() int {
	const smooth, cornered = 40, 600
	switch values, _ := law.Atoms(s.service); {
	case values != nil:
		return max(smooth, min(cornered, 4*cornered/len(values)))
	case s.Service.Name() == "uniform":
		return cornered / 2
	default:
		return int(min(cornered, smooth+10/math.Sqrt(s.service.SCV())))
	}
}

// invertedWaits inverts the Pollaczek–Khinchine transform. For a discrete law the term
// of one residual service has the sharpest corners, so it is taken out and added exactly.
func (s *system) invertedWaits(t float64) float64 {
	// The inversion cannot tell a smaller share of the waits from 0.
	const resolution = 1e-9
	rho, slack, first := s.load(), s.slack(), 0.0
	if t < 1e-15*s.mean {
		return rho
	}
	values, chances := law.Atoms(s.service)
	for i, value := range values {
		first += chances[i] * max(0, value-t) / s.mean
	}
	longer := slack*first + inversion.Euler(func(z complex128) complex128 {
		g := law.Remainder(s.service, z) / (z * complex(s.mean, 0)) // 1 less the residual's transform
		transform := g / (complex(slack, 0) + complex(rho, 0)*g)
		if values != nil {
			transform -= complex(slack, 0) * g
		}
		return transform / z
	}, t, s.inversionTerms())
	if longer < resolution {
		return 0
	}
	return rho * longer
}

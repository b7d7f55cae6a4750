package absorption

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/poisson"
	"github.com/queuelab/queuelab/solvers/internal/timegrid"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// logOver is the logarithm of a chance to go on that is too small to matter.
	logOver = -32
	// shapeTolerance is how near the surviving distribution must be to one that only shrinks.
	shapeTolerance = 1e-11
	// maxTicks bounds the memory for the record of ticks.
	maxTicks = 20_000_000
	// longestMeans is a time by which any chain has ended, in units of the longest mean from any state.
	longestMeans = 128
	// usualReadings is about how often a distribution is read.
	usualReadings = 100
)

// Distribution is the distribution function of a [Time]. Reading it is cheap, but not safe from two goroutines.
type Distribution struct {
	mean float64
	cdf  func(t float64) float64
}

// CDF returns P(T ≤ t), to about 1e-11.
func (d Distribution) CDF(t float64) float64 { return d.cdf(t) }

// Percentile returns the least t with P(T ≤ t) ≥ p, for 0 < p < 1.
func (d Distribution) Percentile(p float64) float64 {
	if d.cdf(0) >= p {
		return 0
	}
	return timegrid.Percentile(d.cdf, p, d.mean)
}

// DistributionSeconds estimates the cost of [Time.Distribution]. mixing is about how
// long the chain takes to forget its start, or infinite if that is not known.
func DistributionSeconds(size markov.TransientSize, mean, mixing float64) float64 {
	squaring := 2 * size.SquaringSeconds(longestMeans*mean, usualReadings)
	if ticks := size.Rate * min(-logOver*mean, mixing); ticks < maxTicks {
		return min(squaring, 1.5*ticks*size.TickSeconds())
	}
	return squaring
}

// Distribution follows the chain tick by tick until it has ended or its tail is exponential, however
// long that tail is. If that is slower than squaring the dense matrix, it squares. It returns
// markov.ErrOverBudget if neither is done within the given estimated seconds.
func (t *Time) Distribution(ctx context.Context, seconds float64) (Distribution, error) {
	end, mean := t.chain.States, t.Mean()
	if mean == 0 {
		return Distribution{cdf: func(float64) float64 { return 1 }}, nil
	}
	u := markov.Uniformize(t.closed())
	// The sum of the means from all states bounds the longest of them.
	horizon := longestMeans * linalg.Sum(t.factors.stays(slices.Repeat([]float64{1}, end)))
	allowance := min(seconds, u.Size().SquaringSeconds(horizon, usualReadings))
	record, err := t.follow(ctx, u, int(min(maxTicks, allowance/u.Size().TickSeconds())))
	if err != nil {
		return Distribution{}, err
	}
	if record != nil {
		return Distribution{mean, record.cdf}, nil
	}
	powers, err := u.Square(ctx, horizon, seconds)
	if err != nil {
		return Distribution{}, err
	}
	return Distribution{mean, func(at float64) float64 { return powers.At(t.start, min(at, horizon))[end] }}, nil
}

// tickRecord is the law of the number of ticks until the end.
type tickRecord struct {
	rate float64
	// ended has the chance to have ended by each tick, and logLeft the logarithm of the rest at the last.
	ended   []float64
	logLeft float64
	// hazard is the chance to end at each later tick.
	hazard float64
	window poisson.Window
}

// follow returns nil if the given number of ticks is not enough.
func (t *Time) follow(ctx context.Context, u *markov.Uniformized, limit int) (*tickRecord, error) {
	end := t.chain.States
	r := &tickRecord{rate: u.Rate}
	p, next := slices.Clone(t.start), make([]float64, end+1)
	for tick, look := 0, 0; tick <= limit; tick++ {
		// p becomes the distribution given that the chain goes on.
		left := linalg.Sum(p[:end])
		r.logLeft -= math.Log1p(p[end] / left)
		r.ended = append(r.ended, -math.Expm1(r.logLeft))
		p[end] = 0
		floats.Scale(1/left, p)
		if tick%64 == 0 {
			if err := model.Advance(ctx, max(float64(tick)/float64(limit+1), min(1, r.logLeft/logOver)), "Stepping through time"); err != nil {
				return nil, err
			}
		}
		if over := r.logLeft < logOver; over || tick == look {
			// If the time still to be spent is shared out as p is, then p keeps its shape for good.
			// Comparing two ticks instead would miss the slow changes of a stiff chain.
			stays := t.factors.stays(p)
			remaining := linalg.Sum(stays)
			floats.Scale(1/remaining, stays)
			if over || floats.Distance(stays, p[:end], 1) < shapeTolerance {
				r.hazard = 1 / (remaining * u.Rate)
				return r, nil
			}
			look += 32 + tick/4
		}
		u.Step(next, p)
		p, next = next, p
	}
	return nil, nil //nolint:nilnil // running out of ticks is no fault
}

func (r *tickRecord) cdf(t float64) float64 {
	ticks, last, logStay := r.rate*t, len(r.ended)-1, math.Log1p(-r.hazard)
	if survived := ticks * (1 - r.hazard); survived >= float64(last)+12*math.Sqrt(survived)+40 {
		// All likely numbers of ticks are in the geometric tail, whose Poisson mixture is exponential.
		return -math.Expm1(r.logLeft - float64(last)*logStay - ticks*r.hazard)
	}
	r.window.Fill(ticks, 1e-24)
	sum := 0.0
	for i, weight := range r.window.Weights {
		if tick := r.window.First + i; tick <= last {
			sum += weight * r.ended[tick]
		} else {
			sum -= weight * math.Expm1(r.logLeft+float64(tick-last)*logStay)
		}
	}
	return sum / linalg.Sum(r.window.Weights)
}

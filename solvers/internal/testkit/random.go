package testkit

import (
	"math"
	"math/rand/v2"

	"github.com/queuelab/queuelab/solvers/dist"
)

// Random draws test inputs, the same ones on every run.
type Random struct{ *rand.Rand }

// NewRandom returns a source with a fixed seed.
func NewRandom(seed uint64) Random { return Random{rand.New(rand.NewPCG(seed, 0))} }

// Scale returns a number from 1/spread to spread, uniform in its logarithm.
func (r Random) Scale(spread float64) float64 { return math.Pow(spread, 2*r.Float64()-1) }

// Law returns a law of any kind, whose mean is near the given one.
func (r Random) Law(mean float64) dist.Law {
	rate := 1 / mean
	laws := []dist.Law{
		dist.Exponential(mean),
		dist.Deterministic(mean),
		dist.Erlang(mean, 2+r.IntN(3)),
		dist.Erlang(mean, 5+r.IntN(5000)),
		dist.Hyperexponential([]float64{0.7, 0.2, 0.1}, []float64{mean / 4, mean, 6 * mean}),
		dist.BalancedHyperexponential(mean, 1+r.Scale(100)),
		dist.PhaseType([]float64{0.6, 0.4}, [][]float64{{-3 * rate, 2 * rate}, {rate / 2, -rate}}),
		dist.Gamma(mean, r.Scale(100)),
		dist.Lognormal(mean, r.Scale(100)),
		dist.Uniform(mean*r.Float64(), 1.5*mean),
		dist.Discrete([]float64{3 * mean, 0, mean / 2}, []float64{0.25, 0.25, 0.5}),
	}
	return laws[r.IntN(len(laws))]
}

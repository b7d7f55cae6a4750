package law

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// Sampler returns a function that draws durations of the law. It allocates nothing.
func Sampler(form Form, random *rand.Rand) func() float64 {
	switch form := form.(type) {
	case gamma:
		if form.shape == 1 {
			return func() float64 { return form.mean * random.ExpFloat64() }
		}
		return func() float64 { return form.mean / form.shape * drawGamma(form.shape, random) }
	case lognormal:
		variance := math.Log1p(form.scv)
		sigma := math.Sqrt(variance)
		return func() float64 { return form.mean * math.Exp(sigma*random.NormFloat64()-variance/2) }
	case uniform:
		return func() float64 { return form.low + (form.high-form.low)*random.Float64() }
	case discrete:
		choose := Chooser(form.weights, random)
		return func() float64 { return form.values[choose()] }
	default:
		return form.(PhaseType).sampler(random) //nolint:forcetypeassert // It is the last of the valid forms.
	}
}

// Chooser returns a function that draws an index with a chance in proportion to its weight.
func Chooser(weights []float64, random *rand.Rand) func() int {
	var indexes []int
	var sums []float64
	total := 0.0
	for i, weight := range weights {
		if weight > 0 {
			total += weight
			indexes, sums = append(indexes, i), append(sums, total)
		}
	}
	if len(indexes) == 1 {
		return func() int { return indexes[0] }
	}
	return func() int {
		u, k := total*random.Float64(), 0
		if len(sums) > 8 {
			k, _ = slices.BinarySearch(sums, u)
		}
		for sums[k] < u {
			k++
		}
		return indexes[k]
	}
}

// drawGamma is the method of Marsaglia and Tsang (2000). gonum's allocates on each call.
func drawGamma(shape float64, random *rand.Rand) float64 {
	if shape < 1 {
		return drawGamma(shape+1, random) * math.Exp(-random.ExpFloat64()/shape)
	}
	d := shape - 1.0/3
	for {
		x := random.NormFloat64()
		v := 1 + x/math.Sqrt(9*d)
		if v = v * v * v; v > 0 && -random.ExpFloat64() < x*x/2+d*(1-v+math.Log(v)) {
			return d * v
		}
	}
}

// sampler walks through the phases. The last choice in each is the exit.
func (p PhaseType) sampler(random *rand.Rand) func() float64 {
	n := len(p.Start)
	start, next, stay := Chooser(p.Start, random), make([]func() int, n), make([]float64, n)
	for i := range n {
		rates := append(slices.Clone(p.Moves[i*n:(i+1)*n]), p.Exits[i])
		next[i], stay[i] = Chooser(rates, random), 1/linalg.Sum(rates)
	}
	return func() (duration float64) {
		for phase := start(); phase < n; phase = next[phase]() {
			duration += stay[phase] * random.ExpFloat64()
		}
		return duration
	}
}

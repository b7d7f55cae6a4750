package testkit

import (
	"math/big"

	"github.com/queuelab/queuelab/solvers/dist"
)

// Exact is a number with so many digits that textbook formulas can cancel freely.
type Exact struct{ value *big.Float }

const exactBits = 2048

func blank() *big.Float { return new(big.Float).SetPrec(exactBits) }

// NewExact returns x.
func NewExact(x float64) Exact { return Exact{blank().SetFloat64(x)} }

// Add returns x + y.
func (x Exact) Add(y Exact) Exact { return Exact{blank().Add(x.value, y.value)} }

// Sub returns x - y.
func (x Exact) Sub(y Exact) Exact { return Exact{blank().Sub(x.value, y.value)} }

// Mul returns x·y.
func (x Exact) Mul(y Exact) Exact { return Exact{blank().Mul(x.value, y.value)} }

// Div returns x/y.
func (x Exact) Div(y Exact) Exact { return Exact{blank().Quo(x.value, y.value)} }

// Float returns the nearest float64.
func (x Exact) Float() float64 {
	nearest, _ := x.value.Float64()
	return nearest
}

// decay returns exp(-x), by Taylor's series at a small argument and squaring.
func (x Exact) decay() Exact {
	const halvings, terms, vanishing = 64, 48, 4000
	if x.Float() > vanishing {
		return NewExact(0)
	}
	small := x.Mul(NewExact(-1.0 / (1 << halvings)))
	sum, term := NewExact(1), NewExact(1)
	for i := 1.0; i < terms; i++ {
		term = term.Mul(small).Div(NewExact(i))
		sum = sum.Add(term)
	}
	return sum.square(halvings)
}

// square squares x the given number of times, or takes roots if that is negative.
func (x Exact) square(times int) Exact {
	for range times {
		x = x.Mul(x)
	}
	for range -times {
		x = Exact{blank().Sqrt(x.value)}
	}
	return x
}

// KnownLaw is a law with its Laplace transform in closed form.
type KnownLaw struct {
	dist.Law
	Transform func(s Exact) Exact
}

// KnownLaws returns laws of many kinds, whose means are near the given one.
func KnownLaws(mean float64) []KnownLaw {
	one, half := NewExact(1), NewExact(0.5)
	gamma := func(mean float64, log2Shape int) func(Exact) Exact {
		shape := NewExact(2)
		shape.value.SetMantExp(one.value, log2Shape)
		return func(s Exact) Exact { return one.Div(one.Add(s.Mul(NewExact(mean)).Div(shape))).square(log2Shape) }
	}
	at := func(time float64, s Exact) Exact { return s.Mul(NewExact(time)).decay() }
	uniform := func(low, high float64) KnownLaw {
		return KnownLaw{dist.Uniform(low, high), func(s Exact) Exact {
			return at(low, s).Sub(at(high, s)).Div(s.Mul(NewExact(high).Sub(NewExact(low))))
		}}
	}
	return []KnownLaw{
		{dist.Exponential(mean), gamma(mean, 0)},
		{dist.Erlang(mean, 4), gamma(mean, 2)},
		{dist.Erlang(mean, 1<<20), gamma(mean, 20)},
		{dist.Gamma(mean, 2), gamma(mean, -1)},
		{dist.Gamma(mean, 1024), gamma(mean, -10)},
		{dist.Deterministic(mean), func(s Exact) Exact { return at(mean, s) }},
		{dist.Discrete([]float64{2 * mean, 0}, nil), func(s Exact) Exact { return at(2*mean, s).Add(one).Mul(half) }},
		{dist.Hyperexponential([]float64{0.5, 0.5}, []float64{mean / 1000, 2 * mean}), func(s Exact) Exact {
			return gamma(mean/1000, 0)(s).Add(gamma(2*mean, 0)(s)).Mul(half)
		}},
		uniform(0, 2*mean), uniform(mean/2, 3*mean), uniform(mean, mean*(1+1e-9)),
	}
}

// ExactCounts returns the chance that exactly k exponential stages end, in order,
// within a duration, by partial fractions. The rates must all differ, and
// transforms has the duration's transform at each.
func ExactCounts(rates []float64, transforms []Exact) []Exact {
	var counts, terms []Exact
	rest, product := NewExact(1), NewExact(1)
	for k, rate := range rates {
		own, sum := transforms[k], NewExact(0)
		for i := range terms {
			gap := NewExact(rate).Sub(NewExact(rates[i]))
			terms[i], own = terms[i].Div(gap), own.Div(gap).Mul(NewExact(-1))
			sum = sum.Add(terms[i])
		}
		count := sum.Add(own).Mul(product)
		terms, counts = append(terms, own), append(counts, count)
		rest, product = rest.Sub(count), product.Mul(NewExact(rate))
	}
	return append(counts, rest)
}

// Floats returns the nearest float64 of each number.
func Floats(numbers []Exact) []float64 {
	nearest := make([]float64, len(numbers))
	for i, x := range numbers {
		nearest[i] = x.Float()
	}
	return nearest
}

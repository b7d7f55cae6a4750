// Package inversion recovers a function of time from its Laplace transform.
package inversion

import "math"

const (
	// damping leaves a relative aliasing error of exp(-damping), and magnifies rounding by exp(damping/2).
	damping = 23
	// averaged is the number of partial sums, less one, that Euler's rule averages.
	averaged = 15
	// ExtraTerms is how many more values of the transform [Euler] takes than its terms.
	ExtraTerms = averaged + 1
)

// Euler returns f(t), for t > 0 and f between 0 and 1, by the method of Abate and Whitt (1995).
// Forty terms give about nine decimals where f is smooth. Near a kink the error falls with a power of the terms.
func Euler(transform func(s complex128) complex128, t float64, terms int) float64 {
	term := func(k int) float64 {
		return float64(1-k%2*2) * real(transform(complex(damping/(2*t), math.Pi*float64(k)/t)))
	}
	partial := term(0) / 2
	for k := 1; k < terms; k++ {
		partial += term(k)
	}
	sum, weight := 0.0, math.Ldexp(1, -averaged)
	for j := range averaged + 1 {
		partial += term(terms + j)
		sum += weight * partial
		weight *= float64(averaged-j) / float64(j+1)
	}
	return sum * math.Exp(damping/2.0) / t
}

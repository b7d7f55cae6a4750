// Package timegrid picks points in time: round ones for tables and charts, and percentiles.
package timegrid

import "math"

// Round returns evenly spaced times from 0 to the horizon or just past it, in at
// most the given number of steps. The step is 1, 2 or 5 times a power of ten.
func Round(horizon float64, steps int) []float64 {
	if horizon < 1e-300 {
		return []float64{0}
	}
	const rounding = 1 - 1e-12
	least := horizon / float64(steps) * rounding
	exponent, digit := int(math.Floor(math.Log10(least))), 10.0
	for _, smaller := range []float64{5, 2, 1} {
		if smaller*math.Pow10(exponent) >= least {
			digit = smaller
		}
	}
	times := []float64{0}
	for i := 1.0; times[len(times)-1] < horizon*rounding; i++ {
		if exponent < 0 { // dividing gives 0.3, where multiplying gives 0.30000000000000004
			times = append(times, i*digit/math.Pow10(-exponent))
		} else {
			times = append(times, i*digit*math.Pow10(exponent))
		}
	}
	return times
}

// Percentiles returns the 50th, 90th, 95th and 99th percentiles of a time that may be 0, and is continuous above that.
func Percentiles(cdf func(t float64) float64, guess float64) (p50, p90, p95, p99 float64) {
	atZero := cdf(0)
	at := func(p float64) float64 {
		if atZero >= p {
			return 0
		}
		return Percentile(cdf, p, guess)
	}
	return at(0.5), at(0.9), at(0.95), at(0.99)
}

// Percentile returns the time at which a continuous distribution function reaches
// p, with 0 < p < 1, to 12 digits. guess is any time above 0, such as the mean.
func Percentile(cdf func(t float64) float64, p, guess float64) float64 {
	low, high := guess, guess
	below := cdf(guess) - p
	above := below
	for above < 0 && !math.IsInf(high, 1) {
		low, below = high, above
		high *= 2
		above = cdf(high) - p
	}
	for below >= 0 && low > 0 {
		high, above = low, below
		low /= 2
		below = cdf(low) - p
	}
	// False position. The Illinois rule halves the value at an end that stays put twice.
	for moved := 0; high-low > 1e-12*high && above > 0 && low > 0; {
		t := low + (high-low)*below/(below-above)
		if t <= low || t >= high {
			t = (low + high) / 2
		}
		if gap := cdf(t) - p; gap < 0 {
			if moved < 0 {
				above /= 2
			}
			low, below, moved = t, gap, -1
		} else {
			if moved > 0 {
				below /= 2
			}
			high, above, moved = t, gap, 1
		}
	}
	return high
}

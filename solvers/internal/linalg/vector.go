package linalg

// These loops stand in for gonum's, which have no assembly in WebAssembly
// and cost more to call than to run on the short rows of a small chain.

// AddScaled adds factor·x to the start of sum.
func AddScaled(sum []float64, factor float64, x []float64) {
	sum = sum[:len(x)]
	for i, value := range x {
		sum[i] += factor * value
	}
}

// Dot returns the product of x with the start of y.
func Dot(x, y []float64) float64 {
	y = y[:len(x)]
	sum := 0.0
	for i, value := range x {
		sum += value * y[i]
	}
	return sum
}

// Sum returns the sum of x.
func Sum(x []float64) float64 {
	sum := 0.0
	for _, value := range x {
		sum += value
	}
	return sum
}

// Divide divides each entry of x by divisor.
func Divide(x []float64, divisor float64) {
	for i := range x {
		x[i] /= divisor
	}
}

// MeanCount returns the mean of a distribution over 0, 1, 2 and so on.
func MeanCount(chances []float64) float64 {
	sum := 0.0
	for n, chance := range chances {
		sum += float64(n) * chance
	}
	return sum
}

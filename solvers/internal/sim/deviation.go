package sim

import "math"

// SD returns the standard deviation over time of a level that keeps its distribution.
func (l *Level) SD() float64 {
	mean, variance := l.Mean(), 0.0
	for value, share := range l.Distribution() {
		variance += (float64(value) - mean) * (float64(value) - mean) * share
	}
	return math.Sqrt(variance)
}

package loadcontrol

import (
	"math"
	"strconv"
	"strings"
)

// system is a valid model as plain numbers.
type system struct {
	terminalArrival, terminalService float64 // λ_T and μ_T
	batchArrival, batchService       float64 // λ_B and μ_B
	capacity                         int     // M
	policy                           policy
}

func systemOf(m Model) system {
	return system{
		terminalArrival: m.Terminal.Arrivals.Rate(), terminalService: 1 / m.Terminal.Service.Mean(),
		batchArrival: m.Batch.Arrivals.Rate(), batchService: 1 / m.Batch.Service.Mean(),
		capacity: m.Terminal.Capacity, policy: policyOf(m.Breakpoints, m.Terminal.Capacity),
	}
}

func (s system) under(p policy) system {
	s.policy = p
	return s
}

// policy has, for each server state, the fewest waiting terminal jobs that go before a batch job.
// Breakpoints that act alike are spelt alike: 0 is 1, and one that cannot be reached is capacity + 1.
type policy []int

func policyOf(breakpoints []float64, capacity int) policy {
	p := make(policy, len(breakpoints))
	for state, b := range breakpoints {
		p[state] = capacity + 1
		if b = max(b, 1); b <= float64(mostWaiting(state, capacity)) {
			p[state] = int(b)
		}
	}
	return p
}

// mostWaiting is the longest terminal queue at a decision. A terminal job that ends has just freed a place.
func mostWaiting(state, capacity int) int {
	if state == 0 {
		return capacity
	}
	return capacity - 1
}

func (p policy) breakpoints(capacity int) []float64 {
	breakpoints := make([]float64, len(p))
	for state, b := range p {
		breakpoints[state] = float64(b)
		if b > capacity {
			breakpoints[state] = math.Inf(1)
		}
	}
	return breakpoints
}

// spell writes breakpoints as they stand in a model file.
func spell(breakpoints []float64) string {
	words := make([]string, len(breakpoints))
	for state, b := range breakpoints {
		words[state] = "inf"
		if !math.IsInf(b, 1) {
			words[state] = strconv.FormatFloat(b, 'f', -1, 64)
		}
	}
	return "[" + strings.Join(words, ", ") + "]"
}

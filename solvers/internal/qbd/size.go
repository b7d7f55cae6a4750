package qbd

import "math"

// productsPerSecond is the kernels' speed on one native core, in multiplications with their additions.
const productsPerSecond = 2.5e9

// Size is what the cost of [Solve] depends on. A Plan can fill it in without building the chain.
type Size struct {
	// Phases is the size of the repeating level, and Targets the number of phases that its Down leads to.
	Phases, Targets int
	// Boundary is the number of other levels. Count a much smaller level as a fraction, or not at all.
	Boundary float64
	// Load is Drift.Up over Drift.Down, or 0 if that is not known.
	Load float64
	// Burst is the mean number of moves up before the first one down, from the worst phase, or 0 if that is not known.
	Burst float64
}

// doublings estimates the steps of reduction: the stride must pass the longest likely queue.
func (s Size) doublings() float64 {
	burst := math.Log2(max(1, s.Burst))
	if s.Load <= 0 || s.Load >= 1 {
		return 8 + burst
	}
	return 5 + burst - math.Log2(1-s.Load)
}

// doubling is the cost of one step of reduction, in products of whole blocks.
func (s Size) doubling() float64 {
	share := float64(s.Targets) / float64(s.Phases)
	if fewTargets(s.Phases, s.Targets) {
		return 1 + 5*share + 8*share*share
	}
	return 7.0/3 + 3*share + share*share
}

// Seconds estimates the time on one native core, if reduction does the work.
func (s Size) Seconds() float64 {
	n := float64(s.Phases)
	share := float64(s.Targets) / n
	return n * n * (n + 30) * (2 + s.doublings()*s.doubling() + s.Boundary*(1.0/3+share)) / productsPerSecond
}

// Bytes estimates the memory.
func (s Size) Bytes() float64 {
	n := float64(s.Phases)
	blocks := 12.0
	if fewTargets(s.Phases, s.Targets) {
		blocks = (s.doublings() + 4) * (1 + float64(s.Targets)/n)
	}
	// The reduction's blocks are free again before the boundary's are made.
	return 8 * n * n * max(blocks, s.Boundary+5)
}

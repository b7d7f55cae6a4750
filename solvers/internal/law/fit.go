package law

import "math"

// FitPhaseType returns a phase-type law with the form's mean and, if limit phases
// allow it, its SCV; no law of k phases has an SCV below 1/k. limit is at least 2.
// Try [AsPhaseType] first: a fit is an approximation, and users must be told of it.
func FitPhaseType(form Form, limit int) PhaseType {
	mean, scv := form.Mean(), form.SCV()
	switch {
	case math.Abs(scv-1) < 1e-9:
		return erlangPhases(mean, 1)
	case scv > 1:
		return balancedBranches(mean, scv)
	case scv*float64(limit) <= 1:
		return erlangPhases(mean, limit)
	}
	// A mixture of k - 1 and k phases of one rate: the first phase may be skipped.
	k := math.Ceil(1 / scv)
	skip := (k*scv - 1) * k / (k*scv + math.Sqrt(k*math.Abs(1-(k-1)*scv)))
	if skip <= 0 {
		return erlangPhases(mean, int(k))
	}
	p := erlangPhases(mean*k/(k-skip), int(k))
	p.Start[0], p.Start[1], p.mean, p.scv = math.Abs(1-skip), skip, mean, scv
	return p
}

package cyclic

import "math"

// closedForm is equation 3.1 as powers of r, the largest of them 1. It has no 1 - r, so r = 1 is no special case.
func closedForm(r float64, jobs int) balance {
	shares, likeliest := make([]float64, jobs+1), 0
	if r > 1 {
		likeliest = jobs
	}
	for n := range shares {
		shares[n] = math.Pow(r, float64(n-likeliest))
	}
	return balance{shares: shares, crossings: shares[:jobs]}
}

// closedFormCurve returns the CPU utilization with 1, 2, ... jobs (3.2).
func closedFormCurve(r float64, jobs int) []float64 {
	// odds is the bottleneck's idle time over its busy time.
	ratio := min(r, 1/r)
	curve, odds := make([]float64, jobs), ratio
	for i := range curve {
		curve[i] = min(r, 1) / (1 + odds)
		odds *= ratio / (1 + odds)
	}
	return curve
}

// eigenvalue is v_j of equation 2.17, for j from 1 to Jobs, as a sum of squares so that it cannot cancel near r = 1.
func (m Model) eigenvalue(j int) float64 {
	down, up := 1/m.cpuTime(), 1/m.IO.Mean()
	gap := (down - up) / (math.Sqrt(down) + math.Sqrt(up))
	sine := math.Sin(float64(j) * math.Pi / float64(2*(m.Jobs+1)))
	return -(gap*gap + 4*math.Sqrt(down)*math.Sqrt(up)*sine*sine)
}

// Eigenvalues returns the nonzero eigenvalues of the queue's generator, slowest first (2.17).
// The relaxation time is -1 over the first. It returns nil unless the model is valid and both laws are exponential.
func Eigenvalues(m Model) []float64 {
	if m.validate() != nil || !m.exponential() {
		return nil
	}
	values := make([]float64, m.Jobs)
	for i := range values {
		values[i] = m.eigenvalue(i + 1)
	}
	return values
}

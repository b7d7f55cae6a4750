package jobmix

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// Newton's step promises a relative gain in response time. The search ends when that is below
// converged, or below stalled if rounding keeps it from shrinking.
// Next to saturation the response time itself is known only to rounding/(1-ρ), which is allowed too.
const converged, stalled, rounding = 1e-24, 1e-12, 2e-15

// damping is a thousand times the relative rounding error of a slope. It keeps that error from
// causing a huge step between two idle processors whose jobs meet at a nearly full channel.
const damping = 1e-13

// descend minimises the mean number of jobs, Σ ρ/(1-ρ), from a stable split. That is strictly convex in the
// shares, since each class has a station of its own, so the one local minimum is the best split.
// It is Newton's method on the processors in use, which change as shares reach 0 or become worth raising.
func (s system) descend(ctx context.Context, shares []float64) ([]float64, error) {
	before := math.Inf(1)
	for range 500 + 50*len(shares) {
		step := s.newtonStep(shares)
		promise := math.Abs(s.slope(s.loads(shares), s.loads(step))) / (s.rate * s.response(shares))
		if promise <= converged {
			return shares, nil
		}
		if err := model.Advance(ctx, min(1, max(0, math.Log(promise)/math.Log(converged))), "Moving load between processors"); err != nil {
			return nil, err
		}
		next, emptied := s.follow(shares, step)
		_, load := s.bottleneck(shares)
		if !emptied && promise <= stalled+rounding/(1-load) && promise >= before {
			return shares, nil
		}
		if shares, before = next, promise; emptied {
			before = math.Inf(1)
		}
	}
	return nil, model.Errorf(model.NoAnswer, "", "the search for the best split did not converge; lower the arrival rate a little")
}

// slope is the derivative of the mean number of jobs as the loads move by change.
func (system) slope(loads, change []float64) (sum float64) {
	for j, load := range loads {
		sum += change[j] / ((1 - load) * (1 - load))
	}
	return sum
}

// newtonStep returns a change of the shares that adds up to 0 and lowers none that is 0.
func (s system) newtonStep(shares []float64) []float64 {
	loads := s.loads(shares)
	partner := s.flattest(shares, loads)
	var movers []int
	for i, share := range shares {
		if i != partner && (share > 0 || s.slope(loads, s.exchange(i, partner)) < 0) {
			movers = append(movers, i)
		}
	}
	for {
		step, before := s.leastSquares(loads, movers, partner), len(movers)
		if movers = slices.DeleteFunc(movers, func(i int) bool { return shares[i] == 0 && step[i] < 0 }); len(movers) == before {
			return step
		}
	}
}

// flattest returns the class in use whose share bends the objective least. It gives or takes what the others move.
func (s system) flattest(shares, loads []float64) int {
	bends := make([]float64, len(shares))
	for i, share := range shares {
		if share == 0 {
			bends[i] = math.Inf(1)
		}
		for j, load := range loads {
			bends[i] += s.demands[i][j] * s.demands[i][j] / ((1 - load) * (1 - load) * (1 - load))
		}
	}
	return floats.MinIdx(bends)
}

// exchange returns the change in the loads when a whole share goes to class i from the partner.
func (s system) exchange(i, partner int) []float64 {
	change := floats.SubTo(make([]float64, len(s.demands[i])), s.demands[i], s.demands[partner])
	floats.Scale(s.rate, change)
	return change
}

// leastSquares minimises the quadratic model, Σ (Δρ + (1-ρ)/2)² / (1-ρ)³, by QR. Forming
// the Hessian would square a condition number that is already large near saturation.
func (s system) leastSquares(loads []float64, movers []int, partner int) []float64 {
	step := make([]float64, len(s.demands))
	if len(movers) == 0 {
		return step
	}
	rows := len(loads) + len(movers)
	columns, b := linalg.NewMatrix(len(movers), rows), make([]float64, rows)
	for k, i := range movers {
		for j, change := range s.exchange(i, partner) {
			if idle := 1 - loads[j]; change != 0 { // a station that no move affects would add only rounding error
				columns.Row(k)[j], b[j] = change/(idle*math.Sqrt(idle)), -0.5/math.Sqrt(idle)
			}
		}
	}
	size := floats.Norm(b, 2)
	for k := range movers {
		columns.Row(k)[len(loads)+k] = math.Sqrt(damping * floats.Norm(columns.Row(k), 2) * size)
	}
	// Stored by columns, the matrix gives the kernels long runs. Each mover's own processor gives it full rank.
	work := make([]float64, 2*rows)
	lapack64.Gels(blas.Trans, blas64.General{Rows: len(movers), Cols: rows, Stride: rows, Data: columns.Data},
		blas64.General{Rows: rows, Cols: 1, Stride: 1, Data: b}, work, len(work))
	for k, i := range movers {
		step[i] = b[k]
		step[partner] -= step[i]
	}
	return step
}

// follow goes along step to the least response time, or until a share is emptied.
// It bisects on the slope, which keeps its sign after the response times have become too close to compare.
func (s system) follow(shares, step []float64) (next []float64, emptied bool) {
	reach, first := math.Inf(1), -1
	for i, change := range step {
		if change < 0 && shares[i]/-change < reach {
			reach, first = shares[i]/-change, i
		}
	}
	loads, change, moved := s.loads(shares), s.loads(step), make([]float64, len(s.demands[0]))
	falling := func(length float64) bool {
		floats.AddScaledTo(moved, loads, length, change)
		return slices.Max(moved) < fullLoad && s.slope(moved, change) <= 0
	}
	const longest = 4 // in Newton steps; next to saturation they are too short
	low, high := 0.0, min(reach, longest)
	if falling(high) {
		low = high
	}
	for range 60 {
		if middle := (low + high) / 2; falling(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	next = floats.AddScaledTo(make([]float64, len(shares)), shares, low, step)
	for i := range next {
		if i == first && low == reach || next[i] < 0 { // equal classes reach 0 together, but for rounding
			next[i], emptied = 0, true
		}
	}
	floats.Scale(1/floats.Sum(next), next)
	return next, emptied
}

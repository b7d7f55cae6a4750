package memory

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxIterations is far more than any tested model needs to settle or to cycle.
const maxIterations = 200

// halfUp rounds a mean that is halfway upward, on whichever side rounding error has left it.
const halfUp = 1 + 1e-13

// Iteration is one pass of [Iterative] through the classes. Its lists are in the model's order.
type Iteration struct {
	// InMemory has each class's mean jobs in memory, and Rounded the nearest whole number, m*.
	InMemory []float64
	Rounded  []int
	// Throughput has each class's rate of completion.
	Throughput []float64
}

// rateSource gives [Iterative] only the rates that it asks for. A pass calls
// begin, and then along for each class in order. Its rates depend only on the calls since begin.
type rateSource interface {
	begin(ctx context.Context, held, order []int) error
	// along sets rates[m] to the class's rate with m jobs in memory, and the other classes as held.
	along(ctx context.Context, class int, held []int, rates []float64) error
}

// iteration is the scheme of section 3.
type iteration struct {
	rates   rateSource
	order   []int
	singles []*single
	// held is m*.
	held []int
}

// solveIterative starts from full memories, and stops when m* repeats. If that
// is after a cycle of several passes, the answer is their mean. period is 1 if m* settled.
func solveIterative(ctx context.Context, sources []source, rates rateSource, order []int) (answer []occupancy, trace []Iteration, period int, err error) {
	it := iteration{rates: rates, order: order}
	for _, s := range sources {
		it.singles, it.held = append(it.singles, newSingle(s)), append(it.held, s.slots)
	}
	var starts [][]int
	for period == 0 {
		if len(trace) == maxIterations {
			return nil, nil, 0, model.Errorf(model.NoAnswer, "method",
				"iterative did not converge in %d iterations; try another order of the classes, or the method manifold", maxIterations)
		}
		starts = append(starts, slices.Clone(it.held))
		n := float64(len(trace))
		pass, err := it.pass(model.Portion(ctx, n/(n+2), (n+1)/(n+3)), fmt.Sprintf("Iteration %d", len(starts)))
		if err != nil {
			return nil, nil, 0, err
		}
		trace = append(trace, pass)
		if seen := slices.IndexFunc(starts, func(start []int) bool { return slices.Equal(start, it.held) }); seen >= 0 {
			period = len(starts) - seen
		}
	}
	answer = newOccupancies(sources)
	for lap := range period {
		if lap > 0 {
			if _, err := it.pass(model.Portion(ctx, 1, 1), "Averaging over the cycle"); err != nil {
				return nil, nil, 0, err
			}
		}
		for class, s := range it.singles {
			s.addTo(&answer[class], 1/float64(period))
			answer[class].last = s
		}
	}
	return answer, trace, period, nil
}

func (it *iteration) pass(ctx context.Context, stage string) (Iteration, error) {
	pass := Iteration{InMemory: make([]float64, len(it.held)), Throughput: make([]float64, len(it.held))}
	quiet := model.WithProgress(ctx, func(model.Progress) {})
	if err := it.rates.begin(quiet, it.held, it.order); err != nil {
		return pass, err
	}
	for done, class := range it.order {
		if err := model.Advance(ctx, float64(done)/float64(len(it.order)), stage); err != nil {
			return pass, err
		}
		s := it.singles[class]
		if err := it.rates.along(quiet, class, it.held, s.rates); err != nil {
			return pass, err
		}
		s.solve()
		for m, chance := range s.chances {
			pass.Throughput[class] += chance * s.rates[m]
		}
		pass.InMemory[class] = linalg.MeanCount(s.chances)
		it.held[class] = int(math.Round(pass.InMemory[class] * halfUp))
	}
	pass.Rounded = slices.Clone(it.held)
	return pass, nil
}

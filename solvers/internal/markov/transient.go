package markov

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/model"
)

// ErrOverBudget says that following a chain through time would take longer than the caller allowed.
var ErrOverBudget = errors.New("markov: the transient needs more work than its budget")

const (
	maxSquaredStates = 1200
	// strideTicks is the most ticks between two looks at the budget and the steady state.
	strideTicks = 1000
	// steadyDistance is the total difference from the steady state that counts as none. It can only shrink with time.
	steadyDistance = 1e-12

	// Costs on one native core.
	secondsPerTickEntry = 1.5e-9
	secondsPerProduct   = 0.25e-9
	// spareTicks is roughly how many ticks a stride takes beyond those expected.
	spareTicks = 40
)

// TransientSize is what the cost of following a chain depends on. A Plan can fill it in without building the chain.
type TransientSize struct {
	States, Moves float64
	// Rate is about the highest total rate out of a state.
	Rate float64
}

// TickSeconds estimates the cost of one step.
func (s TransientSize) TickSeconds() float64 {
	return (20 + 2*s.States + s.Moves) * secondsPerTickEntry
}

func (s TransientSize) squareSeconds() float64 {
	return s.States * s.States * (s.States + 20) * secondsPerProduct
}

// SquaringSeconds estimates the cost of reaching the horizon by [Powers]. It is infinite for a large chain.
func (s TransientSize) SquaringSeconds(horizon float64, times int) float64 {
	if s.States > maxSquaredStates {
		return math.Inf(1)
	}
	levels, count := squarings(s.Rate*horizon), float64(times)
	return levels*(s.squareSeconds()+count*s.States*s.States*secondsPerProduct) + (s.States+count)*spareTicks*s.TickSeconds()
}

func (s TransientSize) steppingSeconds(horizon float64, times int) float64 {
	return (1.4*s.Rate*horizon + spareTicks*float64(times)) * s.TickSeconds()
}

// Seconds estimates the cost of [Transient]. The horizon is the last time, or the time to settle if that is sooner.
func (s TransientSize) Seconds(horizon float64, times int) float64 {
	return min(s.steppingSeconds(horizon, times), 2*s.SquaringSeconds(horizon, times))
}

// Course is a question about a chain's distribution over time.
type Course struct {
	// Start is the distribution at time 0.
	Start []float64
	// Times may be in any order.
	Times []float64
	// Steady, if not nil, is the limit. Work stops once it is reached.
	Steady []float64
	// Seconds is the budget, in estimated time, so the outcome does not depend on the machine.
	Seconds float64
}

// Transient calls visit with the distribution at each of the course's times, earliest first;
// visit must not keep or change p. It steps by uniformization, and turns to squaring when that is cheaper.
func Transient(ctx context.Context, chain Chain, course Course, visit func(index int, p []float64)) error {
	if len(course.Times) == 0 {
		return nil
	}
	order := earliestFirst(course.Times)
	u, horizon := Uniformize(chain), slices.Max(course.Times)

	allowance := course.Seconds
	if squaring := u.Size().SquaringSeconds(horizon, len(order)); squaring < u.Size().steppingSeconds(horizon, len(order)) {
		allowance = 0
		if course.Steady != nil { // it may settle early
			allowance = min(squaring, course.Seconds)
		}
	}
	left, err := u.walk(ctx, course, order, allowance, visit)
	if err != nil || len(left) == 0 {
		return err
	}
	powers, err := u.Square(ctx, horizon, course.Seconds)
	if err != nil {
		return err
	}
	for _, index := range left {
		if err := ctx.Err(); err != nil {
			return err
		}
		visit(index, powers.At(course.Start, course.Times[index]))
	}
	return nil
}

// walk steps from one time to the next, and returns the times that are left when its seconds are spent.
func (u *Uniformized) walk(ctx context.Context, course Course, order []int, seconds float64, visit func(int, []float64)) ([]int, error) {
	p, now, settled := slices.Clone(course.Start), 0.0, false
	horizon := course.Times[order[len(order)-1]]
	for done, index := range order {
		for ticks := (course.Times[index] - now) * u.Rate; ticks > 0 && !settled; ticks -= strideTicks {
			if seconds <= 0 {
				return order[done:], nil
			}
			if err := model.Advance(ctx, max(0, (course.Times[index]-ticks/u.Rate)/horizon), "Stepping through time"); err != nil {
				return nil, err
			}
			seconds -= float64(u.advance(p, min(ticks, strideTicks))) * u.Size().TickSeconds()
			if settled = course.Steady != nil && floats.Distance(p, course.Steady, 1) < steadyDistance; settled {
				p = course.Steady
			}
		}
		now = course.Times[index]
		visit(index, p)
	}
	return nil, nil
}

// earliestFirst returns the indexes of times, in the order the times come.
func earliestFirst(times []float64) []int {
	order := lists.Indexes(len(times))
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(times[a], times[b]) })
	return order
}

package memory

import (
	"context"
	"fmt"
	"math"
	"slices"
)

const (
	// maxComparisonSeconds is the most that a report spends on another method, and on all other orders.
	maxComparisonSeconds = 0.25
	// Up to allOrdersClasses classes, every order is compared.
	allOrdersClasses = 4
	maxOrders        = 24
)

// outcome is a solution under the name of its method or order.
type outcome struct {
	name string
	Solution
}

// comparison is the outcomes that a report could afford, and a note on the rest.
type comparison struct {
	outcomes []outcome
	note     string
}

// compareMethods returns the most accurate method first.
func (s *solver) compareMethods(ctx context.Context, own Solution) (comparison, error) {
	var c comparison
	for _, method := range []Method{Exact, Manifold, Iterative} {
		if method == own.Method {
			c.outcomes = append(c.outcomes, outcome{string(method), own})
			continue
		}
		seconds, size := s.furtherSeconds(method, s.order())
		switch {
		case math.IsInf(seconds, 1):
			c.note += fmt.Sprintf(" The model is too large for %s.", method)
		case seconds > maxComparisonSeconds:
			c.note += fmt.Sprintf(" With %s, %s takes a while; choose that method to see it here.", size, method)
		default:
			if other, err := s.solve(ctx, method, s.order()); err == nil {
				c.outcomes = append(c.outcomes, outcome{string(method), other})
			} else {
				c.note += fmt.Sprintf(" The method %s found no answer.", method)
			}
		}
	}
	return c, ctx.Err()
}

// furtherSeconds estimates one more solve. It is +Inf past a limit.
func (s *solver) furtherSeconds(method Method, order []int) (seconds float64, size string) {
	work, err := s.size(method, order)
	switch {
	case err != nil:
		return math.Inf(1), ""
	case s.table != nil:
		return work.solveSeconds, work.size
	default:
		return work.seconds(), work.size
	}
}

// compareOrders solves by the manifold method in other orders, after the model's own.
func (s *solver) compareOrders(ctx context.Context, own Solution) (comparison, error) {
	orders := otherOrders(s.order())
	c, budget := comparison{outcomes: []outcome{{orderName(s.order()), own}}}, maxComparisonSeconds
	for _, order := range orders {
		seconds, _ := s.furtherSeconds(Manifold, order)
		if budget -= seconds; budget < 0 {
			c.note = " Other orders take a while; set the order of the classes to try one."
			break
		}
		other, err := s.solve(ctx, Manifold, order)
		if err != nil {
			return c, err
		}
		c.outcomes = append(c.outcomes, outcome{orderName(order), other})
	}
	if len(s.Classes) > allOrdersClasses && c.note == "" {
		c.note = " Only the reverse and the rotations of the model's order are tried."
	}
	return c, nil
}

// otherOrders returns all other orders of a few classes, and the reverse and the rotations of more.
func otherOrders(own []int) [][]int {
	if len(own) <= allOrdersClasses {
		return permutations(own)[1:]
	}
	orders := [][]int{slices.Clone(own)}
	slices.Reverse(orders[0])
	for first := 1; first < min(len(own), maxOrders); first++ {
		orders = append(orders, slices.Concat(own[first:], own[:first]))
	}
	return orders
}

// permutations returns the given order first.
func permutations(items []int) [][]int {
	if len(items) == 1 {
		return [][]int{items}
	}
	var all [][]int
	for i, first := range items {
		for _, rest := range permutations(slices.Concat(items[:i], items[i+1:])) {
			all = append(all, append([]int{first}, rest...))
		}
	}
	return all
}

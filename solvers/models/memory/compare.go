package memory

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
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

// orderName has no-break spaces, so that a narrow table keeps it on one line.
func orderName(order []int) string {
	return strings.Join(lists.Map(order, func(class int) string { return strconv.Itoa(class + 1) }), ",\u00a0")
}

// difference returns how far a measure of one class is from the reference's, relatively.
func difference(s, reference Solution, class int, measure func(ClassSolution) float64) float64 {
	const rounding = 1e-10
	if d := measure(s.Classes[class])/measure(reference.Classes[class]) - 1; math.Abs(d) > rounding {
		return d
	}
	return 0
}

// largestDifference returns the difference that is farthest from 0 among the classes.
func largestDifference(s, reference Solution, measure func(ClassSolution) float64) float64 {
	largest := 0.0
	for class := range s.Classes {
		if d := difference(s, reference, class, measure); math.Abs(d) > math.Abs(largest) {
			largest = d
		}
	}
	return largest
}

func methodTable(m Model, methods comparison) model.Table {
	reference := methods.outcomes[0]
	table := model.Table{
		Title: "The methods compared",
		Note:  "Differences are from " + reference.name + "." + methods.note,
		Columns: []model.Column{
			{Label: "Class"}, {Label: "Method"},
			{Label: "Throughput", Unit: model.Rate}, {Label: "Difference", Unit: model.Change},
			{Label: "Response time", Unit: model.Time}, {Label: "Difference", Unit: model.Change},
			{Label: "In memory", Unit: model.Jobs}, {Label: "Waiting", Unit: model.Jobs},
		},
	}
	for i := range m.Classes {
		for n, o := range methods.outcomes {
			class, byThroughput, byTime := o.Classes[i], math.NaN(), math.NaN()
			if n > 0 {
				byThroughput, byTime = difference(o.Solution, reference.Solution, i, throughput), difference(o.Solution, reference.Solution, i, responseTime)
			}
			numbers := []float64{class.Throughput, byThroughput, class.ResponseTime, byTime, class.InMemoryMean, class.WaitingMean}
			table.Rows = append(table.Rows, append([]model.Cell{model.TextCell(m.className(i))}, tabulate.Row(o.name, numbers...)...))
		}
	}
	return table
}

func orderTable(m Model, orders comparison, reference outcome) model.Table {
	from := "exact"
	if reference.Method != Exact {
		from = "the first row"
	}
	table := model.Table{
		Title:   "Manifold in each order of the classes",
		Note:    "The first class is outermost. Differences are the largest in any class, from " + from + "." + orders.note,
		Columns: []model.Column{{Label: "Order"}, {Label: "Throughput difference", Unit: model.Change}, {Label: "Response difference", Unit: model.Change}},
	}
	for i := range m.Classes {
		table.Columns = append(table.Columns, model.Column{Label: "Response of " + m.className(i), Unit: model.Time})
	}
	for _, o := range orders.outcomes {
		differences := []float64{largestDifference(o.Solution, reference.Solution, throughput), largestDifference(o.Solution, reference.Solution, responseTime)}
		table.Rows = append(table.Rows, tabulate.Row(o.name, append(differences, lists.Map(o.Classes, responseTime)...)...))
	}
	return table
}

package memory

import (
	"math"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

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

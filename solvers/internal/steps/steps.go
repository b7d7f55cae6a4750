// Package steps writes worked solutions. A step's value is always one that the solver computed;
// the formula beside it is the textbook's, even where the solver takes a safer route to it.
package steps

import (
	"math"
	"regexp"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// Work is a worked solution in the making.
type Work struct {
	// Metrics are the result's own.
	Metrics model.Metrics
	Steps   []model.Step
}

// Step is a step that is being filled in. It is good until the next is added.
type Step struct {
	work *Work
	step *model.Step
}

// Add starts a step. why is one sentence, and source may be empty for a definition.
func (w *Work) Add(title, why, source string) Step {
	w.Steps = append(w.Steps, model.Step{Title: title, Why: why, Source: source})
	return Step{w, &w.Steps[len(w.Steps)-1]}
}

var slot = regexp.MustCompile(`«[^»]*»`)

// Formula sets the step's formula, in LaTeX. Each «symbol» in it takes the next of the values, or the same as
// before if it stood earlier: a float64, an int, or a string of LaTeX such as [Sum] gives. Write products with \cdot.
// The numbers repeat only what follows the last " = " before the first symbol.
//
//	Formula(`W = \frac{«L»}{«\lambda»}`, jobs, rate)
func (s Step) Formula(template string, values ...any) Step {
	s.step.Formula = strings.NewReplacer("«", "{", "»", "}").Replace(template)
	first := strings.Index(template, "«")
	if first < 0 {
		return s
	}
	if equals := strings.LastIndex(template[:first], " = "); equals >= 0 {
		template = template[equals+len(" = "):]
	}
	filled := map[string]string{}
	var numbers strings.Builder
	done := 0
	for _, at := range slot.FindAllStringIndex(template, -1) {
		symbol := template[at[0]:at[1]]
		if _, seen := filled[symbol]; !seen {
			filled[symbol] = operand(values[len(filled)])
		}
		text := filled[symbol]
		if strings.HasPrefix(text, "-") || strings.Contains(text, `\times`) && strings.HasPrefix(template[at[1]:], "^") {
			text = "(" + text + ")"
		}
		numbers.WriteString(template[done:at[0]] + "{" + text + "}")
		done = at[1]
	}
	s.step.Numbers = numbers.String() + template[done:]
	return s
}

func operand(value any) string {
	switch value := value.(type) {
	case int:
		return Number(float64(value))
	case float64:
		return Number(value)
	default:
		return value.(string) //nolint:forcetypeassert // Anything else is a mistake that the catalog's tests find.
	}
}

// Gives ends the step in a number that the solver computed on the way.
func (s Step) Gives(value float64, unit model.Unit) Step {
	switch {
	case math.IsInf(value, 1):
		s.step.Numbers = strings.TrimPrefix(s.step.Numbers+` = \infty`, " = ")
	case !math.IsNaN(value) && !math.IsInf(value, 0):
		s.step.Value, s.step.Unit = &value, unit
	}
	return s
}

// Result ends the step in one of the result's metrics, or an entry of one, counted from 0.
func (s Step) Result(unit model.Unit, metric string, index ...int) Step {
	s.Gives(s.work.Metrics.At(metric, index...), unit)
	for _, i := range index {
		metric = model.Path(metric, i+1)
	}
	if s.step.Value != nil {
		s.step.Metric = metric
	}
	return s
}

// Table adds a table, of which a long one keeps only its first and last rows.
func (s Step) Table(table model.Table) Step {
	const first, last = 12, 5
	if n := len(table.Rows); n > first+last+3 {
		gap := make([]model.Cell, len(table.Columns))
		for i := range gap {
			gap[i] = model.TextCell("⋮")
		}
		table.Rows = append(append(table.Rows[:first:first], gap), table.Rows[n-last:]...)
	}
	if table.Title == "" {
		table.Title = s.step.Title
	}
	s.step.Table = &table
	return s
}

// Tabulate is [Step.Table] for count rows of numbers. It asks only for the rows at the [Ends], so count may be huge.
func (s Step) Tabulate(columns []model.Column, count int, row func(i int) []float64) Step {
	rows := lists.Map(Ends(count), func(i int) []model.Cell { return tabulate.Numbers(row(i)...) })
	return s.Table(model.Table{Columns: columns, Rows: rows})
}

// Ends lists the first and the last numbers below n: more rows than [Step.Table] keeps.
func Ends(n int) (kept []int) {
	const each = 20
	for i := 0; i < n; i++ {
		if i == each {
			i = max(i, n-each)
		}
		kept = append(kept, i)
	}
	return kept
}

package steps

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/export"
)

// Number returns x in LaTeX, to five digits, which is enough to check a result of four.
// A number near 1 keeps five digits of its distance from 1, since formulas subtract it.
func Number(x float64) string {
	digits := 5
	switch gap := math.Abs(1 - x); {
	case math.IsInf(x, 1):
		return `\infty`
	case x == math.Trunc(x) && math.Abs(x) < 1e9:
		return strconv.FormatFloat(x+0, 'f', 0, 64)
	case gap < 0.01 && gap > 1e-11:
		digits = min(15, digits-int(math.Ceil(math.Log10(gap))))
	}
	mantissa, power, scientific := strings.Cut(strconv.FormatFloat(x, 'g', digits, 64), "e")
	if !scientific {
		return mantissa
	}
	exponent, _ := strconv.Atoi(power)
	return fmt.Sprintf(`%s\times10^{%d}`, mantissa, exponent)
}

// Text returns a user's name as LaTeX in which nothing is a command.
func Text(name string) string { return `\text{` + export.LaTeXLine(name) + `}` }

// mostTerms is how many entries are written out before the middle ones become dots.
const mostTerms = 6

// Join writes count terms with a separator between them. Only those that are shown are asked for.
func Join(count int, separator string, term func(i int) string) string {
	return join(count, separator, `\cdots`, term)
}

func join(count int, separator, dots string, term func(i int) string) string {
	var terms []string
	for i := 0; i < count; i++ {
		if count > mostTerms && i == mostTerms/2 {
			terms, i = append(terms, dots), count-1
		}
		terms = append(terms, term(i))
	}
	return strings.Join(terms, separator)
}

// Sum writes "a + b + ⋯ + z", without brackets.
func Sum(values []float64) string {
	return Join(len(values), " + ", func(i int) string { return Number(values[i]) })
}

// Vector writes "(a, b, …, z)".
func Vector(values []float64) string {
	return `\left(` + join(len(values), `,\ `, `\ldots`, func(i int) string { return Number(values[i]) }) + `\right)`
}

// Matrix writes a small matrix whole, and the corners of a large one.
func Matrix(rows, columns int, entry func(i, j int) float64) string {
	gap := join(columns, " & ", `\ddots`, func(int) string { return `\vdots` })
	return `\begin{pmatrix}` + join(rows, ` \\ `, gap, func(i int) string {
		return join(columns, " & ", `\cdots`, func(j int) string { return Number(entry(i, j)) })
	}) + `\end{pmatrix}`
}

// Product writes x times y, with a negative y in brackets.
func Product(x, y float64) string {
	if y < 0 {
		return Number(x) + ` \cdot (` + Number(y) + `)`
	}
	return Number(x) + ` \cdot ` + Number(y)
}

// Products writes "x₁·y₁ + x₂·y₂ + ⋯", without brackets.
func Products(count int, factors func(i int) (x, y float64)) string {
	return Join(count, " + ", func(i int) string { return Product(factors(i)) })
}

// MeanCount writes the mean of a distribution over 0, 1, 2 and so on, without its first term.
func MeanCount(chances []float64) string {
	return orZero(Products(len(chances)-1, func(i int) (x, y float64) { return float64(i + 1), chances[i+1] }))
}

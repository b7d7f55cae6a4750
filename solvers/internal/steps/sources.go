package steps

import (
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/model"
)

// Tabulate is [Step.Table] for count rows of numbers. It asks only for rows near the ends, so count may be huge.
func (s Step) Tabulate(columns []model.Column, count int, row func(i int) []float64) Step {
	const ends = 20 // more than Table keeps
	table := model.Table{Columns: columns}
	for i := 0; i < count; i++ {
		if i == ends {
			i = max(i, count-ends)
		}
		var cells []model.Cell
		for _, x := range row(i) {
			cells = append(cells, model.NumberCell(x))
		}
		table.Rows = append(table.Rows, cells)
	}
	return s.Table(table)
}

// FromMarkov returns the first states of a solver's chain, one for each of the probabilities, with the moves among them.
// A continuous-time chain loses the moves that change nothing.
func FromMarkov(chain markov.Chain, probabilities []float64, discrete bool, name func(state int) string) Chain {
	c := Chain{Probabilities: probabilities, Discrete: discrete}
	for from := range probabilities {
		c.Names = append(c.Names, name(from))
		for _, move := range chain.Moves(nil, from) {
			if move.To < len(probabilities) && (discrete || move.To != from) {
				c.Moves = append(c.Moves, Move{From: from, To: move.To, Weight: move.Weight})
			}
		}
	}
	return c
}

// TransitionMatrix writes the matrix of a discrete chain.
func (c Chain) TransitionMatrix() string {
	return Matrix(len(c.Names), len(c.Names), func(from, to int) (chance float64) {
		for _, move := range c.Moves {
			if move.From == from && move.To == to {
				chance += move.Weight
			}
		}
		return chance
	})
}

// Thesis cites a place, such as an equation, in Mitrani's thesis.
func Thesis(place string) string { return "Mitrani 1972, " + place }

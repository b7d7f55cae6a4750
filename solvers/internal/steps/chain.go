package steps

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/model"
)

// Move is a transition, with its rate or its probability.
type Move struct {
	From, To int
	Weight   float64
}

// Chain is the first states of a Markov chain, with the steady state that the solver found.
type Chain struct {
	// Names and Probabilities are by state. A name such as "(2, 0)" is drawn as a place in a lattice.
	Names         []string
	Probabilities []float64
	// Moves must include every move into or out of a state that is drawn.
	Moves []Move
	// Drawn is how many states, from the first, are drawn. With 0 it is all, up to [statemap.MostStates].
	Drawn int
	// Discrete is set when the weights are probabilities.
	Discrete bool
}

// Chain adds a state-transition diagram, with the balance equation of each state in it.
func (s Step) Chain(c Chain) Step {
	drawn := min(len(c.Names), statemap.MostStates)
	if c.Drawn > 0 {
		drawn = min(drawn, c.Drawn)
	}
	moves := merged(c.Moves)
	var arrows []statemap.Arrow
	for _, move := range moves {
		if move.From < drawn && move.To < drawn {
			arrows = append(arrows, statemap.Arrow{From: move.From, To: move.To, Label: strconv.FormatFloat(move.Weight, 'g', 3, 64)})
		}
	}
	diagram := statemap.Draw(c.Names[:drawn], arrows, c.Probabilities[:drawn])
	diagram.Caption = fmt.Sprintf("A state-transition diagram of %d states, with their probabilities.", drawn)
	if drawn < len(c.Names) {
		diagram.Note = fmt.Sprintf("The first %d states. The chain goes on.", drawn)
	}
	s.step.Chain = &diagram
	for state := range drawn {
		s.step.Balances = append(s.step.Balances, c.balance(moves, state))
	}
	return s
}

// merged adds up the moves that have the same ends.
func merged(moves []Move) (sums []Move) {
	at := map[[2]int]int{}
	for _, move := range moves {
		if i, seen := at[[2]int{move.From, move.To}]; seen {
			sums[i].Weight += move.Weight
		} else if move.Weight > 0 {
			at[[2]int{move.From, move.To}], sums = len(sums), append(sums, move)
		}
	}
	return sums
}

// balance equates the flow out of a state with the flow into it. Its value is the flow out.
func (c Chain) balance(moves []Move, state int) model.Step {
	var out []float64
	flow := 0.0
	for _, move := range moves {
		if move.From == state && move.To != state {
			out, flow = append(out, move.Weight), flow+move.Weight*c.Probabilities[state]
		}
	}
	in := slices.DeleteFunc(slices.Clone(moves), func(move Move) bool { return move.To != state || move.From == state })
	inflow := func(probability func(state int) string) string {
		return orZero(Join(len(in), " + ", func(i int) string { return Number(in[i].Weight) + ` \cdot ` + probability(in[i].From) }))
	}
	symbol := func(state int) string { return `\pi_{` + Text(strings.Trim(c.Names[state], "()")) + `}` }
	rate := orZero(Sum(out))
	if len(out) > 1 {
		rate = "(" + rate + ")"
	}
	step := model.Step{
		Title: "State " + c.Names[state], Why: "In the long run, the flow out of a state equals the flow into it.",
		Formula: rate + ` \cdot ` + symbol(state) + " = " + inflow(symbol),
		Numbers: inflow(func(state int) string { return Number(c.Probabilities[state]) }),
		Value:   &flow, Unit: model.Rate,
	}
	if c.Discrete {
		step.Unit = model.Probability
	}
	return step
}

func orZero(sum string) string {
	if sum == "" {
		return "0"
	}
	return sum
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

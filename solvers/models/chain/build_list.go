package chain

import (
	"cmp"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// sumError is what rounding can leave of 1 when probabilities that add up to it are taken away.
const sumError = 1e-14

func (c *chain) readTransitions(transitions []Transition) error {
	declared := len(c.names) > 0
	var idle []string
	for i, t := range transitions {
		if (t.Probability != nil) != c.discrete {
			return model.Errorf(model.Invalid, model.Path(c.key, i+1),
				"mixes rates with probabilities; give every transition a rate, for continuous time, or every one a probability, for discrete time")
		}
		from, err := c.mention(i, "from", t.From, declared)
		if err != nil {
			return err
		}
		to, err := c.mention(i, "to", t.To, declared)
		if err != nil {
			return err
		}
		if from == to && !c.discrete {
			idle = append(idle, t.From)
			continue
		}
		c.moves[from] = append(c.moves[from], markov.Move{To: to, Weight: *cmp.Or(t.Rate, t.Probability)})
	}
	c.warn("A rate from a state to itself changes nothing, so it was left out for ", idle)
	if c.discrete {
		if err := c.completeRows(transitions); err != nil {
			return err
		}
	}
	for state, moves := range c.moves {
		c.moves[state] = merged(moves)
	}
	return nil
}

// mention returns the state at one end of transition i. A new name adds a state, unless the states were declared.
func (c *chain) mention(i int, end, name string, declared bool) (int, error) {
	if state, known := c.index[name]; known {
		return state, nil
	}
	if name == "" {
		return 0, model.Errorf(model.Invalid, model.Path(c.key, i+1, end), "is missing; name a state")
	}
	if !declared {
		c.addState(name)
	}
	return c.find(model.Path(c.key, i+1, end), name)
}

// completeRows makes each state's probabilities add up to 1.
func (c *chain) completeRows(transitions []Transition) error {
	var rescaled, lingering []string
	for state, name := range c.names {
		sum := c.outflow(state)
		if sum < 1-sumError && !slices.ContainsFunc(c.moves[state], func(m markov.Move) bool { return m.To == state }) {
			c.moves[state] = append(c.moves[state], markov.Move{To: state, Weight: 1 - sum})
			if sum > 1-spec.TypingError {
				lingering = append(lingering, name)
			}
			continue
		}
		switch {
		case !spec.NearlyOne(sum):
			first := slices.IndexFunc(transitions, func(t Transition) bool { return t.From == name })
			return model.Errorf(model.Invalid, model.Path(c.key, first+1, "probability"),
				"the row of probabilities out of state %s adds up to %.6g; change them to add up to 1", name, sum)
		case math.Abs(sum-1) > spec.RoundingError:
			rescaled = append(rescaled, name)
		}
		for i := range c.moves[state] {
			c.moves[state][i].Weight /= sum
		}
	}
	c.warn("The probabilities out of a state were rescaled to add up to 1 for ", rescaled)
	c.warn("The probabilities out of a state add up to just under 1, and the rest was taken as the chance of staying for ", lingering)
	return nil
}

// merged adds up the moves to each state, and drops those of no weight.
func merged(moves []markov.Move) []markov.Move {
	slices.SortStableFunc(moves, func(a, b markov.Move) int { return cmp.Compare(a.To, b.To) })
	kept := moves[:0]
	for _, move := range moves {
		if last := len(kept) - 1; last >= 0 && kept[last].To == move.To {
			kept[last].Weight += move.Weight
		} else if move.Weight > 0 {
			kept = append(kept, move)
		}
	}
	return kept
}

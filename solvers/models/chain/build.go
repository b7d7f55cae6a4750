package chain

import (
	"cmp"
	"errors"
	"math"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// chain is a checked model, in one form however it was written.
type chain struct {
	// key is the field that gave the moves.
	key      string
	discrete bool
	names    []string
	index    map[string]int
	// moves has at most one move for each pair of states. Only in discrete time may a state move to itself.
	moves    markov.Graph
	start    []float64
	target   []bool
	warnings []string
}

func build(m Model) (*chain, error) {
	if err := spec.Check(fields, m); err != nil {
		return nil, err
	}
	c := &chain{index: map[string]int{}}
	for i, name := range m.States {
		if _, taken := c.index[name]; taken || name == "" {
			return nil, model.Errorf(model.Invalid, model.Path("states", i+1), "%s is empty or names an earlier state too; give each state a name of its own", modelfile.Quote(name))
		}
		c.addState(name)
	}
	if err := c.readMoves(m); err != nil {
		return nil, err
	}
	return c, errors.Join(c.readStart(m), c.readTarget(m.Target), c.checkLength("rewards", m.Rewards))
}

func (c *chain) readMoves(m Model) error {
	switch {
	case len(m.Transitions) > 0:
		c.key, c.discrete = "transitions", m.Transitions[0].Probability != nil
		return c.readTransitions(m.Transitions)
	case len(m.Generator) > 0:
		c.key = "generator"
		if err := c.readMatrix(m.Generator); err != nil {
			return err
		}
		return c.checkDiagonal(m.Generator)
	case len(m.TransitionMatrix) > 0:
		c.key, c.discrete = "transition_matrix", true
		return c.readMatrix(m.TransitionMatrix)
	default:
		return model.Errorf(model.Invalid, "transitions", "is empty; give transitions or generator or transition_matrix")
	}
}

func (c *chain) addState(name string) {
	c.index[name] = len(c.names)
	c.names, c.moves = append(c.names, name), append(c.moves, nil)
}

func (c *chain) find(path, name string) (int, error) {
	if state, known := c.index[name]; known {
		return state, nil
	}
	return 0, model.Errorf(model.Invalid, path, "%s is not a state; the states are %s", modelfile.Quote(name), prose.List(c.names))
}

func (c *chain) checkLength(key string, values []float64) error {
	if len(values) > 0 && len(values) != len(c.names) {
		return model.Errorf(model.Invalid, key, "has length %d, but the number of states is %d; give one entry for each state", len(values), len(c.names))
	}
	return nil
}

func (c *chain) readStart(m Model) error {
	if len(m.Initial) > 0 {
		if m.Start != "" {
			return model.Errorf(model.Invalid, "initial", `contradicts "start"; give only one of the two`)
		}
		c.start = m.Initial
		return c.checkLength("initial", m.Initial)
	}
	state, err := c.find("start", cmp.Or(m.Start, c.names[0]))
	c.start = make([]float64, len(c.names))
	c.start[state] = 1
	return err
}

func (c *chain) readTarget(names []string) error {
	c.target = make([]bool, len(c.names))
	c.target[len(c.names)-1] = len(names) == 0
	for _, name := range names {
		state, err := c.find("target", name)
		if err != nil {
			return err
		}
		c.target[state] = true
	}
	return nil
}

func (c *chain) readMatrix(rows [][]float64) error {
	for i := len(c.names); i < len(rows); i++ {
		c.addState(strconv.Itoa(i + 1))
	}
	for i, row := range rows {
		if len(row) != len(rows) {
			return model.Errorf(model.Invalid, model.Path(c.key, i+1), "this row has length %d, but the number of rows is %d; give one entry for each state", len(row), len(rows))
		}
		c.moves[i] = make([]markov.Move, 0, floats.Count(func(weight float64) bool { return weight > 0 }, row))
		for j, weight := range row {
			switch {
			case i == j && !c.discrete:
			case weight < 0:
				return model.Errorf(model.Invalid, model.Path(c.key, i+1, j+1), "the rate in the row of state %s is %g; only the diagonal may be negative", c.names[i], weight)
			case weight > 0:
				c.moves[i] = append(c.moves[i], markov.Move{To: j, Weight: weight})
			}
		}
	}
	return nil
}

// checkDiagonal holds a generator's rows to a sum of 0. The solvers never use the diagonal.
func (c *chain) checkDiagonal(rows [][]float64) error {
	var mended []string
	for i, row := range rows {
		out := c.outflow(i)
		switch off := math.Abs(row[i] + out); {
		case off <= spec.RoundingError*out:
		case row[i] == 0 || off <= spec.TypingError*out:
			mended = append(mended, c.names[i])
		default:
			return model.Errorf(model.Invalid, model.Path(c.key, i+1), "the row of state %s adds up to %.6g and must add up to 0; "+
				"make its diagonal entry %.12g, or use transition_matrix if these are probabilities", c.names[i], row[i]+out, 0-out)
		}
	}
	c.warn("The generator's diagonal was set to minus the rest of the row for ", mended)
	return nil
}

func (c *chain) warn(text string, names []string) {
	if len(names) > 0 {
		c.warnings = append(c.warnings, text+prose.Names(names)+".")
	}
}

// outflow is the total weight of a state's moves.
func (c *chain) outflow(state int) float64 {
	return c.weightInto(state, func(int) bool { return true })
}

func (c *chain) weightInto(from int, inside func(state int) bool) float64 {
	sum := 0.0
	for _, move := range c.moves[from] {
		if inside(move.To) {
			sum += move.Weight
		}
	}
	return sum
}

func (c *chain) statesWhere(test func(state int) bool) []int { return lists.Where(len(c.names), test) }

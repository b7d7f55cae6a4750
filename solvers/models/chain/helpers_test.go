package chain_test

import (
	"strconv"
	"testing"

	"github.com/queuelab/queuelab/solvers/models/chain"
)

func rate(from, to int, x float64) chain.Transition {
	return chain.Transition{From: strconv.Itoa(from), To: strconv.Itoa(to), Rate: &x}
}

func chance(from, to int, x float64) chain.Transition {
	return chain.Transition{From: strconv.Itoa(from), To: strconv.Itoa(to), Probability: &x}
}

// birthDeath has the states 0 to n. weights gives the moves from i to i + 1 and back.
func birthDeath(n int, move func(int, int, float64) chain.Transition, weights func(i int) (up, down float64)) chain.Model {
	var m chain.Model
	for i := range n {
		up, down := weights(i)
		m.Transitions = append(m.Transitions, move(i, i+1, up), move(i+1, i, down))
	}
	return m
}

// lattice is two independent queues with room for side - 1 jobs, at loads 1/2 and 3/4.
func lattice(side int) chain.Model {
	var m chain.Model
	for i := range side * side {
		m.States = append(m.States, strconv.Itoa(i))
		if i%side > 0 {
			m.Transitions = append(m.Transitions, rate(i-1, i, 1), rate(i, i-1, 2))
		}
		if i >= side {
			m.Transitions = append(m.Transitions, rate(i-side, i, 3), rate(i, i-side, 4))
		}
	}
	return m
}

func solve(t testing.TB, m chain.Model) chain.Solution {
	t.Helper()
	s, err := chain.Solve(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

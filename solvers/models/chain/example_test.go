package chain_test

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/models/chain"
)

// A machine fails at rate 1 and is mended at rate 9.
func ExampleSolve() {
	solution, err := chain.Solve(context.Background(), chain.Model{
		States:    []string{"up", "down"},
		Generator: [][]float64{{-1, 1}, {9, -9}},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.2f\n", solution.Stationary)
	// Output: [0.90 0.10]
}

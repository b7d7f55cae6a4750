package priority_test

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/models/priority"
)

// Two jobs of intensities 1 and 2 keep the CPU busy 10/13 of the time, by equation 6.24.
func ExampleSolve() {
	solution, err := priority.Solve(context.Background(), priority.Model{Jobs: []priority.Job{
		{Name: "editor", CPU: dist.Exponential(9), IO: dist.Exponential(10), IOProbability: 0.9},
		{Name: "compiler", CPU: dist.Exponential(18), IO: dist.Exponential(10), IOProbability: 0.9},
	}})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.4f\n", solution.CPUUtilization)
	// Output: 0.7692
}

package queue_test

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/models/queue"
)

// With one erlang of work for two servers, a third of the jobs wait.
func ExampleSolve() {
	solution, err := queue.Solve(context.Background(), queue.Model{Arrivals: dist.Poisson(1), Service: dist.Exponential(1), Servers: 2})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.4f\n", solution.WaitProbability)
	// Output: 0.3333
}

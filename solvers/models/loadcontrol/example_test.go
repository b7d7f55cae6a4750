package loadcontrol_test

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/models/loadcontrol"
)

// Breakpoints of 0 give terminals absolute priority, so Cobham's formula applies: 1 + 0.5/(0.8·0.5).
func ExampleSolve() {
	solution, err := loadcontrol.Solve(context.Background(), loadcontrol.Model{
		Terminal:    loadcontrol.Terminal{Arrivals: dist.Poisson(0.2), Service: dist.Exponential(1), Capacity: 20},
		Batch:       loadcontrol.Batch{Arrivals: dist.Poisson(0.3), Service: dist.Exponential(1)},
		Breakpoints: []float64{0, 0},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.4f\n", solution.Batch.ResponseTime)
	// Output: 2.2500
}

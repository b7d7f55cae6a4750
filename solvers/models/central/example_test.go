package central_test

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/models/central"
)

// When two devices each have as much work as the CPU, N jobs keep it busy N/(N + 2) of the time.
func ExampleSolve() {
	solution, err := central.Solve(context.Background(), central.Model{Jobs: 6, CPU: dist.Exponential(4), Devices: []central.Device{
		{Name: "disk", Probability: 0.5, Service: dist.Exponential(8)},
		{Name: "tape", Probability: 0.1, Service: dist.Exponential(40)},
	}})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.4f\n", solution.CPU.Utilization)
	// Output: 0.7500
}

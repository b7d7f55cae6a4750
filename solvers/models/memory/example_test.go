package memory_test

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/models/memory"
)

// Two terminals and one slot are the machine-repair model: 0, 1 and 2 jobs are present in the ratios 2:2:1.
func ExampleSolve() {
	s, err := memory.Solve(context.Background(), memory.Model{
		Stations: []memory.Station{{Name: "cpu"}},
		Classes:  []memory.Class{{Terminals: 2, Think: dist.Exponential(2), MemorySlots: 1, Demands: []float64{1}}},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("in memory %.2f, waiting %.2f\n", s.Classes[0].InMemory, s.Classes[0].Waiting)
	// Output: in memory [0.40 0.60], waiting [0.80 0.20]
}

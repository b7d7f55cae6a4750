package network_test

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/models/network"
)

// Sixty jobs keep eight servers full, so eight jobs finish in each unit of time.
func ExampleSolve() {
	solution, err := network.Solve(context.Background(), network.Model{
		Stations: []network.Station{{Name: "pool", Servers: 8}, {Name: "disk", Discipline: network.FCFS}},
		Classes:  []network.Class{{Population: new(60), Demands: []float64{1, 0.05}}},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.6f\n", solution.Classes[0].Throughput)
	// Output: 8.000000
}

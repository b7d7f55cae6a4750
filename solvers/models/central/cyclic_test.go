package central

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/models/cyclic"
)

func TestOneDeviceEqualsCyclic(t *testing.T) {
	random := testkit.NewRandom(4)
	for range 40 {
		jobs, cpu, io, q := 1+random.IntN(12), random.Law(1), dist.Exponential(random.Scale(10)), 0.05+0.9*random.Float64()
		want, err := cyclic.Solve(t.Context(), cyclic.Model{Jobs: jobs, CPU: cpu, IO: io, IOProbability: q})
		if err != nil {
			t.Fatal(err)
		}
		got := solved(t, Model{Jobs: jobs, CPU: cpu, Devices: []Device{{Probability: q, Service: io}}})
		testkit.AllClose(t, "utilizations, throughput, residence time and queue with "+cpu.Name()+" bursts",
			[]float64{got.CPU.Utilization, got.Devices[0].Utilization, got.Throughput, got.ResidenceTime, got.CPU.QueueMean},
			[]float64{want.CPUUtilization, want.IOUtilization, want.Throughput, want.ResidenceTime, want.CPUQueueMean}, 1e-10)
	}
}

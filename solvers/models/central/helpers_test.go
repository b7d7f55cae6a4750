package central

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// withIntensities returns a model whose devices get equal shares of the requests.
func withIntensities(jobs int, cpu dist.Law, intensities ...float64) Model {
	m, share := Model{Jobs: jobs, CPU: cpu}, 0.95/float64(len(intensities))
	for _, intensity := range intensities {
		m.Devices = append(m.Devices, Device{Probability: share, Service: dist.Exponential(intensity * cpu.Mean() / share)})
	}
	return m
}

// randomModel has intensities, and probabilities, that differ by up to spread either way.
func randomModel(random testkit.Random, jobs, devices int, cpu dist.Law, spread float64) Model {
	m := Model{Jobs: jobs, CPU: cpu}
	for range devices {
		probability := min(1, random.Scale(spread)) * 0.99 / float64(devices)
		m.Devices = append(m.Devices, Device{Probability: probability, Service: dist.Exponential(random.Scale(spread) * cpu.Mean() / probability)})
	}
	return m
}

func solved(t testing.TB, m Model) Solution {
	t.Helper()
	s, err := Solve(t.Context(), m)
	if err != nil {
		t.Fatalf("%v for %+v", err, m.network(m.Jobs))
	}
	return s
}

func (s Solution) means() []float64 {
	var means []float64
	for _, server := range s.servers() {
		means = append(means, server.QueueMean)
	}
	return means
}

func agree(t *testing.T, got, want Solution, tolerance float64) {
	t.Helper()
	testkit.Close(t, "CPU utilization", got.CPU.Utilization, want.CPU.Utilization, tolerance)
	testkit.AllClose(t, "mean queues", got.means(), want.means(), tolerance)
}

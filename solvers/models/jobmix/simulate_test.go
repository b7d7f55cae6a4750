package jobmix

import (
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/simcheck"
)

func TestTheSimulatorAgrees(t *testing.T) {
	state := twoClasses(1)
	state.Classes[0].AtCPU, state.Classes[0].AtChannels, state.Classes[1].AtChannels = new(1), []int{1}, []int{2}
	laws := twoClasses(1)
	laws.Classes[0].Discipline, laws.Classes[0].CPU = ProcessorSharing, dist.Deterministic(0.5)
	laws.Classes[1].Discipline, laws.Classes[1].CPU = LCFSPreemptive, dist.BalancedHyperexponential(0.25, 3)
	wide := Model{Arrivals: dist.Poisson(1), Channels: slices.Repeat([]Channel{{Service: dist.Exponential(0.8)}}, 5)}
	for i := range 5 {
		wide.Classes = append(wide.Classes, Class{
			Share: float64(i+1) / 15, CPU: dist.Exponential(0.4), IOProbability: 0.15 * float64(i), ChannelProbabilities: []float64{0.1, 0, 0.2, 0.3, 0.4},
		})
	}
	for name, m := range map[string]Model{"a state": state, "any law": laws, "more than are drawn": wide} {
		t.Run(name, func(t *testing.T) {
			names := simcheck.Agrees(t, Definition, m, solve(t, m).metrics())
			if slices.Contains(names, "state_probability") != m.hasState() {
				t.Errorf("simulated %v", names)
			}
		})
	}
}

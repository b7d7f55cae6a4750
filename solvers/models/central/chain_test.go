package central

import (
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

// shapes has jobs and devices for the line, elimination and iteration.
var shapes = [][2]int{{1, 1}, {2, 1}, {400, 1}, {1, 4}, {2, 30}, {5, 3}, {30, 2}, {13, 3}, {3, 25}}

func TestChainEqualsProductForm(t *testing.T) {
	random := testkit.NewRandom(1)
	for _, spread := range []float64{1, 2, 1e3, 1e9} {
		for _, shape := range shapes {
			m := randomModel(random, shape[0], shape[1], dist.Exponential(random.Scale(spread)), spread)
			want := solved(t, m)
			m.Method = EmbeddedChain
			agree(t, solved(t, m), want, 1e-9)
		}
	}
}

func TestALongLineEqualsProductForm(t *testing.T) {
	for _, intensity := range []float64{1e-9, 0.5, 1 - 1e-5, 1, 2, 1e9} {
		m := withIntensities(100_000, dist.Exponential(1), intensity)
		want := solved(t, m)
		m.Method = EmbeddedChain
		agree(t, solved(t, m), want, 1e-9)
	}
}

// continuousChain solves three devices by the Markov process on their queues and the burst's phase.
func continuousChain(t *testing.T, m Model) Solution {
	t.Helper()
	p, _ := law.AsPhaseType(law.Of(m.CPU), 100)
	phases := len(p.Start)
	type state struct {
		at    [3]int
		phase int
	}
	states, numbers := []state{{}}, map[state]int{{}: 0}
	var all [][]markov.Move
	for from := 0; from < len(states); from++ {
		var moves []markov.Move
		move := func(to state, rate float64) {
			if _, seen := numbers[to]; !seen {
				numbers[to], states = len(states), append(states, to)
			}
			moves = append(moves, markov.Move{To: numbers[to], Weight: rate})
		}
		s := states[from]
		for i, device := range m.Devices {
			if to := s; s.at[i] > 0 {
				to.at[i]--
				move(to, 1/device.Service.Mean())
			}
		}
		// An idle CPU holds the first phase of its next burst.
		for next := 0; next < phases && total(s.at[:]) < m.Jobs; next++ {
			ending := p.Exits[s.phase] * p.Start[next]
			move(state{s.at, next}, p.Moves[s.phase*phases+next]+ending*m.leaveProbability())
			for i, device := range m.Devices {
				to := state{s.at, next}
				to.at[i]++
				move(to, ending*device.Probability)
			}
		}
		all = append(all, moves)
	}
	chances, err := markov.Stationary(t.Context(), markov.Chain{States: len(states), Moves: func(moves []markov.Move, from int) []markov.Move {
		return append(moves, all[from]...)
	}})
	if err != nil {
		t.Fatal(err)
	}
	want := Solution{Devices: make([]Server, len(m.Devices))}
	for k, s := range states {
		if atCPU := m.Jobs - total(s.at[:]); atCPU > 0 {
			want.CPU.Utilization += chances[k]
			want.CPU.QueueMean += float64(atCPU) * chances[k]
		}
		for i := range m.Devices {
			want.Devices[i].QueueMean += float64(s.at[i]) * chances[k]
		}
		if slices.Equal(s.at[:len(m.Devices)], m.State) {
			want.StateProbability += chances[k]
		}
	}
	return want
}

func TestChainEqualsAContinuousChain(t *testing.T) {
	random := testkit.NewRandom(2)
	laws := []dist.Law{
		dist.Erlang(1, 3),
		dist.BalancedHyperexponential(1, 30),
		dist.PhaseType([]float64{1, 0}, [][]float64{{-4, 0.2}, {0, -0.05}}),
		// These lead back to an earlier phase, so the clock follows them.
		dist.PhaseType([]float64{0.6, 0.4}, [][]float64{{-3, 2}, {0.5, -1}}),
		dist.PhaseType([]float64{1, 0}, [][]float64{{-4, 0.2}, {0.01, -0.05}}),
	}
	for _, cpu := range laws {
		for _, spread := range []float64{1.5, 1e9} {
			for _, shape := range [][2]int{{1, 2}, {60, 1}, {5, 3}, {26, 2}} {
				m := randomModel(random, shape[0], shape[1], cpu, spread)
				agree(t, solved(t, m), continuousChain(t, m), 1e-9)
			}
		}
	}
	m := withIntensities(4, dist.Erlang(1, 20), 0.7, 1.2, 1)
	m.State = []int{1, 0, 2}
	got, want := solved(t, m), continuousChain(t, m)
	agree(t, got, want, 1e-11)
	testkit.Close(t, "state probability", got.StateProbability, want.StateProbability, 1e-11)
}

func TestIterationEqualsElimination(t *testing.T) {
	random := testkit.NewRandom(3)
	for i := range 45 {
		shape := [][2]int{{14, 2}, {6, 3}, {3, 8}}[i%3]
		m := randomModel(random, shape[0], shape[1], random.Law(1), []float64{1, 2, 30, 1e4, 1e9}[i%5])
		c := newChain(m.network(m.Jobs))
		direct, err := c.eliminate(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		iterated, err := c.iterate(t.Context())
		if err != nil {
			t.Fatalf("%v for %+v", err, c.network)
		}
		got, want := c.averages(iterated, nil), c.averages(direct, nil)
		agree(t, m.solution(c.network, got), m.solution(c.network, want), 1e-9)
		// The time that a device has jobs must equal the work that is sent to it.
		for k, distribution := range got.distributions {
			busy := 0.0
			for _, chance := range distribution[1:] {
				busy += chance
			}
			testkit.Close(t, "utilization", busy, got.utilization*c.intensities[k], 1e-9)
		}
	}
}

// Nearly balanced devices under variable bursts spread the most slowly.
func TestVariableBurstsNeedFewSteps(t *testing.T) {
	cpu := dist.Hyperexponential([]float64{0.7, 0.2, 0.1}, []float64{0.25, 1, 6})
	for _, m := range []Model{withIntensities(120, cpu, 1.1, 1.02), withIntensities(120, cpu, 0.6, 1.05), withIntensities(120, dist.Gamma(1, 448), 3e-4, 5e-4)} {
		steps := 0
		if _, err := Solve(model.WithProgress(t.Context(), func(model.Progress) { steps++ }), m); err != nil || steps > 40 {
			t.Errorf("%d steps, error %v", steps, err)
		}
	}
}

// Seldom used devices that are slow enough to be busy move far more slowly than the rest of the chain.
func TestIterationConvergesWithRareSlowDevices(t *testing.T) {
	random := testkit.NewRandom(3)
	for _, shape := range [][2]int{{13, 3}, {3, 28}, {4, 12}, {6, 5}} {
		m := Model{Jobs: shape[0], CPU: dist.BalancedHyperexponential(1, 20)}
		for i := range shape[1] {
			probability := 0.8
			if i > 0 {
				probability = 1e-7 * random.Scale(1e4)
			}
			m.Devices = append(m.Devices, Device{Probability: probability, Service: dist.Exponential(random.Scale(1.5) / probability)})
		}
		c := newChain(m.network(m.Jobs))
		start, err := c.iterate(t.Context())
		if err != nil || len(c.trace) > usualSteps {
			t.Fatalf("%v: %v after %d steps", shape, err, len(c.trace))
		}
		got := m.solution(c.network, c.averages(start, nil))
		for _, device := range got.Devices { // the flows in and out agree
			testkit.Close(t, "time busy", 1-device.QueueDistribution[0], device.Utilization, 1e-8)
		}
		if len(m.Devices) == 3 {
			agree(t, got, continuousChain(t, m), 1e-9)
		}
	}
}

func TestAnUnusedDeviceChangesNothing(t *testing.T) {
	for _, cpu := range []dist.Law{dist.Exponential(1), dist.Deterministic(1), dist.BalancedHyperexponential(1, 9)} {
		for _, m := range []Model{{Jobs: 9, CPU: cpu}, withIntensities(5, cpu, 1.2), withIntensities(14, cpu, 0.7, 1.1)} {
			utilization, means := 1.0, []float64{float64(m.Jobs)}
			if m.Devices != nil {
				without := solved(t, m)
				utilization, means = without.CPU.Utilization, without.means()
			}
			m.Devices = append(m.Devices, Device{Service: dist.Exponential(3)})
			got := solved(t, m)
			testkit.Close(t, "CPU utilization", got.CPU.Utilization, utilization, 1e-9)
			testkit.AllClose(t, "mean queues", got.means(), append(means, 0), 1e-9)
		}
	}
}

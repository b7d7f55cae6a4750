package jobmix

import (
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

// twoClasses has, at rate 1, processors that are busy 1/2 and 1/4 of the time and a channel that each class keeps busy 1/4.
func twoClasses(rate float64) Model {
	return Model{Arrivals: dist.Poisson(rate), Channels: []Channel{{Name: "disk", Service: dist.Exponential(0.5)}}, Classes: []Class{
		{Share: 0.5, CPU: dist.Exponential(0.5), IOProbability: 0.5, ChannelProbabilities: []float64{1}},
		{Share: 0.5, CPU: dist.Exponential(0.25), IOProbability: 0.5, ChannelProbabilities: []float64{1}},
	}}
}

func randomModel(random testkit.Random, classes, channels int, spread float64) Model {
	distribution := func(n int) []float64 {
		weights := make([]float64, n)
		for i := range weights {
			weights[i] = random.Scale(10) * float64(min(random.IntN(4), 1))
		}
		weights[random.IntN(n)] = 1
		floats.Scale(1/floats.Sum(weights), weights)
		return weights
	}
	m := Model{Arrivals: dist.Poisson(1)}
	for range channels {
		m.Channels = append(m.Channels, Channel{Service: dist.Exponential(random.Scale(spread))})
	}
	for _, share := range distribution(classes) {
		m.Classes = append(m.Classes, Class{
			Share: share, CPU: dist.Exponential(random.Scale(spread)), IOProbability: 0.95 * random.Float64(), ChannelProbabilities: distribution(channels),
		})
	}
	return m
}

func solve(t *testing.T, m Model) Solution {
	t.Helper()
	s, err := Solve(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestMeansByHand(t *testing.T) {
	s := solve(t, twoClasses(1))
	testkit.AllClose(t, "means",
		[]float64{s.Classes[0].ResponseTime, s.Classes[1].ResponseTime, s.ResponseTime, s.JobsMean, s.EmptyProbability, s.MaxArrivalRate},
		[]float64{3, 5.0 / 3, 7.0 / 3, 7.0 / 3, 3.0 / 16, 2}, 1e-14)
}

func TestAStateCountsItsOrders(t *testing.T) {
	m := twoClasses(1)
	m.Classes[0].AtCPU, m.Classes[0].AtChannels, m.Classes[1].AtChannels = new(1), []int{1}, []int{2}
	state := solve(t, m).State
	testkit.AllClose(t, "chances", []float64{state.OrderedProbability, state.Probability}, []float64{3.0 / 16 / 2 / 64, 9.0 / 16 / 2 / 64}, 1e-14)
}

// The orders of 2,000 jobs overflow float64, and the chance of each underflows it.
func TestStatesAddUpToTheGeometricLaw(t *testing.T) {
	const jobs = 2000
	m, sum := twoClasses(1.998), 0.0
	for first := range jobs + 1 {
		m.Classes[0].AtChannels, m.Classes[1].AtChannels = []int{first}, []int{jobs - first}
		sum += solve(t, m).State.Probability
	}
	want := 0.001 * 0.5005 * 0.001
	for range jobs {
		want *= 0.999
	}
	testkit.Close(t, "chance", sum, want, 1e-10)
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		change      func(*Model)
		kind        model.ErrorKind
		path, words string
	}{
		{func(m *Model) { m.Arrivals = dist.Renewal(dist.Deterministic(1)) }, model.Invalid, "arrivals", "simulate"},
		{func(m *Model) { m.Channels[0].Service = dist.Erlang(0.1, 2) }, model.Invalid, "channels.1.service", "product form"},
		{func(m *Model) { m.Classes[1].CPU = dist.Erlang(0.1, 2) }, model.Invalid, "classes.2.cpu", "ps or lcfs-pr"},
		{func(m *Model) { m.Classes[1].Share = 0.4 }, model.Invalid, "classes", "0.9"},
		{func(m *Model) { m.Classes[1].IOProbability = 1 }, model.Invalid, "classes.2.io_probability", "1"},
		{func(m *Model) { m.Classes[1].AtChannels = []int{1, 1} }, model.Invalid, "classes.2.at_channels", "length"},
		{func(m *Model) { m.Channels[0].Service = dist.Exponential(1) }, model.Unstable, "channels.1", "unstable: “disk”"},
		// The load is 1, which rounding makes a little less.
		{func(m *Model) { m.Classes[0].CPU, m.Classes[0].IOProbability = dist.Exponential(0.6), 0.7 }, model.Unstable, "classes.1", "unstable"},
	} {
		m := twoClasses(1)
		c.change(&m)
		_, err := Solve(t.Context(), m)
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

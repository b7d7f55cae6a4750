package sim_test

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

// halfLoaded feeds a station with work of mean 1, at half of its capacity, and returns its response times.
func halfLoaded(e *sim.Engine, design sim.Design, work dist.Law) *sim.Histogram {
	responses, draw := e.NewHistogram(), e.Durations(work)
	design.Done = func(job *sim.Job) {
		responses.Add(e.Now - job.Born)
		e.Leave(job, "", sim.Gone)
	}
	station := e.NewStation(design)
	e.OnArrival(dist.Poisson(0.5*float64(station.Servers)), func() { station.Enter(e.NewJob(e.Random.IntN(2)), draw()) })
	return responses
}

func run(e *sim.Engine, events int) {
	for range events {
		e.Step()
	}
}

func TestStationsMatchTheTextbookMeans(t *testing.T) {
	constant, exponential := dist.Deterministic(1), dist.Exponential(1)
	for name, c := range map[string]struct {
		design sim.Design
		work   dist.Law
		want   float64
	}{
		"M/D/1":          {sim.Design{}, constant, 1.5},
		"M/M/2":          {sim.Design{Servers: 2}, exponential, 4.0 / 3},
		"sharing":        {sim.Design{Discipline: sim.Sharing}, constant, 2},
		"sharing, 2":     {sim.Design{Discipline: sim.Sharing, Servers: 2}, constant, 4.0 / 3},
		"last come":      {sim.Design{Discipline: sim.LCFSPreemptive}, constant, 2},
		"priority":       {sim.Design{Discipline: sim.Priority}, constant, 1.5},
		"preemptive":     {sim.Design{Discipline: sim.PriorityPreemptive}, constant, (7.0/6 + 2) / 2},
		"delay":          {sim.Design{Discipline: sim.Delay}, exponential, 1},
		"load-dependent": {sim.Design{Speeds: []float64{2}}, exponential, 2.0 / 3},
	} {
		e := sim.New(1, 0)
		responses := halfLoaded(e, c.design, c.work)
		run(e, 600_000)
		testkit.Close(t, name, responses.Mean(), c.want, 0.02)
	}
}

func TestHistogramOfAnExponentialTime(t *testing.T) {
	e := sim.New(2, 0)
	responses := halfLoaded(e, sim.Design{Discipline: sim.Delay}, dist.Exponential(1))
	run(e, 400_000)
	testkit.Close(t, "SD", responses.SD(), 1, 0.01)
	testkit.Close(t, "95th percentile", responses.Percentile(0.95), math.Log(20), 0.01)
	testkit.AllClose(t, "CDF", responses.CDF([]float64{0, 1}), []float64{0, 1 - 1/math.E}, 0.01)
}

func TestDrawsHaveTheirLawsMoments(t *testing.T) {
	for _, law := range []dist.Law{
		dist.Gamma(2, 3), dist.Erlang(2, 4), dist.Lognormal(2, 0.5), dist.Uniform(1, 3), dist.BalancedHyperexponential(2, 3),
		dist.Discrete([]float64{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, nil), dist.PhaseType([]float64{0.5, 0.5}, [][]float64{{-2, 1}, {1, -1}}),
	} {
		e := sim.New(3, 0)
		draw, seen := e.Durations(law), e.NewHistogram()
		for range 300_000 {
			seen.Add(draw())
		}
		testkit.Close(t, law.Name()+" mean", seen.Mean(), law.Mean(), 0.01)
		testkit.Close(t, law.Name()+" deviation", seen.SD(), law.Mean()*math.Sqrt(law.SCV()), 0.02)
	}
}

func TestARunWhoseClockLosesTheServicesIsRefused(t *testing.T) {
	e := sim.New(4, 0)
	halfLoaded(e, sim.Design{}, dist.Exponential(1e-13))
	_, _, err := e.Replicate(t.Context(), func() model.Metrics { return nil }, 10_000)
	testkit.Refused(t, err, model.PastLimit, "", "clock")
}

func BenchmarkEvent(b *testing.B) {
	e := sim.New(1, 0)
	halfLoaded(e, sim.Design{Servers: 2}, dist.Exponential(1))
	for b.Loop() {
		e.Step()
	}
}

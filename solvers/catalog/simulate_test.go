package catalog

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

func opened(t *testing.T, text string) *Problem {
	t.Helper()
	file, err := modelfile.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	problem, err := Open(file)
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

// simulated runs a file's simulation, with each round's runs in reverse if asked.
func simulated(t *testing.T, p *Problem, reversed bool) (*study.Simulation, model.Result) {
	t.Helper()
	simulation, err := p.Simulation(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for runs := simulation.Next(); runs != nil; runs = simulation.Next() {
		outcomes := make([]study.Replication, len(runs))
		for i := range runs {
			if reversed {
				i = len(runs) - 1 - i
			}
			if outcomes[i], err = p.Replicate(t.Context(), runs[i]); err != nil {
				t.Fatal(err)
			}
		}
		simulation.Add(p.Description, runs, outcomes)
	}
	return simulation, simulation.Result(p.Description, p.file)
}

func TestEverySimulatorAgreesWithItsSolver(t *testing.T) {
	for _, d := range Descriptions() {
		t.Run(d.Name, func(t *testing.T) {
			t.Parallel()
			p := opened(t, d.Examples[0].Text+"simulation: {budget: 6e6}")
			if d.Name == "memory-limited" { // its solver is exact for a table of rates, which this example has
				p = opened(t, d.Examples[2].Text+"simulation: {budget: 6e6}")
			}
			simulation, result := simulated(t, p, false)
			compared := 0
			for _, output := range study.Outputs(d, p.file, result.Metrics) {
				got, want, halfWidth := output.Of(result.Metrics), output.Of(simulation.Solved.Metrics), output.Of(result.HalfWidths)
				if !math.IsNaN(want) {
					compared++
				}
				// Two half-widths are over four standard errors.
				if math.Abs(got-want) > 2*halfWidth+1e-9*want {
					t.Errorf("%s = %v ± %v, and the solver gives %v", output.Path, got, halfWidth, want)
				}
			}
			if compared < 3 {
				t.Errorf("only %d results were compared", compared)
			}
		})
	}
}

func TestNoEventAllocatesOnceWarm(t *testing.T) {
	for _, d := range Descriptions() {
		engine := sim.New(1, 0)
		if _, err := opened(t, d.Examples[0].Text).instance.simulate(engine); err != nil {
			t.Fatal(err)
		}
		steps := func() {
			for range 10_000 {
				engine.Step()
			}
		}
		for range 20 {
			steps()
		}
		// The average is rounded down, which forgives a queue that now and then sets a new record.
		if allocations := testing.AllocsPerRun(20, steps); allocations > 0 {
			t.Errorf("%s allocates %v times in 10,000 events", d.Name, allocations)
		}
	}
}

// An M/M/1 queue at the load 0.7, whose mean response time is 1/0.3.
const mm1 = "model: queue\narrivals: {rate: 0.7}\nservice: {rate: 1}\n"

func TestIntervalsCoverTheExactValue(t *testing.T) {
	t.Parallel()
	p, covered := opened(t, mm1), 0
	for seed := range 200 {
		p.file = p.file.With("simulation.seed", modelfile.Scalar(model.Path(seed))).With("simulation.precision", modelfile.Scalar("20%"))
		_, result := simulated(t, p, false)
		if math.Abs(result.Metrics.At("response_time")-1/0.3) <= result.HalfWidths.At("response_time") {
			covered++
		}
	}
	// A true 95% falls outside these bounds in fewer than one set of seeds in a hundred.
	if covered < 182 || covered > 198 {
		t.Errorf("%d of 200 intervals cover the exact value", covered)
	}
	t.Logf("%d of 200", covered)
}

func TestASeedReproducesARunInAnyOrder(t *testing.T) {
	_, first := simulated(t, opened(t, mm1+"simulation: {seed: 7}"), false)
	_, again := simulated(t, opened(t, mm1+"simulation: {seed: 7}"), true)
	_, other := simulated(t, opened(t, mm1+"simulation: {seed: 8}"), false)
	if !reflect.DeepEqual(first.Metrics, again.Metrics) || first.Metrics.At("jobs_mean") == other.Metrics.At("jobs_mean") {
		t.Errorf("got %v, %v and %v", first.Metrics["jobs_mean"], again.Metrics["jobs_mean"], other.Metrics["jobs_mean"])
	}
}

// At the load 1/2 the median wait is exactly where the waits of 0 end.
func TestAPercentileAtZeroDoesNotHoldTheRunUp(t *testing.T) {
	_, result := simulated(t, opened(t, "model: queue\narrivals: {rate: 1}\nservice: {rate: 2}\n"), false)
	if !strings.HasPrefix(result.Report.Summary, "Each mean is known to within") || len(result.Warnings) > 0 {
		t.Errorf("%s %v", result.Report.Summary, result.Warnings)
	}
}

func TestSimulationsSayWhatTheyCannotEstimate(t *testing.T) {
	for _, c := range []struct{ text, absent, warning string }{
		{mm1 + "capacity: 80\n", "loss_probability", "too rare"},
		{"model: queue\narrivals: {rate: 1.1}\nservice: {rate: 1}\n", "response_time", "is unstable"},
		{"model: network\nstations: [{}]\nclasses: [{arrivals: {dist: uniform, min: 0, max: 2}, demands: [1.1]}]\n", "response_time", "unstable"},
	} {
		_, result := simulated(t, opened(t, c.text+"simulation: {budget: 2e6}"), false)
		if _, given := result.Metrics[c.absent]; given || !strings.Contains(strings.Join(result.Warnings, " "), c.warning) {
			t.Errorf("%s: got %v with %v", c.text, result.Metrics[c.absent], result.Warnings)
		}
	}
}

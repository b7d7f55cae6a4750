package priority

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/simcheck"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestSimulatorAgreesWithTheSolver(t *testing.T) {
	first, second := exponentialJob(0.5, 1, 0.8), exponentialJob(1, 0.7, 0.6)
	withIO := func(job Job, io dist.Law) Job {
		job.IO = io
		return job
	}
	general := Job{CPU: dist.Uniform(0.5, 2), IO: dist.Gamma(1, 2), IOProbability: 0.5}
	for name, m := range map[string]Model{
		"exponential":      {Jobs: []Job{first, second, first}},
		"any I/O law":      {Jobs: []Job{withIO(first, dist.Deterministic(1)), withIO(second, dist.Lognormal(0.5, 2)), withIO(second, dist.Erlang(2, 3))}},
		"one job":          {Jobs: []Job{general}},
		"preemptive":       {IODiscipline: Preemptive, Jobs: []Job{first, second, first}},
		"general last job": {IODiscipline: Preemptive, Jobs: []Job{first, second, general}},
	} {
		t.Run(name, func(t *testing.T) {
			r, err := result(t.Context(), m, spec.Request{})
			if err != nil {
				t.Fatal(err)
			}
			if names := simcheck.Agrees(t, Definition, m, r.Metrics); len(names) != len(r.Metrics) {
				t.Errorf("only %v were simulated", names)
			}
		})
	}
}

func TestARefusedLawPointsToSimulation(t *testing.T) {
	constant := Job{CPU: dist.Deterministic(1), IO: dist.Exponential(1), IOProbability: 0.5}
	for _, how := range allMethods {
		how.Jobs = []Job{constant, constant}
		_, err := Solve(t.Context(), how)
		testkit.Refused(t, err, model.Invalid, "jobs.1.cpu", "or simulate it")
	}
}

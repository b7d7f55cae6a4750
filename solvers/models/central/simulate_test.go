package central

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/simcheck"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/models/cyclic"
)

func twoDisks(jobs int, cpu dist.Law) Model {
	return Model{Jobs: jobs, CPU: cpu, Devices: []Device{
		{Probability: 0.5, Service: dist.Exponential(1.5)}, {Probability: 0.3, Service: dist.Exponential(4)},
	}}
}

func TestSimulatorAgreesWithTheSolver(t *testing.T) {
	plain, paged, pagedConstant := twoDisks(4, dist.Exponential(1)), twoDisks(3, dist.Exponential(1)), twoDisks(3, dist.Deterministic(1))
	plain.State, pagedConstant.State = []int{0, 0}, []int{1, 0, 1}
	paged.Paging = &Paging{Service: dist.Exponential(2), Curve: &LifetimeCurve{Memory: 60, Pages: 40, Lifetime: 8, Exponent: 2}}
	pagedConstant.Paging = &Paging{Service: dist.Exponential(1), Lifetimes: []float64{9, 3, 0.8}}
	for name, m := range map[string]Model{
		"exponential": plain, "paging": paged, "paging with constant bursts": pagedConstant,
		"variable bursts":     twoDisks(5, dist.Lognormal(1, 2)),
		"more than are drawn": withIntensities(3, dist.Erlang(1, 2), 0.2, 0.4, 0.6, 0.8, 1, 0.5),
	} {
		t.Run(name, func(t *testing.T) {
			r, err := result(t.Context(), m, spec.Request{})
			if err != nil {
				t.Fatal(err)
			}
			if names := simcheck.Agrees(t, Definition, m, r.Metrics); len(names) < 8 {
				t.Errorf("only %v were simulated", names)
			}
		})
	}
}

func TestSimulatorTakesADeviceOfAnyLaw(t *testing.T) {
	m := Model{Jobs: 2, CPU: dist.Exponential(1), Devices: []Device{{Probability: 0.8, Service: dist.Uniform(1, 2)}}}
	_, err := Solve(t.Context(), m)
	testkit.Refused(t, err, model.Invalid, "devices.1.service", "or simulate it")
	s, err := cyclic.Solve(t.Context(), cyclic.Model{Jobs: 2, CPU: m.CPU, IO: m.Devices[0].Service, IOProbability: 0.8})
	if err != nil {
		t.Fatal(err)
	}
	p := s.CPUQueueDistribution
	simcheck.Agrees(t, Definition, m, model.Metrics{
		"cpu_utilization": s.CPUUtilization, "throughput": s.Throughput, "residence_time": s.ResidenceTime,
		"cpu_queue_mean": s.CPUQueueMean, "cpu_queue_distribution": p, "device_utilization": []float64{s.IOUtilization},
		"device_queue_mean": []float64{s.IOQueueMean}, "device_queue_distribution": [][]float64{{p[2], p[1], p[0]}},
	})
}

func TestSimulatorRefusals(t *testing.T) {
	for path, spoil := range map[string]func(*Model){
		"devices":          func(m *Model) { m.Devices[0].Probability = 0.7 },
		"state":            func(m *Model) { m.State = []int{1} },
		"paging.lifetimes": func(m *Model) { m.Paging = &Paging{Service: m.CPU, Lifetimes: []float64{1}} },
	} {
		m := twoDisks(2, dist.Exponential(1))
		spoil(&m)
		_, err := simulate(m, sim.New(1, 0))
		testkit.Refused(t, err, model.Invalid, path, "")
	}
	_, err := simulate(twoDisks(sim.MaxJobs+1, dist.Exponential(1)), sim.New(1, 0))
	testkit.Refused(t, err, model.PastLimit, "jobs", "at most")
}

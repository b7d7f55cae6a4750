package priority

import (
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

func simulate(m Model, e *sim.Engine) (sim.Measure, error) {
	n := len(m.Jobs)
	var bursts, transfers []func() float64
	for _, job := range m.Jobs {
		bursts, transfers = append(bursts, e.Durations(job.CPU)), append(transfers, e.Durations(job.IO))
	}
	requests, residences := e.NewTallies(n), e.NewTallies(n)
	var cpu, io *sim.Station
	compute := func(job *sim.Job) { cpu.Enter(job, bursts[job.Class]()) }
	cpu = e.NewStation(sim.Design{Node: "cpu", Discipline: sim.PriorityPreemptive, Classes: n, Done: func(job *sim.Job) {
		class := job.Class
		if e.Random.Float64() < m.Jobs[class].IOProbability {
			requests[class].Add(0)
			io.Enter(job, transfers[class]())
			return
		}
		residences[class].Add(e.Now - job.Born)
		e.Leave(job, "exit", sim.Gone)
		compute(e.NewJob(class))
	}})
	device := sim.Design{Node: "io", Discipline: sim.Priority, Classes: n, Done: compute}
	if m.discipline() == Preemptive {
		device.Discipline = sim.PriorityPreemptive
	}
	io = e.NewStation(device)
	for class := range n {
		compute(e.NewJob(class))
	}
	return func() model.Metrics {
		throughputs := lists.Map(residences, (*sim.Tally).Rate)
		return model.Metrics{
			"cpu_utilization": cpu.Busy.Mean(),
			"io_utilization":  io.Busy.Mean(),
			"throughput":      linalg.Sum(throughputs),
			"cycle_time":      lists.Map(requests, func(t *sim.Tally) float64 { return 1 / t.Rate() }),
			"residence_time":  lists.Map(residences, (*sim.Tally).Mean),
			"job_throughput":  throughputs,
			"cpu_share":       lists.Map(cpu.ClassServed, (*sim.Level).Mean),
			"io_share":        lists.Map(io.ClassServed, (*sim.Level).Mean),
		}
	}, nil
}

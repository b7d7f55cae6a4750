package central

import (
	"errors"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

type simulator struct {
	m     Model
	e     *sim.Engine
	cpu   *sim.Station
	burst func() float64
	// devices and services have any paging device last.
	devices  []*sim.Station
	services []func() float64
	// route draws a device, or one past the last for a job that leaves.
	route      func() int
	residences *sim.Tally
	// missing has the jobs that each device lacks of the model's State. inState is 1 while none is mismatched.
	missing    []int
	mismatched int
	inState    *sim.Level
}

func simulate(m Model, e *sim.Engine) (sim.Measure, error) {
	if err := sim.CheckJobs(m.Jobs); err != nil {
		return nil, err
	}
	if err := errors.Join(m.checkLeaving(), m.checkPaging(), m.checkState()); err != nil {
		return nil, err
	}
	s := &simulator{m: m, e: e, residences: e.NewTally(), inState: e.NewLevel()}
	s.cpu = e.NewStation(sim.Design{Node: "cpu", Done: s.endBurst})
	s.cpu.Jobs.KeepDistribution()
	var weights []float64
	for i, device := range m.Devices {
		s.addDevice(m.deviceNode(i), e.Durations(device.Service))
		weights = append(weights, device.Probability)
	}
	// Each burst is cut by its faults into shorter ones of the same shape.
	whole, faults := e.Durations(m.CPU), 0.0
	if m.Paging != nil {
		faults = m.CPU.Mean() / m.Paging.lifetime(m.Jobs)
		s.addDevice("paging", e.Durations(m.Paging.Service))
		weights = append(weights, faults)
	}
	s.burst = func() float64 { return whole() / (1 + faults) }
	s.route = e.Choices(append(weights, m.leaveProbability()))
	s.missing = make([]int, len(m.State))
	for i, jobs := range m.State {
		s.moved(i, -jobs)
	}
	for range m.Jobs {
		s.cpu.Enter(e.NewJob(0), s.burst())
	}
	return s.measure, nil
}

func (s *simulator) addDevice(node string, service func() float64) {
	i := len(s.devices)
	device := s.e.NewStation(sim.Design{Node: node, Done: func(job *sim.Job) {
		s.moved(i, -1)
		s.cpu.Enter(job, s.burst())
	}})
	device.Jobs.KeepDistribution()
	s.devices, s.services = append(s.devices, device), append(s.services, service)
}

func (s *simulator) endBurst(job *sim.Job) {
	if i := s.route(); i < len(s.devices) {
		s.moved(i, 1)
		s.devices[i].Enter(job, s.services[i]())
		return
	}
	s.residences.Add(s.e.Now - job.Born)
	s.e.Leave(job, "exit", sim.Gone)
	s.cpu.Enter(s.e.NewJob(0), s.burst())
}

// moved follows a change in the jobs at a device, if the model asks about a state.
func (s *simulator) moved(device, change int) {
	if len(s.missing) == 0 {
		return
	}
	if s.missing[device] != 0 {
		s.mismatched--
	}
	if s.missing[device] -= change; s.missing[device] != 0 {
		s.mismatched++
	}
	s.inState.Set(1 - min(1, s.mismatched))
}

func (s *simulator) measure() model.Metrics {
	devices := s.devices[:len(s.m.Devices)]
	var distributions [][]float64
	for _, device := range devices {
		distributions = append(distributions, device.Jobs.Distribution())
	}
	all := model.Metrics{
		"cpu_utilization": s.cpu.Busy.Mean(), "throughput": s.residences.Rate(), "residence_time": s.residences.Mean(),
		"cpu_queue_mean": s.cpu.Jobs.Mean(), "cpu_queue_distribution": s.cpu.Jobs.Distribution(),
		"device_utilization":        lists.Map(devices, func(d *sim.Station) float64 { return d.Busy.Mean() }),
		"device_queue_mean":         lists.Map(devices, func(d *sim.Station) float64 { return d.Jobs.Mean() }),
		"device_queue_distribution": distributions,
	}
	if len(s.m.State) > 0 {
		all["state_probability"] = s.inState.Mean()
	}
	if s.m.Paging != nil {
		paging := s.devices[len(devices)]
		all["paging_utilization"], all["paging_queue_mean"] = paging.Busy.Mean(), paging.Jobs.Mean()
		all["paging_queue_distribution"] = paging.Jobs.Distribution()
	}
	return all
}

package cyclic

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

type simulator struct {
	m               Model
	e               *sim.Engine
	cpu, io         *sim.Station
	burst, transfer func() float64
	// The jobs at the CPU just after each kind of event.
	afterEntry, afterIORequest, afterIOEnd *sim.Sightings
	// ioSeen is the queue that a job joins at the device.
	ioSeen        *sim.Tally
	durations     [2]durationGauge // by passage
	lastDeparture float64
}

func simulate(m Model, e *sim.Engine) (sim.Measure, error) {
	if err := sim.CheckJobs(m.Jobs); err != nil {
		return nil, err
	}
	if err := m.checkStart(); err != nil {
		return nil, err
	}
	s := &simulator{
		m: m, e: e, burst: e.Durations(m.CPU), transfer: e.Durations(m.IO),
		afterEntry: e.NewSightings(), afterIORequest: e.NewSightings(), afterIOEnd: e.NewSightings(), ioSeen: e.NewTally(),
	}
	for which := range s.durations {
		s.durations[which] = durationGauge{e.NewHistogram(), m.TransformPoints, e.NewTallies(len(m.TransformPoints))}
	}
	s.cpu = e.NewStation(sim.Design{Node: "cpu", Done: s.endBurst})
	s.io = e.NewStation(sim.Design{Node: "io", Done: s.endTransfer})
	s.cpu.Jobs.KeepDistribution()
	s.start()
	return s.measure, nil
}

func (s *simulator) start() {
	atCPU := s.m.Jobs
	if s.m.StartAtCPU != nil {
		atCPU = *s.m.StartAtCPU
	} else if len(s.m.StartDistribution) > 0 {
		atCPU = s.e.Choices(s.m.StartDistribution)()
	}
	for range atCPU {
		s.cpu.Enter(s.e.NewJob(0), s.burst())
	}
	for range s.m.Jobs - atCPU {
		s.io.Enter(s.e.NewJob(0), s.transfer())
	}
}

func (s *simulator) endBurst(job *sim.Job) {
	e := s.e
	if e.Random.Float64() < s.m.IOProbability {
		s.io.Enter(job, s.transfer())
		s.afterIORequest.Add(s.cpu.Jobs.Value())
		s.ioSeen.Add(float64(s.io.Jobs.Value()))
		return
	}
	s.durations[residence].add(e.Now - job.Born)
	s.durations[interdeparture].add(e.Now - s.lastDeparture)
	s.lastDeparture = e.Now
	e.Leave(job, "exit", sim.Gone)
	s.cpu.Enter(e.NewJob(0), s.burst())
	s.afterEntry.Add(s.cpu.Jobs.Value())
}

func (s *simulator) endTransfer(job *sim.Job) {
	s.cpu.Enter(job, s.burst())
	s.afterIOEnd.Add(s.cpu.Jobs.Value())
}

func (s *simulator) measure() model.Metrics {
	residences := s.durations[residence].times
	all := model.Metrics{
		"cpu_utilization": s.cpu.Busy.Mean(), "io_utilization": s.io.Busy.Mean(),
		"throughput": residences.Rate(), "cycle_time": float64(s.m.Jobs) / s.ioSeen.Rate(),
		"cpu_queue_mean": s.cpu.Jobs.Mean(), "io_queue_mean": s.io.Jobs.Mean(),
		"cpu_queue_seen_mean": s.afterIOEnd.Mean(), "io_queue_seen_mean": s.ioSeen.Mean(),
		"cpu_queue_distribution":        s.cpu.Jobs.Distribution(),
		"after_io_request_distribution": s.afterIORequest.Distribution(), "after_io_end_distribution": s.afterIOEnd.Distribution(),
	}
	if s.m.IOProbability < 1 {
		all["residence_time"], all["after_entry_distribution"] = residences.Mean(), s.afterEntry.Distribution()
		for which, gauge := range s.durations {
			gauge.addMetrics(all, passageKeys[which], s.m.Times)
		}
	}
	return all
}

// durationGauge observes the law of a time, with its transform at the given points.
type durationGauge struct {
	times      *sim.Histogram
	points     []float64
	transforms []*sim.Tally
}

func (g durationGauge) add(time float64) {
	g.times.Add(time)
	for i, s := range g.points {
		g.transforms[i].Add(math.Exp(-s * time))
	}
}

func (g durationGauge) addMetrics(all model.Metrics, key string, times []float64) {
	all[key+"_sd"] = g.times.SD()
	all[key+"_p50"], all[key+"_p90"] = g.times.Percentile(0.5), g.times.Percentile(0.9)
	all[key+"_p95"], all[key+"_p99"] = g.times.Percentile(0.95), g.times.Percentile(0.99)
	if len(times) > 0 {
		all[key+"_cdf"] = g.times.CDF(times)
	}
	if len(g.points) > 0 {
		all[key+"_transform"] = lists.Map(g.transforms, (*sim.Tally).Mean)
	}
}

package jobmix

import (
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

// simulation moves each job between its processor and the channels.
type simulation struct {
	Model
	engine         *sim.Engine
	cpus, channels []*sim.Station
	// bursts, pickChannel and responses are by class, and transfers by channel.
	bursts, transfers []func() float64
	pickChannel       []func() int
	responses         []*sim.Tally
	overall           *sim.Tally
	jobs              *sim.Level
	// wanted is the jobs in the model's state, and inState is 1 while the system is in it.
	wanted  int
	inState *sim.Level
}

var simulated = map[Discipline]sim.Discipline{"": sim.FCFS, FCFS: sim.FCFS, ProcessorSharing: sim.Sharing, LCFSPreemptive: sim.LCFSPreemptive}

func simulate(m Model, e *sim.Engine) (sim.Measure, error) {
	if err := checkShares(m); err != nil {
		return nil, err
	}
	s := &simulation{Model: m, engine: e, responses: e.NewTallies(len(m.Classes)), overall: e.NewTally(), jobs: e.NewLevel().KeepDistribution()}
	for i, class := range m.Classes {
		s.cpus = append(s.cpus, e.NewStation(sim.Design{Node: cpuID(i), Discipline: simulated[class.Discipline], Done: s.endBurst}))
		s.bursts, s.pickChannel = append(s.bursts, e.Durations(class.CPU)), append(s.pickChannel, e.Choices(class.ChannelProbabilities))
		s.wanted += class.atCPU()
		for _, jobs := range class.AtChannels {
			s.wanted += jobs
		}
	}
	for k, channel := range m.Channels {
		s.channels = append(s.channels, e.NewStation(sim.Design{Node: channelID(k), Classes: len(m.Classes), Done: s.compute}))
		s.transfers = append(s.transfers, e.Durations(channel.Service))
	}
	if m.hasState() {
		s.inState = e.NewLevel()
		s.watchState()
	}
	pickClass := e.Choices(m.shares())
	e.OnArrival(m.Arrivals, func() {
		s.jobs.Add(1)
		s.compute(e.NewJob(pickClass()))
	})
	return s.measure, nil
}

func (s *simulation) compute(job *sim.Job) {
	s.cpus[job.Class].Enter(job, s.bursts[job.Class]())
	s.watchState()
}

func (s *simulation) endBurst(job *sim.Job) {
	if e, i := s.engine, job.Class; e.Random.Float64() < s.Classes[i].IOProbability {
		k := s.pickChannel[i]()
		s.channels[k].Enter(job, s.transfers[k]())
	} else {
		s.responses[i].Add(e.Now - job.Born)
		s.overall.Add(e.Now - job.Born)
		s.jobs.Add(-1)
		e.Leave(job, doneID, sim.Gone)
	}
	s.watchState()
}

func (s *simulation) watchState() {
	if s.inState == nil {
		return
	}
	if s.inState.Set(0); s.jobs.Value() != s.wanted {
		return
	}
	for i, class := range s.Classes {
		if s.cpus[i].Jobs.Value() != class.atCPU() {
			return
		}
		for k, jobs := range class.AtChannels {
			if s.channels[k].ClassJobs[i].Value() != jobs {
				return
			}
		}
	}
	s.inState.Set(1)
}

func (s *simulation) measure() model.Metrics {
	busy := func(at *sim.Station) float64 { return at.Busy.Mean() }
	queue := func(at *sim.Station) float64 { return at.Jobs.Mean() }
	mix := make([][]float64, len(s.Classes))
	for i := range mix {
		mix[i] = lists.Map(s.channels, func(at *sim.Station) float64 { return at.ClassJobs[i].Mean() })
	}
	all := model.Metrics{
		"overall_response_time":    s.overall.Mean(),
		"jobs_mean":                s.jobs.Mean(),
		"empty_probability":        s.jobs.Distribution()[0],
		"throughput":               lists.Map(s.responses, (*sim.Tally).Rate),
		"response_time":            lists.Map(s.responses, (*sim.Tally).Mean),
		"cpu_utilization":          lists.Map(s.cpus, busy),
		"cpu_queue_mean":           lists.Map(s.cpus, queue),
		"channel_utilization":      lists.Map(s.channels, busy),
		"channel_queue_mean":       lists.Map(s.channels, queue),
		"class_channel_queue_mean": mix,
	}
	if s.inState != nil {
		all["state_probability"] = s.inState.Mean()
	}
	return all
}

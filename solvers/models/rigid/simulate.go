package rigid

import (
	"cmp"
	"slices"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/sim"
)

// simulator is the queue and its pool of servers. A job's class is its size less 1, and its Mark is when it will end.
type simulator struct {
	Model
	engine   *sim.Engine
	runTimes []func() float64
	line     *sim.Line
	// running is in order of ending, with the first to end last. ending is its timer.
	running []*sim.Job
	ending  *sim.Timer
	free    int
	// blocked is the head of the line, once it has been shown as blocked.
	blocked *sim.Job

	jobs, busy, wasted *sim.Level
	responses          *sim.Tally
	waits              *sim.Histogram
	waitsBySize        []*sim.Histogram
}

func simulate(m Model, e *sim.Engine) (sim.Measure, error) {
	if err := m.checkSizes(); err != nil {
		return nil, err
	}
	s := &simulator{
		Model: m, engine: e, line: e.NewLine("pool", sim.Waiting), free: m.Servers,
		jobs: e.NewLevel().KeepDistribution(), busy: e.NewLevel(), wasted: e.NewLevel(), responses: e.NewTally(), waits: e.NewHistogram(),
	}
	s.line.Length.KeepDistribution()
	s.ending = e.NewTimer(s.finish)
	for class := range min(len(m.SizeProbabilities), m.Servers) {
		runTime := m.Service
		if runTime == nil {
			runTime = dist.Exponential(1 / m.ServiceRates[class])
		}
		s.runTimes, s.waitsBySize = append(s.runTimes, e.Durations(runTime)), append(s.waitsBySize, e.NewHistogram())
	}
	classes := e.Choices(m.SizeProbabilities[:len(s.runTimes)])
	e.OnArrival(m.Arrivals, func() { s.arrive(classes()) })
	return s.measure, nil
}

func (s *simulator) arrive(class int) {
	job := s.engine.NewJob(class)
	job.Size = class + 1
	s.jobs.Add(1)
	if s.line.Push(job); s.line.Head() == job {
		s.tryAnySize(job)
		s.startJobs()
	}
}

func (s *simulator) finish() {
	last := len(s.running) - 1
	job := s.running[last]
	s.running, s.free = s.running[:last], s.free+job.Size
	s.jobs.Add(-1)
	s.responses.Add(s.engine.Now - job.Born)
	s.engine.Leave(job, "exit", sim.Gone)
	s.startJobs()
}

// startJobs starts the head of the line for as long as it fits.
func (s *simulator) startJobs() {
	head := s.line.Head()
	for head != nil && head.Size <= s.free {
		s.start(s.line.Pop())
		if head = s.line.Head(); head != nil {
			s.tryAnySize(head)
		}
	}
	s.busy.Set(s.Servers - s.free)
	if head == nil {
		s.wasted.Set(0)
	} else {
		s.block(head)
	}
	if len(s.running) > 0 {
		s.ending.After(max(0, s.running[len(s.running)-1].Mark-s.engine.Now))
	}
}

// block shows the head as blocked only if servers idle for it. With none free it just waits.
func (s *simulator) block(head *sim.Job) {
	if s.wasted.Set(s.free); s.free > 0 && head != s.blocked {
		s.blocked = head
		s.engine.Show(head, "pool", sim.Blocked)
	}
}

func (s *simulator) start(job *sim.Job) {
	s.waits.Add(s.engine.Now - job.Born)
	job.Mark = s.engine.Now + s.runTimes[job.Class]()
	place, _ := slices.BinarySearchFunc(s.running, job.Mark, func(other *sim.Job, end float64) int { return cmp.Compare(end, other.Mark) })
	s.running, s.free, s.blocked = slices.Insert(s.running, place, job), s.free-job.Size, nil
	s.engine.Show(job, "pool", sim.Serving)
}

// tryAnySize records the wait that a new head of the line would have if it had a size drawn evenly.
// Its own size has played no part so far, so this also measures the sizes that seldom or never occur.
func (s *simulator) tryAnySize(head *sim.Job) {
	class, start := s.engine.Random.IntN(len(s.waitsBySize)), s.engine.Now
	for free, i := s.free, len(s.running)-1; free <= class; i-- {
		free, start = free+s.running[i].Size, max(start, s.running[i].Mark)
	}
	s.waitsBySize[class].Add(start - head.Born)
}

package sim

import "math"

// Discipline is the order in which a station serves.
type Discipline int

// The disciplines. An interrupted job later resumes where it stopped.
const (
	FCFS Discipline = iota
	Sharing
	LCFSPreemptive
	Priority
	PriorityPreemptive
	Delay
)

// Design describes a station.
type Design struct {
	// Node is the station's ID in the model's diagram.
	Node       string
	Discipline Discipline
	// Servers is 1 when 0.
	Servers int
	// Speeds, if given, is the station's total speed with 1, 2, ... jobs. The last holds beyond.
	Speeds []float64
	// Classes is how many classes get gauges of their own. It may be 0.
	Classes int
	// Done gets each job as it finishes. Begun, which may be nil, gets it when its service first starts.
	// Abandoned gets one whose patience ran out.
	Done, Begun, Abandoned func(*Job)
}

// Station is servers with a queue. All jobs in service advance at one speed, so it keeps one
// clock of the work that each has had, and one timer for the first to finish.
type Station struct {
	Design
	// Jobs counts those present, and Busy the servers in use.
	Jobs, Busy *Level
	// ClassJobs counts each class's jobs present, and ClassServed those in service.
	ClassJobs, ClassServed []*Level

	engine           *Engine
	timer            *Timer
	served, waiting  heap[*Job] // by the clock at their finish, and by rank
	seats            int
	clock, speed, at float64
}

// NewStation returns an empty station.
func (e *Engine) NewStation(design Design) *Station {
	design.Servers = max(1, design.Servers)
	s := &Station{Design: design, Jobs: e.NewLevel(), Busy: e.NewLevel(), engine: e, seats: design.Servers}
	if design.Discipline == Sharing || design.Discipline == Delay {
		s.seats = math.MaxInt
	}
	for range design.Classes {
		s.ClassJobs, s.ClassServed = append(s.ClassJobs, e.NewLevel()), append(s.ClassServed, e.NewLevel())
	}
	s.timer = e.NewTimer(s.finish)
	return s
}

// Enter adds a job that needs the given time in service at speed 1.
func (s *Station) Enter(job *Job, work float64) {
	e := s.engine
	s.catchUp()
	e.sequence++
	job.Entered, job.work, job.turn, job.begun, job.station = e.Now, work, e.sequence, false, s
	s.count(job, s.ClassJobs, 1)
	if len(s.served) == s.seats {
		s.preemptFor(job)
	}
	if len(s.served) < s.seats {
		s.serve(job)
	} else {
		s.wait(job, Waiting)
	}
	s.reschedule()
}

// EnterImpatiently is Enter for a job that leaves, through Abandoned, if its service has not begun within patience.
func (s *Station) EnterImpatiently(job *Job, work, patience float64) {
	if s.Enter(job, work); job.begun {
		return
	}
	if job.patience == nil {
		job.patience = s.engine.NewTimer(func() { job.station.abandon(job) })
	}
	job.patience.After(patience)
}

func (s *Station) abandon(job *Job) {
	s.catchUp()
	s.waiting.remove(job.index)
	s.count(job, s.ClassJobs, -1)
	s.reschedule()
	s.Abandoned(job)
}

// rank orders jobs: the least goes first.
func (s *Station) rank(job *Job) entry[*Job] {
	rank := entry[*Job]{0, job.turn, job, &job.slot}
	switch s.Discipline {
	case LCFSPreemptive:
		rank.tie = ^job.turn
	case Priority, PriorityPreemptive:
		rank.key = float64(job.Class)
	}
	return rank
}

// RankAt orders the jobs that wait at a station's node: the least rank goes first, then the least turn.
// Both are 0 for a job that is not at such a station.
func (job *Job) RankAt(node string) (rank float64, turn uint64) {
	if job.station == nil || job.station.Node != node {
		return 0, 0
	}
	place := job.station.rank(job)
	return place.key, place.tie
}

func (s *Station) preemptFor(job *Job) {
	if s.Discipline != LCFSPreemptive && s.Discipline != PriorityPreemptive {
		return
	}
	last := s.rank(job)
	for i := range s.served {
		if rank := s.rank(s.served[i].item); last.before(&rank) {
			last = rank
		}
	}
	if victim := last.item; victim != job {
		victim.work = s.served[victim.index].key - s.clock
		s.served.remove(victim.index)
		s.count(victim, s.ClassServed, -1)
		s.wait(victim, Preempted)
	}
}

func (s *Station) wait(job *Job, state State) {
	s.waiting.push(s.rank(job))
	s.engine.Show(job, s.Node, state)
}

func (s *Station) serve(job *Job) {
	s.served.push(entry[*Job]{s.clock + job.work, job.turn, job, &job.slot})
	s.count(job, s.ClassServed, 1)
	s.engine.Show(job, s.Node, Serving)
	if job.begun {
		return
	}
	if job.begun = true; job.patience != nil {
		job.patience.Stop()
	}
	if s.Begun != nil {
		s.Begun(job)
	}
}

func (s *Station) finish() {
	job := s.served[0].item
	s.clock, s.at = s.served[0].key, s.engine.Now
	s.served.remove(0)
	s.count(job, s.ClassServed, -1)
	s.count(job, s.ClassJobs, -1)
	if len(s.served) == 0 {
		s.clock = 0 // so that it keeps its digits
	}
	if len(s.waiting) > 0 {
		next := s.waiting[0].item
		s.waiting.remove(0)
		s.serve(next)
	}
	s.reschedule()
	s.Done(job)
}

func (s *Station) count(job *Job, byClass []*Level, change int) {
	if byClass != nil {
		byClass[job.Class].Add(change)
	}
}

func (s *Station) catchUp() {
	s.clock += s.speed * (s.engine.Now - s.at)
	s.at = s.engine.Now
}

// reschedule follows any change in who is present.
func (s *Station) reschedule() {
	served := len(s.served)
	present, busy := served+len(s.waiting), min(served, s.Servers)
	if s.Discipline == Delay {
		busy = served
	}
	s.Jobs.Set(present)
	s.Busy.Set(busy)
	if served == 0 {
		s.speed = 0
		s.timer.Stop()
		return
	}
	total := float64(busy)
	if s.Speeds != nil {
		total = s.Speeds[min(present, len(s.Speeds))-1]
	}
	s.speed = total / float64(served)
	s.timer.After(max(0, s.served[0].key-s.clock) / s.speed)
}

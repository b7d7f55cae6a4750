package sim

// Job is a customer. The engine reuses a job once it has left.
type Job struct {
	ID int
	// Class counts from 0. Under priorities, class 0 is the highest.
	Class int
	// Size is the number of servers that the job takes, for a model that has sizes.
	Size int
	// Born is when the job was made, and Entered when it joined its present line or station.
	Born, Entered float64
	// Mark is a time, and Place a number, for the simulator's own use.
	Mark  float64
	Place int

	slot
	work  float64 // still to do, while it waits
	turn  uint64  // its place in the order of arrival at the station
	begun bool
	// patience is kept when the job is reused.
	patience *Timer
	station  *Station
}

// State is what a job is doing, for the animation.
type State string

// The states of a job.
const (
	Waiting   State = "waiting"
	Serving   State = "serving"
	Preempted State = "preempted" // waiting again, with its service begun
	Blocked   State = "blocked"   // waiting for something other than a server, or at the head with too few servers free
	Gone      State = "gone"      // finished
	Lost      State = "lost"      // turned away, or out of patience
)

// NewJob returns a job that is born now.
func (e *Engine) NewJob(class int) *Job {
	var job *Job
	if last := len(e.spare) - 1; last >= 0 {
		job, e.spare = e.spare[last], e.spare[:last]
	} else {
		job = new(Job)
	}
	e.jobs++
	e.lastID++
	*job = Job{ID: e.lastID, Class: class, Size: 1, Born: e.Now, slot: slot{-1}, patience: job.patience}
	return job
}

// Leave ends a job's life, as [Gone] or [Lost]. node is where it goes in the diagram, or "".
func (e *Engine) Leave(job *Job, node string, state State) {
	e.Show(job, node, state)
	e.jobs--
	e.spare = append(e.spare, job)
}

// Show tells any watcher that a job is at the diagram's node with the given ID. Stations and lines call it themselves.
func (e *Engine) Show(job *Job, node string, state State) {
	if e.Watch != nil {
		e.Watch(job, node, state)
	}
}

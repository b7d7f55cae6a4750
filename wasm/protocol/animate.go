package protocol

import "github.com/queuelab/queuelab/solvers/model"

// AnimationRequest asks the worker that last started an animation to go on with it.
// An Animate request without one starts an animation.
type AnimationRequest struct {
	Events int `json:"events"`
}

// AnimationReply has the Cast only at the start.
type AnimationReply struct {
	Cast  *Cast `json:"cast,omitempty"`
	Frame Frame `json:"frame"`
}

// Cast is what stays the same through an animation.
type Cast struct {
	Diagram model.Diagram `json:"diagram"`
	// Classes names the first few classes of job. It is empty if all jobs are alike.
	Classes []string `json:"classes,omitempty"`
	// Sized is set if a job can take several servers.
	Sized bool `json:"sized,omitempty"`
	// Peaks has, by node, the most jobs that a trial run saw there. It says how much room to draw.
	Peaks    map[string]Peak `json:"peaks"`
	Averages []Average       `json:"averages"`
	TimeUnit string          `json:"time_unit,omitempty"`
}

// Peak is the most jobs that waited at a node, and the most that were in service.
type Peak struct{ Waiting, Served int }

// Average names a number whose running average is shown.
type Average struct {
	Label  string     `json:"label"`
	Unit   model.Unit `json:"unit,omitempty"`
	Metric string     `json:"metric"`
	Index  []int      `json:"index,omitempty"`
}

// Frame is the system after some events.
type Frame struct {
	Events int     `json:"events"`
	Time   float64 `json:"time"`
	// Dwell is the time until the next event, as a multiple of the mean time between events.
	Dwell  float64          `json:"dwell"`
	Crowds map[string]Crowd `json:"crowds"`
	// Trips and Story tell of the event, if there was just one.
	Trips []Trip `json:"trips,omitempty"`
	Story string `json:"story,omitempty"`
	// Averages follow those of the Cast. One with no observations yet is nil.
	Averages []*float64 `json:"averages"`
	// Activities lists what jobs have been seen to do, here or in the trial run.
	Activities []Activity `json:"activities"`
	// Over is set when the run cannot go on, and Story then says why.
	Over bool `json:"over,omitempty"`
}

// Activity is what a job is doing.
type Activity string

// The activities. All but Holding are the simulator's.
const (
	Waiting   Activity = "waiting"
	Serving   Activity = "serving"
	Preempted Activity = "preempted"
	Blocked   Activity = "blocked"
	Holding   Activity = "holding" // keeping a slot here while it is served elsewhere
	Gone      Activity = "gone"
	Lost      Activity = "lost"
)

// Token is a job. Class counts from 0.
type Token struct {
	ID, Class, Size int
	Activity        Activity
}

// Number is the short number by which a job is known on screen.
func (t Token) Number() int { return (t.ID-1)%99 + 1 }

// Crowd is the jobs at a node. Queue and Service list only the first few, and Waiting and Served count all.
type Crowd struct {
	Queue, Service  []Token
	Waiting, Served int
	// Busy is the total size of the jobs in service.
	Busy int
}

// Trip is what one job did in an event.
type Trip struct {
	Job Token
	// Was is what it did before, or empty for a new job.
	Was Activity
	// Nodes lists where it was, if anywhere, and then each place that it went to.
	Nodes []string
}

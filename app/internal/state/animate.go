package state

import (
	"time"

	"github.com/queuelab/queuelab/app/internal/diagram"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// Animation is what the Animate tab shows.
type Animation struct {
	Playing bool
	// Speed is an index of Speeds.
	Speed int
	Cast  protocol.Cast
	// Stage is nil until the first frame.
	Stage *diagram.Stage
	Frame protocol.Frame
	// Glides bring the jobs to their places in this frame, and take Travel to do it.
	Glides []diagram.Glide
	Travel time.Duration
	// Past has earlier frames' averages, at ever wider intervals.
	Past []Sample
}

// Sample is the running averages after so many events.
type Sample struct {
	Events   int
	Averages []*float64
}

// Speed is a pace of the animation.
type Speed struct {
	Name string
	// Travel is how long jobs take to move, while the clock stands still. Dwell is the mean wait for the next event.
	Travel, Dwell time.Duration
	// Events is the least in a frame. Growth makes that a share of all events so far, up to Most.
	Events, Most int
	Growth       float64
}

// Speeds lists the paces from the slowest.
var Speeds = []Speed{
	{"Slow", 1100 * time.Millisecond, 1000 * time.Millisecond, 1, 1, 0},
	{"Normal", 650 * time.Millisecond, 350 * time.Millisecond, 1, 1, 0},
	{"Fast", 180 * time.Millisecond, 50 * time.Millisecond, 1, 1, 0},
	{"Faster", 0, 100 * time.Millisecond, 10, 10, 0},
	// An average's error falls with the root of the run's length, so only a growing stride shows steady progress.
	{"Fast-forward", 0, 80 * time.Millisecond, 20, 50_000, 0.08},
}

// NormalSpeed is the pace at first, and that of a single step.
const NormalSpeed = 1

// Stride returns how many events the next frame should have.
func (a *Animation) Stride() int {
	speed := Speeds[a.Speed]
	return min(max(speed.Events, int(speed.Growth*float64(a.Frame.Events))), speed.Most)
}

// Pause returns how long the frame stays. It follows the simulated time, but a very long gap is cut short.
func (a *Animation) Pause() time.Duration {
	const longestDwell = 4
	speed := Speeds[a.Speed]
	if speed.Travel == 0 {
		return speed.Dwell
	}
	return a.Travel + time.Duration(min(a.Frame.Dwell, longestDwell)*float64(speed.Dwell))
}

// Show takes the worker's next frame.
func (a *Animation) Show(reply protocol.AnimationReply) {
	if reply.Cast != nil {
		a.Cast, a.Stage, a.Past = *reply.Cast, diagram.NewStage(*reply.Cast), nil
	}
	a.Frame, a.Glides, a.Travel = reply.Frame, a.Stage.Show(reply.Frame), Speeds[a.Speed].Travel
	if !a.Playing {
		a.Travel = Speeds[min(a.Speed, NormalSpeed)].Travel
	}
	// Samples 5% apart number under 900 however long it runs.
	if last := len(a.Past) - 1; a.Frame.Events > 0 && (last < 0 || float64(a.Frame.Events) >= 1.05*float64(a.Past[last].Events)) {
		a.Past = append(a.Past, Sample{a.Frame.Events, a.Frame.Averages})
	}
	a.Playing = a.Playing && !a.Frame.Over
}

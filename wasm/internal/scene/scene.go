// Package scene runs a model's simulator for the Animate tab, and turns its moves into frames.
package scene

import (
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/wasm/protocol"
)

const (
	// mostJobs bounds the memory, and the time to count the jobs for a frame.
	mostJobs = 50_000
	// frameTime is the longest that a frame may simulate for. It then has fewer events than were asked for.
	frameTime = 50 * time.Millisecond
)

// Scene is an animation in progress.
type Scene struct {
	Cast protocol.Cast

	floor *floor
	trace *catalog.Trace
	// jobsAreNamed is set if each class is a single job.
	jobsAreNamed bool
	// over says why the run cannot go on, if it cannot.
	over string
}

// Start returns the scene at time 0. The file's simulation seed decides the whole run.
func Start(file *modelfile.Node) (*Scene, error) {
	problem, err := catalog.Open(file)
	if err != nil {
		return nil, err
	}
	seed, err := seedOf(file)
	if err != nil {
		return nil, err
	}
	trial, err := begin(problem, seed, protocol.Cast{Diagram: problem.Diagram(nil), TimeUnit: problem.TimeUnit})
	if err != nil {
		return nil, err
	}
	s, err := begin(problem, seed, trial.rehearse(problem.Description, file))
	if err != nil {
		return nil, err
	}
	s.floor.activities, s.jobsAreNamed = trial.floor.activities, trial.jobsAreNamed
	return s, nil
}

func seedOf(file *modelfile.Node) (int, error) {
	path := model.Path(modelfile.SimulationKey, "seed")
	if file.At(path).IsEmpty() {
		return 1, nil
	}
	seed, err := strconv.ParseFloat(file.At(path).Value(), 64)
	if err != nil || seed != math.Trunc(seed) || math.Abs(seed) > 1<<53 {
		return 0, model.Errorf(model.Invalid, path, "must be a whole number, such as 1")
	}
	return int(seed), nil
}

func begin(problem *catalog.Problem, seed int, cast protocol.Cast) (_ *Scene, err error) {
	s := &Scene{Cast: cast, floor: newFloor(cast.Diagram)}
	if s.trace, err = problem.Trace(seed, s.floor.watch); err != nil {
		return nil, err
	}
	if len(s.floor.jobs) > mostJobs {
		return nil, model.Errorf(model.PastLimit, "", "this model has %s jobs, and an animation follows at most %s; use fewer, or open the Simulate tab",
			model.FormatCount(float64(len(s.floor.jobs))), model.FormatCount(mostJobs))
	}
	return s, nil
}

// Advance carries out up to so many events, and returns the frame after them.
func (s *Scene) Advance(events int) protocol.Frame {
	s.floor.recording, s.floor.trips = events == 1, nil
	started := time.Now()
	for i := 1; i <= events && s.step(); i++ {
		if i%512 == 0 && time.Since(started) > frameTime {
			break
		}
	}
	now, next := s.trace.Clock()
	frame := protocol.Frame{
		Events: s.floor.event, Time: now, Crowds: s.floor.crowds(s.Cast.Sized), Trips: s.floor.tripsInOrder(),
		Averages: s.averages(), Activities: slices.Clone(s.floor.activities), Over: s.over != "", Story: s.over,
	}
	if next > now && !math.IsInf(next, 1) {
		frame.Dwell = (next - now) / next * float64(frame.Events+1)
	}
	if !frame.Over {
		frame.Story = s.story(frame)
	}
	return frame
}

// step carries out one event, and reports whether the run can go on.
func (s *Scene) step() bool {
	switch s.floor.event++; {
	case len(s.floor.jobs) > mostJobs:
		s.over = "Stopped with over " + model.FormatCount(mostJobs) + " jobs in the system. Its queues seem to grow without end: lower the load."
	case !s.trace.Step():
		s.over = "Nothing more can happen."
	default:
		return true
	}
	s.floor.event--
	return false
}

func (s *Scene) averages() []*float64 {
	values := make([]*float64, len(s.Cast.Averages))
	if s.floor.event == 0 {
		return values
	}
	metrics := s.trace.Metrics()
	for i, average := range s.Cast.Averages {
		if value := metrics.At(average.Metric, average.Index...); !math.IsNaN(value) && !math.IsInf(value, 0) {
			values[i] = &value
		}
	}
	return values
}

package state

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// Status is where a run stands. It is also the data-state of the output.
type Status string

// The statuses of a run. The zero Status means that it has not been asked for.
const (
	Stale     Status = "stale"   // asked, and nothing heard yet
	Solving   Status = "solving" // long enough to show progress
	Confirm   Status = "confirm" // too long to start without asking
	Cancelled Status = "cancelled"
	Failed    Status = "error"
	Solved    Status = "solved"
)

// Run is a request to a worker and what has come of it. Unless it is Solved, Result is an earlier run's.
type Run struct {
	Status   Status
	Plan     model.Plan
	Progress *model.Progress
	Diagram  *model.Diagram
	Result   *model.Result
	Errors   []model.Error
	// Notes describe inputs, by path.
	Notes map[string]string
	// Sweep stands in place of Result in a sweep.
	Sweep *Sweep
	// Simulable is set when the simulator accepts what the solver refused.
	Simulable bool
	// Died is set when the worker was lost, so that trying again may help.
	Died bool
}

// Sweep is a sweep of a document, with its points so far.
type Sweep struct {
	study.Sweep
	Document Document
	Points   []study.Point
}

// Busy reports whether a worker is on the run.
func (r Run) Busy() bool { return r.Status == Stale || r.Status == Solving }

// Restarted returns the run just after a new request. Errors stay until the
// answer comes, so that they do not blink with each key.
func (r Run) Restarted() Run {
	r.Status, r.Plan, r.Progress, r.Died = Stale, model.Plan{}, nil, false
	return r
}

// After returns the run once a reply has come.
func (r Run) After(reply protocol.Reply) Run {
	r.Errors, r.Progress = reply.Errors, reply.Progress
	if reply.Done {
		r.Notes, r.Simulable = reply.Notes, reply.Simulable
	}
	if reply.Plan != nil {
		r.Plan = *reply.Plan
	}
	if reply.Diagram != nil && reply.Diagram.Nodes != nil {
		r.Diagram = reply.Diagram
	}
	switch {
	case !reply.Done:
		r.Status = Solving
	case reply.Result != nil:
		r.Status, r.Result = Solved, reply.Result
	case len(reply.Errors) == 0:
		r.Status = Confirm
	default:
		r.Status = Failed
		// A half-typed value keeps the last result in view. A model with no answer must not seem to have one.
		if slices.ContainsFunc(reply.Errors, func(e model.Error) bool { return e.Kind != model.Invalid }) {
			r.Result = nil
		}
	}
	return r
}

// BrowserSlowdown is roughly how many times longer a solve takes in a browser than natively.
const BrowserSlowdown = 2

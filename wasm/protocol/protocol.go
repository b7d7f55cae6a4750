// Package protocol defines the messages between the page and a solver worker.
// Both ends always come from one build, so the messages are not a public format.
package protocol

import (
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
)

// Task is a kind of work on a model. The zero Task solves it.
type Task string

// The tasks.
const (
	Solve    Task = ""
	Steps    Task = "steps"
	Optimize Task = "optimize"
	Sweep    Task = "sweep"
	Goal     Task = "goal"
	Compare  Task = "compare"
	Simulate Task = "simulate"
	Animate  Task = "animate"
	Exercise Task = "exercise"
	// Result gives the command line's JSON, for queuelab.js.
	Result Task = "result"
	// ReadJMVA turns a JMVA file into a model file, and WriteJMVA does the reverse.
	ReadJMVA  Task = "read-jmva"
	WriteJMVA Task = "write-jmva"
)

// Request asks a worker to carry out a task on a model.
type Request struct {
	Task Task `json:"task,omitempty"`
	// Text is the model file.
	Text string `json:"text"`
	// Method and WithSteps are the options of the task Result.
	Method    string `json:"method,omitempty"`
	WithSteps bool   `json:"with_steps,omitempty"`
	// Budget is the longest estimated solve, in native seconds, to start without asking. 0 means any.
	Budget float64 `json:"budget,omitempty"`
	// Sweep, once a reply has laid it out, asks for its points from From up to To.
	Sweep *study.Sweep `json:"sweep,omitempty"`
	From  int          `json:"from,omitempty"`
	To    int          `json:"to,omitempty"`
	// Run, once a reply has set the simulation up, asks for one replication.
	Run       *study.Run        `json:"run,omitempty"`
	Animation *AnimationRequest `json:"animation,omitempty"`
	Exercise  *ExerciseRequest  `json:"exercise,omitempty"`
}

// Reply is one of a worker's messages about a request. It sets only what is new.
type Reply struct {
	// Done marks the last reply. With no Result, File or Errors, the plan was over budget.
	Done     bool            `json:"done,omitempty"`
	Plan     *model.Plan     `json:"plan,omitempty"`
	Diagram  *model.Diagram  `json:"diagram,omitempty"`
	Progress *model.Progress `json:"progress,omitempty"`
	// Notes describe inputs, by path, such as the rate of an arrival process.
	Notes map[string]string `json:"notes,omitempty"`
	// Result has a report and no long lists among its metrics, except for the task Result.
	Result *model.Result `json:"result,omitempty"`
	Errors []model.Error `json:"errors,omitempty"`
	File   *File         `json:"file,omitempty"`
	Sweep  *study.Sweep  `json:"sweep,omitempty"`
	Points []study.Point `json:"points,omitempty"`
	// Simulable is set when the solver refuses what the simulator accepts.
	Simulable   bool               `json:"simulable,omitempty"`
	Simulation  *study.Simulation  `json:"simulation,omitempty"`
	Replication *study.Replication `json:"replication,omitempty"`
	Animation   *AnimationReply    `json:"animation,omitempty"`
	Exercise    *ExerciseReply     `json:"exercise,omitempty"`
}

// File is a model in another format, with warnings of what that cannot hold.
type File struct {
	Text     string   `json:"text"`
	Warnings []string `json:"warnings,omitempty"`
}

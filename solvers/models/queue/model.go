// Package queue solves a single queue in Kendall's notation: M/M/c/K/N and Erlang's formulas,
// M/G/1 with its disciplines, G/M/c, M/D/c and MAP/PH/c exactly, and G/G/c approximately.
package queue

import "github.com/queuelab/queuelab/solvers/dist"

// Model is one queue in front of identical servers. Servers, Capacity and Population are whole numbers or +Inf.
type Model struct {
	// Arrivals is that of each idle source when Population is finite.
	Arrivals dist.Arrivals `json:"arrivals"`
	Service  dist.Law      `json:"service"`
	// Servers is 1 when 0.
	Servers float64 `json:"servers"`
	// Capacity counts all places, those in service too. It is unlimited when 0.
	Capacity float64 `json:"capacity"`
	// Population is the number of sources of jobs. It is unlimited when 0.
	Population float64 `json:"population"`
	// Patience is how long a job waits before it gives up. Nil means for ever.
	Patience dist.Law `json:"patience"`
	// Discipline is [FCFS] when empty.
	Discipline Discipline `json:"discipline"`
	// Classes splits the arrivals, highest priority first. It may be empty.
	Classes []Class `json:"classes"`
	// TargetWait, if not nil, is the wait for which the service level is found.
	TargetWait *float64 `json:"target_wait"`
	// Times are the points of [Waits.CDF]. They are chosen to suit the waits when empty.
	Times []float64 `json:"times"`
	// Method is chosen from the laws when empty.
	Method Method `json:"method"`
}

// Class is one kind of job.
type Class struct {
	Name string `json:"name"`
	// Share is the class's part of the arrivals. The shares add up to 1.
	Share float64 `json:"share"`
	// Service is the model's when nil.
	Service dist.Law `json:"service"`
}

// Discipline is the order in which jobs are served.
type Discipline string

// The disciplines.
const (
	FCFS             Discipline = "fcfs"
	ProcessorSharing Discipline = "ps"
	// Priority lets a service that has begun run to its end.
	Priority Discipline = "priority"
	// PreemptivePriority interrupts a lower job, which later resumes where it stopped.
	PreemptivePriority Discipline = "preemptive-priority"
)

// Method is a way to solve the model. All but [AllenCunneen] are exact.
type Method string

// The methods.
const (
	// BirthDeath solves M/M/c/K/N with exponential patience, and the queues in which only the means matter.
	BirthDeath Method = "birth-death"
	// NoWaiting solves G/G/∞, and a stable D/D/c.
	NoWaiting Method = "no-waiting"
	// PollaczekKhinchine solves M/G/1.
	PollaczekKhinchine Method = "pollaczek-khinchine"
	// Cobham solves classes of jobs in M/G/1 and M/M/c.
	Cobham Method = "cobham"
	// Crommelin solves M/D/c.
	Crommelin Method = "crommelin"
	// ArrivalChain solves G/M/c and G/M/c/K.
	ArrivalChain Method = "arrival-chain"
	// DepartureChain solves M/G/1/K.
	DepartureChain Method = "departure-chain"
	// MatrixGeometric solves MAP/PH/c.
	MatrixGeometric Method = "matrix-geometric"
	// PhaseChain solves MAP/PH/c/K and M/PH/c/K/N, with exponential patience.
	PhaseChain Method = "phase-chain"
	// AllenCunneen approximates G/G/c.
	AllenCunneen Method = "allen-cunneen"
)

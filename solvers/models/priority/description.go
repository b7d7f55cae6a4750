package priority

import (
	"embed"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/cpuio"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

//go:embed examples/*.yaml
var examples embed.FS

// Definition is the model's entry in the catalog.
var Definition = spec.Definition[Model]{
	Description: model.Description{
		Name:     "priority-cyclic",
		Title:    "Priority multiprogramming",
		Topic:    "Which job should go first?",
		Question: "How fast does each job get through when jobs share a CPU and an I/O device by priority?",
		Source:   "Mitrani 1972, chapter 6",
		Fields:   fields,
		Methods:  methods,
		Metrics:  metrics,
		Examples: spec.Examples(examples),
	},
	Plan:      plan,
	Solve:     result,
	Diagram:   diagram,
	Simulate:  simulate,
	Optimizer: optimizer,
}

const maxJobs = 10_000

var fields = []model.Field{
	{
		Key: "io_discipline", Kind: model.ChoiceField, Label: "I/O discipline", Optional: true,
		Help:   "Whether a higher job may interrupt an I/O service. It may always interrupt the CPU.",
		Absent: string(NonPreemptive),
		Choices: []model.Choice{
			{Value: string(NonPreemptive), Label: "Non-preemptive"},
			{Value: string(Preemptive), Label: "Preemptive"},
		},
	},
	{
		Key: "jobs", Kind: model.ListField, Label: "Jobs", Item: "job", MaxItems: maxJobs,
		Help:    "Highest priority first. A job that leaves is replaced by another of its kind.",
		Starter: "{cpu: {mean: 1}, io: {mean: 1}, io_probability: 0.9}",
		Fields: append(slices.Clip(cpuio.Fields), model.Field{
			Key: "revenue", Kind: model.NumberField, Label: "Revenue", Range: model.Between(0, 1e60), Optional: true, Absent: "1", Advanced: true,
			Help: "Earned each time such a job finishes. Only the search for the best order uses it.",
		}),
	},
}

var methods = []model.Method{
	{Name: string(Levels), Help: "For non-preemptive I/O. It adds one job at a time, and takes hundreds."},
	{Name: string(Recursion), Help: "For preemptive I/O, and instant at any size (Mitrani 1972, equation 6.14)."},
	{Name: string(Chain), Help: "The whole Markov chain of either discipline, for up to 22 jobs. It also gives the most likely states."},
}

var byJob = []string{"jobs"}

var metrics = []model.Metric{
	{
		Name: "cpu_utilization", Label: "CPU utilization", Unit: model.Share, Headline: true,
		Meaning: "Share of the time that the CPU is busy.",
	},
	{
		Name: "io_utilization", Label: "I/O utilization", Unit: model.Share, Headline: true,
		Meaning: "Share of the time that the I/O device is busy.",
	},
	{
		Name: "throughput", Label: "Throughput", Unit: model.Rate, Headline: true,
		Meaning: "Rate at which jobs of all priorities finish.",
	},
	{
		Name: "cycle_time", Label: "Cycle time", Unit: model.Time, By: byJob,
		Meaning: "Mean time from one I/O request of the job to the next.",
	},
	{
		Name: "residence_time", Label: "Residence time", Unit: model.Time, By: byJob,
		Meaning: "Mean time from the job's start to its finish.",
	},
	{
		Name: "job_throughput", Label: "Throughput", Unit: model.Rate, By: byJob,
		Meaning: "Rate at which jobs of this priority finish.",
	},
	{
		Name: "cpu_share", Label: "CPU share", Unit: model.Share, By: byJob,
		Meaning: "Share of the time that the CPU serves the job.",
	},
	{
		Name: "io_share", Label: "I/O share", Unit: model.Share, By: byJob,
		Meaning: "Share of the time that the I/O device serves the job.",
	},
	{
		Name: "likely_state_at_cpu", Label: "At the CPU", Unit: model.Count, By: []string{"rank", "jobs"},
		Meaning: "For each of the chain's most likely states, 1 if the job is at the CPU and 0 if it is at the device.",
	},
	{
		Name: "likely_state_probability", Label: "Probability", Unit: model.Probability, By: []string{"rank"},
		Meaning: "Chance of the state: just after an I/O service ends or, with preemptive I/O, at any moment.",
	},
}

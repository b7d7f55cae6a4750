package queue

import (
	"embed"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

//go:embed examples/*.yaml
var examples embed.FS

// Definition is the model's entry in the catalog.
var Definition = spec.Definition[Model]{
	Description: model.Description{
		Name:      "queue",
		Title:     "Single queue",
		Topic:     "How long will jobs wait?",
		Question:  "How long do jobs wait in one line for one or more servers, and how many servers are enough?",
		Source:    "Erlang 1917; Kendall 1953",
		Fields:    fields,
		Methods:   methods,
		Metrics:   metrics,
		Examples:  spec.Examples(examples),
		UsesTimes: true,
	},
	Plan:     plan,
	Solve:    result,
	Diagram:  diagram,
	Simulate: simulate,
}

const maxClasses = 100

var oneOrMore = model.AtLeast(1).OrInfinite()

var disciplines = []model.Choice{
	{Value: string(FCFS), Label: "First come, first served"},
	{Value: string(ProcessorSharing), Label: "Processor sharing"},
	{Value: string(Priority), Label: "Priority"},
	{Value: string(PreemptivePriority), Label: "Preemptive priority"},
}

var fields = []model.Field{
	{
		Key: "arrivals", Kind: model.ArrivalsField, Label: "Arrivals", Symbol: "λ", Unit: model.Time, Starter: "{rate: 1}",
		Help: "How often jobs come: a rate, or the mean time between them.",
	},
	{
		Key: "service", Kind: model.DurationField, Label: "Service time", Symbol: "S", Unit: model.Time, Starter: "{mean: 0.5}",
		Help: "How long one server takes for one job.",
	},
	{
		Key: "servers", Kind: model.IntegerField, Label: "Servers", Symbol: "c", Unit: model.Count, Range: oneOrMore,
		Optional: true, Absent: "1", Help: "How many jobs can be served at once. Write inf for no limit.",
	},
	{
		Key: "target_wait", Kind: model.NumberField, Label: "Target wait", Unit: model.Time, Range: model.AtLeast(0),
		Optional: true, Absent: "none", Help: "The service level is the share of jobs that wait no longer than this.",
	},
	{
		Key: "capacity", Kind: model.IntegerField, Label: "Capacity", Symbol: "K", Unit: model.Count, Range: oneOrMore,
		Optional: true, Absent: "unlimited", Advanced: true, Help: "All places, those in service too. A job that finds them full is lost.",
	},
	{
		Key: "population", Kind: model.IntegerField, Label: "Population", Symbol: "N", Unit: model.Count, Range: oneOrMore,
		Optional: true, Absent: "unlimited", Advanced: true, Help: "Sources with one job each. Arrivals are then those of one idle source.",
	},
	{
		Key: "patience", Kind: model.DurationField, Label: "Patience", Unit: model.Time, Starter: "{mean: 1}",
		Optional: true, Absent: "unlimited", Advanced: true, Help: "How long a job waits before it gives up.",
	},
	{
		Key: "discipline", Kind: model.ChoiceField, Label: "Discipline", Optional: true, Advanced: true,
		Help:    "The order of service. Priorities need classes.",
		Choices: disciplines,
	},
	{
		Key: "classes", Kind: model.ListField, Label: "Classes", Item: "class", MaxItems: maxClasses,
		Optional: true, Advanced: true, When: "discipline=priority|preemptive-priority",
		Help: "Kinds of job, highest priority first.", Starter: "{share: 0.5}",
		Fields: []model.Field{
			{
				Key: "share", Kind: model.NumberField, Label: "Share", Unit: model.Probability, Range: model.Between(1e-30, 1), Starter: "0.5", SumsToOne: true,
				Help: "The class's part of the arrivals. The shares add up to 1.",
			},
			{
				Key: "service", Kind: model.DurationField, Label: "Service time", Unit: model.Time, Starter: "{mean: 0.5}",
				Optional: true, Absent: "as above", Help: "The class's own service time.",
			},
		},
	},
}

var methods = []model.Method{
	{Name: string(BirthDeath), Help: "Balances the flow between each number of jobs and the next, as in Erlang's and Engset's formulas."},
	{Name: string(NoWaiting), Help: "Little's law, where every job finds a free server."},
	{Name: string(PollaczekKhinchine), Help: "M/G/1 with any service law."},
	{Name: string(Cobham), Help: "Mean times by class, in M/G/1 or M/M/c."},
	{Name: string(Crommelin), Help: "M/D/c, seen once in every service time."},
	{Name: string(ArrivalChain), Help: "G/M/c with or without a capacity, seen as each job arrives."},
	{Name: string(DepartureChain), Help: "M/G/1/K, seen as each job leaves."},
	{Name: string(MatrixGeometric), Help: "MAP/PH/c as a quasi-birth-death process, with no truncation."},
	{Name: string(PhaseChain), Help: "The whole Markov chain of phase-type laws, with a capacity or a population."},
	{Name: string(AllenCunneen), Help: "Approximates G/G/c by scaling the wait of M/M/c for variability."},
}

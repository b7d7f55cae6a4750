package memory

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
		Name:     "memory-limited",
		Title:    "Terminals and limited memory",
		Topic:    "How many jobs should share a computer?",
		Question: "How long do users wait when memory holds only so many jobs of each class?",
		Source:   "Brandwajn 1982",
		Fields:   fields,
		Methods:  methods,
		Metrics:  metrics,
		Examples: spec.Examples(examples),
	},
	Plan:     plan,
	Solve:    result,
	Diagram:  diagram,
	Simulate: simulate,
}

const (
	maxClasses   = 1000
	maxTerminals = 2_000_000
	maxRateRows  = 100_000
)

const insideMemory = "Inside memory"

var fields = []model.Field{
	{
		Key: "classes", Kind: model.ListField, Label: "Classes", Item: "class", MaxItems: maxClasses,
		Help:    "Groups of like terminals. Each has its own share of memory.",
		Starter: "{terminals: 10, think: {mean: 10}, memory_slots: 2, demands: [0.1]}",
		Fields: []model.Field{
			{
				Key: "terminals", Kind: model.IntegerField, Label: "Terminals", Symbol: "N", Unit: model.Count, Range: model.AtLeast(1), Starter: "10",
				Help: "Users who each think, submit a job and wait for it.",
			},
			{
				Key: "memory_slots", Kind: model.IntegerField, Label: "Memory slots", Symbol: "M", Unit: model.Count, Range: model.AtLeast(1), Starter: "2",
				Help: "The most jobs of this class in memory at once. The others wait.",
			},
			{
				Key: "think", Kind: model.DurationField, Label: "Think time", Unit: model.Time, Starter: "{mean: 10}",
				Help: "Time from the end of a user's job to the next. The solvers use only its mean.",
			},
			{
				Key: "demands", Kind: model.VectorField, Label: "Demands", Symbol: "D", Unit: model.Time, Range: model.AtLeast(0),
				Over: "stations", Starter: "0.1", Optional: true, Absent: "given by the rates",
				Help: "Mean total service that a job needs at each station. Leave it out with a table of rates.",
			},
		},
	},
	stationsField(),
	{
		Key: "rates", Kind: model.ListField, Label: "Rates", Item: "row", MaxItems: maxRateRows, Optional: true, OneOf: insideMemory,
		Help:    "Measured rates of completion, with a row for each state of memory but the empty one.",
		Starter: "{in_memory: [1], throughputs: [1]}",
		Fields: []model.Field{
			{
				Key: "in_memory", Kind: model.VectorField, Label: "Jobs in memory", Symbol: "m", Unit: model.Count, Range: model.AtLeast(0),
				Over: "classes", Starter: "0", Help: "The state of memory: its jobs of each class.",
			},
			{
				Key: "throughputs", Kind: model.VectorField, Label: "Throughputs", Symbol: "v", Unit: model.Rate, Range: model.AtLeast(0),
				Over: "classes", Starter: "0", Help: "Rate at which each class's jobs finish in that state.",
			},
		},
	},
	{
		Key: "order", Kind: model.VectorField, Label: "Order of the classes", Unit: model.Count, Range: model.AtLeast(1),
		Optional: true, Absent: "1, 2, …", Advanced: true, Starter: "[1]", MaxItems: maxClasses,
		Help: "Class numbers in the order that the approximations take them. For manifold, the first is outermost.",
	},
}

var methods = []model.Method{
	{Name: string(Manifold), Help: "Solves each class for every state of the classes before it. Usually close to exact, and the same for one class."},
	{Name: string(Iterative), Help: "Holds the other classes at their mean jobs in memory. Rougher, and quick for hundreds of classes."},
	{Name: string(Exact), Help: "The whole Markov chain on the numbers of jobs present, to a million states. It is exact for given rates inside memory."},
}

var (
	byClass         = []string{"classes"}
	byClassAndCount = []string{"classes", "count"}
	byIteration     = []string{"iteration", "classes"}
)

var metrics = []model.Metric{
	{
		Name: "overall_response_time", Label: "Response time", Unit: model.Time, Headline: true,
		Meaning: "Mean time from submitting a job to its end, over the jobs of all classes.",
	},
	{Name: "total_throughput", Label: "Throughput", Unit: model.Rate, Headline: true, Meaning: "Rate at which jobs of all classes finish."},
	{Name: "total_cpu_utilization", Label: "CPU utilization", Unit: model.Share, Headline: true, Meaning: "Share of the CPU's capacity that is in use."},
	{Name: "total_waiting_mean", Label: "Waiting", Unit: model.Jobs, Headline: true, Meaning: "Mean jobs of all classes that wait for a slot."},
	{Name: "total_in_memory_mean", Label: "In memory", Unit: model.Jobs, Meaning: "Mean jobs of all classes in memory."},
	{Name: "iterations", Label: "Iterations", Unit: model.Count, Meaning: "Passes through the classes until the rounded jobs in memory repeated."},
	{Name: "throughput", Label: "Throughput", Unit: model.Rate, By: byClass, Meaning: "Rate at which the class's jobs finish."},
	{Name: "response_time", Label: "Response time", Unit: model.Time, By: byClass, Meaning: "Mean time from submitting a job to its end, the wait for memory included."},
	{Name: "in_memory_mean", Label: "In memory", Unit: model.Jobs, By: byClass, Meaning: "Mean jobs of the class in memory."},
	{Name: "waiting_mean", Label: "Waiting", Unit: model.Jobs, By: byClass, Meaning: "Mean jobs of the class that wait for a slot."},
	{Name: "cpu_utilization", Label: "CPU utilization", Unit: model.Share, By: byClass, Meaning: "Share of the CPU's capacity that the class uses."},
	{
		Name: "amplification", Label: "Amplification", By: byClass,
		Meaning: "1/(Nλ/θ − 1): how many times a relative difference in throughput grows in the mean jobs present.",
	},
	{Name: "utilization", Label: "Utilization", Unit: model.Share, By: []string{"stations"}, Meaning: "Share of the station's capacity that is in use. It is 0 for a delay."},
	{Name: "in_memory_distribution", Label: "Jobs in memory", Unit: model.Probability, By: byClassAndCount, Meaning: "Share of the time with 0 to M jobs of the class in memory."},
	{Name: "waiting_distribution", Label: "Jobs waiting", Unit: model.Probability, By: byClassAndCount, Meaning: "Share of the time with 0 to N − M jobs of the class waiting."},
	{Name: "iteration_in_memory_mean", Label: "In memory", Unit: model.Jobs, By: byIteration, Meaning: "Mean jobs of the class in memory after each iteration."},
	{Name: "iteration_throughput", Label: "Throughput", Unit: model.Rate, By: byIteration, Meaning: "Throughput of the class after each iteration."},
}

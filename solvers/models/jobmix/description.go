package jobmix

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
		Name:     "job-mix",
		Title:    "Job mix",
		Topic:    "Where is the bottleneck in a network?",
		Question: "How should arriving jobs be split between processors that share their I/O channels?",
		Source:   "Palacios 1972",
		Fields:   fields,
		Methods:  []model.Method{{Name: productForm, Help: "Each station behaves as an independent M/M/1 queue (Palacios 1972, equation 3)."}},
		Metrics:  metrics,
		Examples: spec.Examples(examples),
	},
	Plan:      plan,
	Solve:     result,
	Diagram:   diagram,
	Simulate:  simulate,
	Optimizer: optimizer,
}

const (
	productForm = "product-form"
	maxItems    = 200
	maxInState  = 100_000
)

var fields = []model.Field{
	{
		Key: "arrivals", Kind: model.ArrivalsField, Label: "Arrivals", Symbol: "W", Unit: model.Time, Starter: "{rate: 0.1}",
		Help: "Jobs of all classes together. The exact solution needs Poisson arrivals.",
	},
	{
		Key: "channels", Kind: model.ListField, Label: "I/O channels", Item: "channel", MaxItems: maxItems,
		Help: "Shared by all classes, first come first served.", Starter: "{service: {mean: 1}}",
		Fields: []model.Field{{
			Key: "service", Kind: model.DurationField, Label: "Service time", Unit: model.Time, Starter: "{mean: 1}",
			Help: "Time for one request, the same for all classes.",
		}},
	},
	{
		Key: "classes", Kind: model.ListField, Label: "Classes", Item: "class", MaxItems: maxItems,
		Help: "Each class has a processor of its own.", Starter: "{share: 0, cpu: {mean: 1}, io_probability: 0.5}",
		Fields: classFields,
	},
}

var classFields = []model.Field{
	{
		Key: "share", Kind: model.NumberField, Label: "Share", Unit: model.Probability, Range: model.Between(0, 1), Starter: "0", SumsToOne: true,
		Help: "Chance that an arrival is of this class. The shares add up to 1.",
	},
	{
		Key: "cpu", Kind: model.DurationField, Label: "CPU burst", Unit: model.Time, Starter: "{mean: 1}",
		Help: "CPU time until the job asks for I/O or leaves.",
	},
	{
		Key: "io_probability", Kind: model.NumberField, Label: "I/O probability", Symbol: "q",
		Unit: model.Probability, Range: model.AtLeast(0).Below(1), Starter: "0.5",
		Help: "Chance that a CPU burst is followed by I/O. Otherwise the job leaves.",
	},
	{
		Key: "channel_probabilities", Kind: model.VectorField, Label: "Channel probabilities", Over: "channels", SumsToOne: true,
		Unit: model.Probability, Range: model.Between(0, 1), Starter: "0", MaxItems: maxItems,
		Help: "Chance that an I/O request goes to each channel.",
	},
	{
		Key: "discipline", Kind: model.ChoiceField, Label: "Discipline", Optional: true, Absent: string(FCFS), Advanced: true,
		Help: "FCFS needs exponential bursts. Under the others only the mean matters.",
		Choices: []model.Choice{
			{Value: string(FCFS), Label: "FCFS"}, {Value: string(ProcessorSharing), Label: "Processor sharing"}, {Value: string(LCFSPreemptive), Label: "LCFS-PR"},
		},
	},
	{
		Key: "at_cpu", Kind: model.IntegerField, Label: "State: at the CPU", Range: model.Between(0, maxInState), Optional: true, Advanced: true,
		Absent: "0", Starter: "0", Help: "Jobs at the class's processor, in a state whose probability you want.",
	},
	{
		Key: "at_channels", Kind: model.VectorField, Label: "State: at the channels", Over: "channels", Range: model.Between(0, maxInState),
		Optional: true, Advanced: true, Absent: "0", Starter: "0", MaxItems: maxItems, Help: "Jobs of the class at each channel, in that state.",
	},
}

var byClass, byChannel = []string{"classes"}, []string{"channels"}

var metrics = []model.Metric{
	{Name: "overall_response_time", Label: "Response time", Unit: model.Time, Headline: true, Meaning: "Mean time from arrival to departure, over all jobs."},
	{Name: "jobs_mean", Label: "Jobs in the system", Unit: model.Jobs, Headline: true, Meaning: "Mean number at all processors and channels."},
	{Name: "max_arrival_rate", Label: "Largest stable rate", Unit: model.Rate, Headline: true, Meaning: "Arrival rate at which this mix saturates a station."},
	{Name: "empty_probability", Label: "Empty probability", Unit: model.Probability, Meaning: "Chance that there is no job in the system."},
	{Name: "state_probability", Label: "State probability", Unit: model.Probability, Meaning: "Chance of the given numbers of jobs, in any order."},
	{Name: "ordered_state_probability", Label: "Ordered state probability", Unit: model.Probability, Meaning: "Chance of those jobs in one particular order at each channel."},
	{Name: "throughput", Label: "Throughput", Unit: model.Rate, By: byClass, Meaning: "Rate at which jobs of the class arrive and leave."},
	{Name: "response_time", Label: "Response time", Unit: model.Time, By: byClass, Meaning: "Mean time from a job's arrival to its departure."},
	{Name: "cpu_utilization", Label: "CPU utilization", Unit: model.Share, By: byClass, Meaning: "Share of the time that the class's processor is busy."},
	{Name: "cpu_queue_mean", Label: "CPU queue", Unit: model.Jobs, By: byClass, Meaning: "Mean number at the processor, with the job in service."},
	{Name: "channel_utilization", Label: "Channel utilization", Unit: model.Share, By: byChannel, Meaning: "Share of the time that the channel is busy."},
	{Name: "channel_queue_mean", Label: "Channel queue", Unit: model.Jobs, By: byChannel, Meaning: "Mean number at the channel, with the job in service."},
	{
		Name: "class_channel_queue_mean", Label: "Mean queue", Unit: model.Jobs, By: []string{"classes", "channels"},
		Meaning: "Mean number of the class's jobs at the channel.",
	},
}

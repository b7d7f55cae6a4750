package loadcontrol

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
		Name:     "load-control",
		Title:    "Load control",
		Topic:    "Which job should go first?",
		Question: "How long do batch jobs wait when the server favours terminals as their queue grows?",
		Source:   "Landwehr 1976",
		Fields:   fields,
		Methods:  []model.Method{{Name: matrixGeometric, Help: "A quasi-birth-death process over the batch count, solved with no truncation."}},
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
	matrixGeometric = "matrix-geometric"
	maxBreakpoints  = 100
)

var fields = []model.Field{
	{
		Key: "terminal", Kind: model.GroupField, Label: "Terminal jobs", Help: "Interactive work, with a limited queue.",
		Starter: "{arrivals: {rate: 0.04}, service: {rate: 0.08}, capacity: 10}",
		Fields: []model.Field{arrivalsField("λ_T"), serviceField("μ_T"), {
			Key: "capacity", Kind: model.IntegerField, Label: "Capacity", Symbol: "M", Unit: model.Count, Range: model.AtLeast(1), Starter: "10",
			Help: "Most terminal jobs present, with the one in service. Further arrivals are lost.",
		}},
	},
	{
		Key: "batch", Kind: model.GroupField, Label: "Batch jobs", Help: "Background work, with no limit on its queue.",
		Starter: "{arrivals: {rate: 0.03}, service: {rate: 0.1}}",
		Fields:  []model.Field{arrivalsField("λ_B"), serviceField("μ_B")},
	},
	{
		Key: "breakpoints", Kind: model.VectorField, Label: "Breakpoints", Symbol: "b_S", Unit: model.Count, Range: model.AtLeast(0).OrInfinite(),
		MaxItems: maxBreakpoints, Starter: "[1, 2, 3, inf]",
		Help: "After 0, 1, 2, … terminal jobs in a row, a batch job goes next unless this many terminal jobs wait. With inf it always does.",
	},
}

func arrivalsField(symbol string) model.Field {
	return model.Field{
		Key: "arrivals", Kind: model.ArrivalsField, Label: "Arrivals", Symbol: symbol, Unit: model.Time, Starter: "{rate: 0.03}",
		Help: "The exact solution needs Poisson arrivals.",
	}
}

func serviceField(symbol string) model.Field {
	return model.Field{
		Key: "service", Kind: model.DurationField, Label: "Service time", Symbol: "1/" + symbol, Unit: model.Time, Starter: "{rate: 0.1}",
		Help: "Never interrupted. The exact solution needs it to be exponential.",
	}
}

var (
	batchResponseTime = model.Metric{
		Name: "batch_response_time", Label: "Batch turnaround", Unit: model.Time, Headline: true, Meaning: "Mean time from a batch job's arrival to its departure.",
	}
	terminalResponseTime = model.Metric{
		Name: "terminal_response_time", Label: "Terminal response time", Unit: model.Time, Headline: true,
		Meaning: "Mean time from arrival to departure, over the terminal jobs that are admitted.",
	}
	terminalLoss = model.Metric{
		Name: "terminal_loss_probability", Label: "Terminal loss", Unit: model.Probability, Meaning: "Chance that a terminal job finds its queue full.",
	}
)

var metrics = []model.Metric{
	batchResponseTime,
	terminalResponseTime,
	{Name: "utilization", Label: "Utilization", Unit: model.Share, Headline: true, Meaning: "Share of the time that the server is busy."},
	{Name: "max_batch_rate", Label: "Largest stable batch rate", Unit: model.Rate, Headline: true, Meaning: "Batch arrival rate from which the queue grows without end."},
	{Name: "batch_queue_mean", Label: "Batch queue", Unit: model.Jobs, Meaning: "Mean number of batch jobs, with the one in service."},
	{Name: "batch_queue_sd", Label: "Batch queue, standard deviation", Unit: model.Jobs, Meaning: "How much the number of batch jobs varies."},
	{Name: "terminal_queue_mean", Label: "Terminal queue", Unit: model.Jobs, Meaning: "Mean number of terminal jobs, with the one in service."},
	{Name: "terminal_queue_sd", Label: "Terminal queue, standard deviation", Unit: model.Jobs, Meaning: "How much the number of terminal jobs varies."},
	terminalLoss,
	{Name: "terminal_throughput", Label: "Terminal throughput", Unit: model.Rate, Meaning: "Rate at which terminal jobs are admitted and served."},
	{Name: "guaranteed_batch_rate", Label: "Guaranteed batch rate", Unit: model.Rate, Meaning: "Largest stable batch rate if the terminal queue is always full."},
	{Name: "saturated_batch_response_time", Label: "Worst-case batch turnaround", Unit: model.Time, Meaning: "Batch turnaround if the terminal queue is always full."},
	{Name: "batch_queue_distribution", Label: "Batch queue length", Unit: model.Probability, By: []string{"count"}, Meaning: "Chance of each number of batch jobs."},
	{Name: "terminal_queue_distribution", Label: "Terminal queue length", Unit: model.Probability, By: []string{"count"}, Meaning: "Chance of each number of terminal jobs."},
}

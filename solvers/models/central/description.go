package central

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
		Name:     "central-server",
		Title:    "One CPU and several devices",
		Topic:    "How many jobs should share a computer?",
		Question: "Which device holds a computer back, and how many jobs keep its CPU busiest?",
		Source:   "Mitrani 1972, chapter 5",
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
	maxJobs    = 10_000_000
	maxDevices = 10_000
)

var fields = []model.Field{
	{
		Key: "jobs", Kind: model.IntegerField, Label: "Jobs", Symbol: "N", Unit: model.Count, Range: model.AtLeast(1), Starter: "4",
		Help: "Jobs in the computer at once. One that leaves is replaced.",
	},
	{
		Key: "cpu", Kind: model.DurationField, Label: "CPU burst", Unit: model.Time, Starter: "{mean: 1}",
		Help: "CPU time until a job asks for a device or leaves.",
	},
	{
		Key: "devices", Kind: model.ListField, Label: "Devices", Item: "device", MaxItems: maxDevices,
		Help:    "Each has its own queue. A job ends with the probability that is left over.",
		Starter: "{probability: 0.01, service: {mean: 1}}",
		Fields: []model.Field{
			{
				Key: "probability", Kind: model.NumberField, Label: "Probability", Symbol: "q_i",
				Unit: model.Probability, Range: model.AtLeast(0).Below(1), Starter: "0.01",
				Help: "Chance that a CPU burst is followed by a request to this device.",
			},
			{
				Key: "service", Kind: model.DurationField, Label: "Service time", Unit: model.Time, Starter: "{mean: 1}",
				Help: "Time that the device needs for one request. Any law but the exponential needs simulation.",
			},
		},
	},
	{
		Key: "paging", Kind: model.GroupField, Label: "Paging", Optional: true, Absent: "no page faults", Fields: pagingFields,
		Help:    "One more device, whose traffic grows as more jobs share the memory.",
		Starter: "{service: {mean: 10}, curve: " + curveStarter + "}",
	},
	{
		Key: "state", Kind: model.VectorField, Label: "State to look up", Symbol: "n_i", Unit: model.Count,
		Range: model.Between(0, maxJobs), Optional: true, Advanced: true, Absent: "none", MaxItems: maxDevices + 1,
		Help: "Jobs at each device, to get the probability of that state. The rest are at the CPU.",
	},
}

const curveStarter = "{memory: 256, pages: 64, lifetime: 20, exponent: 2}"

var pagingFields = []model.Field{
	{
		Key: "service", Kind: model.DurationField, Label: "Page transfer", Unit: model.Time, Starter: "{mean: 10}",
		Help: "Time to serve one page fault. Any law but the exponential needs simulation.",
	},
	{
		Key: "curve", Kind: model.GroupField, Label: "Lifetime curve", Optional: true, Absent: "use the table", Starter: curveStarter,
		Help: "CPU time between page faults, as a power of a job's share of the memory.",
		Fields: []model.Field{
			{
				Key: "memory", Kind: model.NumberField, Label: "Memory", Range: model.Between(1, 1e12), Starter: "256",
				Help: "Pages that the jobs share equally.",
			},
			{
				Key: "pages", Kind: model.NumberField, Label: "Reference pages", Range: model.Between(1, 1e12), Starter: "64",
				Help: "Pages that a job had when its lifetime was measured.",
			},
			{
				Key: "lifetime", Kind: model.NumberField, Label: "Lifetime", Unit: model.Time, Range: model.Above(0), Starter: "20",
				Help: "Mean CPU time between the faults of a job that has the reference pages.",
			},
			{
				Key: "exponent", Kind: model.NumberField, Label: "Exponent", Symbol: "k", Range: model.Above(0).UpTo(5), Starter: "2",
				Help: "Twice the pages give 2 to this power times the lifetime.",
			},
		},
	},
	{
		Key: "lifetimes", Kind: model.VectorField, Label: "Lifetime table", Unit: model.Time, Range: model.Above(0),
		Optional: true, Absent: "use the curve", MaxItems: 10_000,
		Help: "Mean CPU time between page faults with 1, 2, ... jobs in memory.",
	},
}

var methods = []model.Method{
	{Name: string(ProductForm), Help: "For exponential CPU bursts, and up to ten million jobs."},
	{Name: string(EmbeddedChain), Help: "For CPU bursts of any law, and up to 500,000 states."},
}

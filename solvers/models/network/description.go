package network

import (
	"embed"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

//go:embed examples/*.yaml
var examples embed.FS

// Definition is the model's entry in the catalog.
var Definition = spec.Definition[Model]{
	Description: model.Description{
		Name:     "network",
		Title:    "Queueing network",
		Topic:    "Where is the bottleneck in a network?",
		Question: "Which station limits open and closed classes of jobs, and how long do the jobs take?",
		Source:   "Baskett, Chandy, Muntz and Palacios 1975",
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

var methods = []model.Method{
	{Name: string(Exact), Help: "Picks an exact algorithm that is numerically stable for the model."},
	{Name: string(MVA), Help: "Mean value analysis: the quickest way to the means. Convolution stands in where speeds change with the load."},
	{Name: string(Convolution), Help: "Takes any stations, and also gives the distributions of the queues."},
	{Name: string(Schweitzer), Help: "Instant at any population."},
	{Name: string(Linearizer), Help: "Takes any population, and is usually far closer than schweitzer."},
}

const (
	maxClasses    = 1000
	maxPopulation = 10_000_000
)

var fields = []model.Field{station.Field, {
	Key: "classes", Kind: model.ListField, Label: "Classes", Item: "class", MaxItems: maxClasses,
	Help: "The kinds of job. A closed class has a fixed population, and an open class has arrivals.", Starter: "{population: 1, demands: [1]}",
	Fields: []model.Field{
		{
			Key: "population", Kind: model.IntegerField, Label: "Population", Symbol: "N", Unit: model.Count, Range: model.Between(0, maxPopulation),
			Optional: true, OneOf: "Jobs", Starter: "10", Help: "Jobs that circulate for ever: a closed class.",
		},
		{
			Key: "arrivals", Kind: model.ArrivalsField, Label: "Arrivals", Unit: model.Time,
			Optional: true, OneOf: "Jobs", Starter: "{rate: 0.1}", Help: "Jobs that come from outside and leave again: an open class.",
		},
		{
			Key: "demands", Kind: model.VectorField, Label: "Demands", Symbol: "D", Unit: model.Time, Range: model.AtLeast(0), Over: "stations",
			Optional: true, OneOf: "Work", Starter: "1", Help: "Mean service that a job needs at each station, over all its visits.",
		},
		{
			Key: "service_times", Kind: model.VectorField, Label: "Service times", Symbol: "S", Unit: model.Time, Range: model.AtLeast(0), Over: "stations",
			Optional: true, OneOf: "Work", Starter: "1", Help: "Mean service in one visit to each station.",
		},
		{
			Key: "visits", Kind: model.VectorField, Label: "Visits", Symbol: "V", Range: model.AtLeast(0), Over: "stations",
			Optional: true, OneOf: "Route", When: "service_times", Starter: "1", Help: "Mean number of visits that a job makes to each station.",
		},
		{
			Key: "routing", Kind: model.MatrixField, Label: "Routing", Unit: model.Probability, Range: model.Between(0, 1), Over: "stations",
			Optional: true, OneOf: "Route", When: "service_times", Starter: "0",
			Help: "Chance of going from the row's station to the column's. A job of an open class leaves with the chance that is left over.",
		},
		{
			Key: "entry", Kind: model.VectorField, Label: "Entry", Unit: model.Probability, Range: model.Between(0, 1), Over: "stations", SumsToOne: true,
			Optional: true, Advanced: true, When: "routing", Absent: "the first station", Starter: "0",
			Help: "For an open class, the chance that a job starts at each station.",
		},
		{
			Key: "reference", Kind: model.TextField, Label: "Reference station", Optional: true, Advanced: true, When: "routing",
			Absent: "the first on the route", Starter: "1", Help: "For a closed class, the name or number of the station where each visit counts as one job done.",
		},
	},
}}

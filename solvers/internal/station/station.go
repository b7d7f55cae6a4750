// Package station is a network's station as a model file gives it, for all the models that have "stations".
package station

import (
	"errors"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// Station is a place where jobs are served.
type Station struct {
	Name string `json:"name"`
	// Discipline is processor sharing when empty.
	Discipline Discipline `json:"discipline"`
	// Servers is 1 when 0.
	Servers int `json:"servers"`
	// Speeds makes the station load-dependent. It has the total speed with 1, 2, ... jobs,
	// relative to the demands. The last value holds beyond.
	Speeds []float64 `json:"speeds"`
	// Law gives the shape of the service times, and its mean is ignored. It is exponential when nil.
	Law dist.Law `json:"law"`
}

// Discipline is the order in which a station serves its jobs.
type Discipline string

// The disciplines that keep product form.
const (
	PS     Discipline = "ps"
	FCFS   Discipline = "fcfs"
	LCFSPR Discipline = "lcfs-pr"
	Delay  Discipline = "delay"
)

const (
	maxStations = 1000
	maxServers  = 10_000
	queueing    = "discipline=ps|fcfs|lcfs-pr"
)

// Field describes the list "stations".
var Field = model.Field{
	Key: "stations", Kind: model.ListField, Label: "Stations", Item: "station", MaxItems: maxStations,
	Help: "The places where jobs are served.", Starter: "{discipline: ps}",
	Fields: []model.Field{
		{
			Key: "discipline", Kind: model.ChoiceField, Label: "Discipline", Optional: true, Absent: "PS",
			Help: "Processor sharing, first come first served, or last come first served with preemption. A delay has a server for every job, like users who think.",
			Choices: []model.Choice{
				{Value: string(PS), Label: "PS"},
				{Value: string(FCFS), Label: "FCFS"},
				{Value: string(LCFSPR), Label: "LCFS-PR"},
				{Value: string(Delay), Label: "Delay"},
			},
		},
		{
			Key: "servers", Kind: model.IntegerField, Label: "Servers", Symbol: "c", Unit: model.Count, Range: model.Between(1, maxServers),
			Optional: true, Absent: "1", Starter: "2", When: queueing, Help: "Identical servers that share one queue.",
		},
		{
			Key: "speeds", Kind: model.VectorField, Label: "Speeds by load", Range: model.Between(1e-30, 1e30), MaxItems: maxServers,
			Optional: true, Advanced: true, Absent: "constant", Starter: "[1, 1.8, 2.4]", When: queueing,
			Help: "The total speed with 1, 2, ... jobs present, relative to the demands. The last value holds beyond.",
		},
		{
			Key: "law", Kind: model.DurationField, Label: "Shape of service times", Optional: true, Advanced: true,
			Absent: "exponential", Starter: "{dist: erlang, mean: 1, phases: 2}",
			Help: "Only the shape counts: the classes give the means. First come, first served needs it exponential.",
		},
	},
}

// Check refuses keys that contradict each other, in stations that have passed spec.Check.
func Check(stations []Station) error {
	var faults []error
	for k, s := range stations {
		refuse := func(key, message string) {
			faults = append(faults, model.Errorf(model.Invalid, model.Path("stations", k+1, key), "%s", message))
		}
		const notAtDelay = "does not apply to a delay station, which has a server for every job; remove it or change the discipline"
		switch {
		case s.Discipline == Delay && s.Servers > 1:
			refuse("servers", notAtDelay)
		case s.Discipline == Delay && len(s.Speeds) > 0:
			refuse("speeds", notAtDelay)
		case s.Servers > 1 && len(s.Speeds) > 0:
			refuse("speeds", "is the speed of all servers together, so it contradicts servers; give only one of the two")
		}
	}
	return errors.Join(faults...)
}

// CheckLaws refuses a service law that breaks product form.
func CheckLaws(stations []Station) error {
	var faults []error
	for k, s := range stations {
		if s.Discipline == FCFS && s.Law != nil && !law.IsExponential(law.Of(s.Law)) {
			faults = append(faults, model.Errorf(model.Invalid, model.Path("stations", k+1, "law"),
				"breaks product form: a fcfs station needs exponential service times, not %s; use ps or lcfs-pr, which take any law, or simulate the model",
				s.Law.Name()))
		}
	}
	return errors.Join(faults...)
}

// Core returns the stations as the solvers take them.
func Core(stations []Station) []productform.Station {
	core := make([]productform.Station, len(stations))
	for k, s := range stations {
		core[k] = productform.Station{Delay: s.Discipline == Delay, Servers: s.Servers, Speeds: s.Speeds}
	}
	return core
}

// Name returns the name of station k, counted from 0.
func Name(stations []Station, k int) string { return prose.Name(stations[k].Name, "station", k) }

// Note describes the station in a few words, for a diagram or a table.
func Note(s Station) string {
	note := map[Discipline]string{"": "PS", PS: "PS", FCFS: "FCFS", LCFSPR: "LCFS-PR", Delay: "delay"}[s.Discipline]
	switch {
	case len(s.Speeds) > 0:
		return note + ", load-dependent"
	case s.Servers > 1:
		return note + ", " + prose.Count(s.Servers, "server")
	}
	return note
}

package cyclic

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
		Name:      "cyclic",
		Title:     "One CPU and one I/O device",
		Topic:     "How many jobs should share a computer?",
		Question:  "How busy is the CPU, and how long does a job take, when N jobs take turns at a CPU and an I/O device?",
		Source:    "Mitrani 1972, chapters 2 to 4",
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

var fields = slices.Concat([]model.Field{
	{
		Key: "jobs", Kind: model.IntegerField, Label: "Jobs", Symbol: "N", Unit: model.Count, Range: model.AtLeast(1), Starter: "4",
		Help: "The degree of multiprogramming. A job that leaves is replaced at once.",
	},
}, cpuio.Fields, []model.Field{
	{
		Key: "outside_queue", Kind: model.NumberField, Label: "Outside queue", Symbol: "K", Unit: model.Jobs,
		Range: model.Between(0, 1e9), Optional: true, Absent: "none", Starter: "20",
		Help: "Mean number of jobs that wait to be let in. Gives the turnaround time and the best N.",
	},
	{
		Key: "start_at_cpu", Kind: model.IntegerField, Label: "Start at the CPU", Unit: model.Count,
		Range: model.AtLeast(0), Optional: true, Absent: "all", Starter: "0", Advanced: true,
		Help: "Number of jobs at the CPU at time 0.",
	},
	{
		Key: "start_distribution", Kind: model.VectorField, Label: "Starting distribution", Unit: model.Probability,
		Range: model.Between(0, 1), SumsToOne: true, MaxItems: maxJobs + 1, Optional: true, Absent: "none", Advanced: true,
		Help: "Chances of 0, 1, ... N jobs at the CPU at time 0, in place of one number.",
	},
	{
		Key: "transform_points", Kind: model.VectorField, Label: "Transform points", Symbol: "s", Unit: model.Rate,
		Range: model.AtLeast(0), MaxItems: 1000, Optional: true, Absent: "automatic", Advanced: true,
		Help: "The values of s at which Laplace transforms are given.",
	},
})

var methods = []model.Method{
	{Name: string(ClosedForm), Help: "For exponential laws at both servers (Mitrani 1972, equation 3.1)."},
	{Name: string(EmbeddedChain), Help: "For any law at one server and an exponential law at the other (Mitrani 1972, section 4.3)."},
	{Name: string(PhaseChain), Help: "For phase-type laws at both servers. Any other law is fitted."},
}

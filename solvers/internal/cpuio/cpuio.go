// Package cpuio has what the models of jobs that cycle between one CPU and one I/O device say alike.
package cpuio

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// Fields describes a job's work.
var Fields = []model.Field{
	{
		Key: "cpu", Kind: model.DurationField, Label: "CPU burst", Unit: model.Time, Starter: "{mean: 1}",
		Help: "CPU time until the job asks for I/O or leaves.",
	},
	{
		Key: "io", Kind: model.DurationField, Label: "I/O time", Unit: model.Time, Starter: "{mean: 1}",
		Help: "Time that the device needs for one request.",
	},
	{
		Key: "io_probability", Kind: model.NumberField, Label: "I/O probability", Symbol: "q",
		Unit: model.Probability, Range: model.Above(0).UpTo(1), Starter: "0.9",
		Help: "Chance that a CPU burst is followed by I/O. Otherwise the job leaves.",
	},
}

// Diagram draws the two servers, each with its note. opening is the first sentence of the caption.
func Diagram(opening, cpuNote, ioNote string, jobs int, metrics model.Metrics) model.Diagram {
	cpu := model.Node{ID: "cpu", Shape: model.Station, Label: "CPU", Note: cpuNote, Column: 0, Row: 1}
	io := model.Node{ID: "io", Shape: model.Station, Label: "I/O device", Note: ioNote, Column: 1, Row: 1}
	exit := model.Node{ID: "exit", Shape: model.Endpoint, Label: "Done", Note: "a new job starts", Column: 1, Row: 0}
	return model.Diagram{
		Caption: opening + " After a CPU burst a job goes to the device and back with probability q, or else leaves and is replaced.",
		Nodes:   []model.Node{cpu.Shaded(metrics.At("cpu_utilization")), io.Shaded(metrics.At("io_utilization")), exit},
		Edges: []model.Edge{
			{From: cpu.ID, To: io.ID, Label: "q"},
			{From: io.ID, To: cpu.ID, Label: prose.Count(jobs, "job")},
			{From: cpu.ID, To: exit.ID, Label: "1 − q"},
		},
	}
}

// CloseShares is the largest difference of the two utilizations at which the load counts as balanced.
const CloseShares = 0.05

// Bottleneck says which server is the busier, from their utilizations.
func Bottleneck(cpu, io float64) string {
	format := "The load is balanced: the CPU is busy %s of the time, and the I/O device %s."
	switch {
	case cpu-io > CloseShares:
		format = "The CPU is the bottleneck: it is busy %s of the time, and the I/O device %s."
	case io-cpu > CloseShares:
		format = "The I/O device is the bottleneck: it is busy %[2]s of the time, and the CPU %[1]s."
	}
	return fmt.Sprintf(format, prose.Percent(cpu), prose.Percent(io))
}

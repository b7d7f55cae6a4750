package cyclic

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/model"
)

func diagram(m Model, metrics model.Metrics) model.Diagram {
	cpu := model.Node{ID: "cpu", Shape: model.Station, Label: "CPU", Note: m.CPU.Name(), Column: 0, Row: 1}
	io := model.Node{ID: "io", Shape: model.Station, Label: "I/O device", Note: m.IO.Name(), Column: 1, Row: 1}
	exit := model.Node{ID: "exit", Shape: model.Endpoint, Label: "Done", Note: "a new job starts", Column: 1, Row: 0}
	return model.Diagram{
		Caption: fmt.Sprintf("A CPU and an I/O device serve %s, first come, first served. "+
			"After a CPU burst a job goes to the device and back with probability q, or else leaves and is replaced.", m.countJobs()),
		Nodes: []model.Node{cpu.Shaded(metrics.At("cpu_utilization")), io.Shaded(metrics.At("io_utilization")), exit},
		Edges: []model.Edge{
			{From: cpu.ID, To: io.ID, Label: "q"},
			{From: io.ID, To: cpu.ID, Label: m.countJobs()},
			{From: cpu.ID, To: exit.ID, Label: "1 − q"},
		},
	}
}

package loadcontrol

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

func diagram(m Model, metrics model.Metrics) model.Diagram {
	places := prose.Count(float64(m.Terminal.Capacity), "place")
	terminal := model.Node{ID: "terminal", Shape: model.Queue, Label: "Terminal", Note: places, Column: 0, Row: 0}
	batch := model.Node{ID: "batch", Shape: model.Queue, Label: "Batch", Note: "no limit", Column: 0, Row: 1}
	server := model.Node{ID: "server", Shape: model.Servers, Label: "Server", Note: prose.Count(float64(len(m.Breakpoints)), "state"), Column: 1, Row: 0.5}
	exit := model.Node{ID: "exit", Shape: model.Endpoint, Label: "Done", Column: 2, Row: 0.5}
	return model.Diagram{
		Caption: fmt.Sprintf("A terminal queue with %s and a batch queue with no limit share one server. After S terminal jobs in a row, "+
			"it takes another if their number has reached that state's breakpoint, and otherwise a batch job.", places),
		Nodes: []model.Node{terminal, batch, server.Shaded(metrics.At("utilization")), exit},
		Edges: []model.Edge{
			{From: terminal.ID, To: server.ID},
			{From: batch.ID, To: server.ID},
			{From: server.ID, To: exit.ID},
		},
	}
}

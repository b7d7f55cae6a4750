package loadcontrol

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

func diagram(m Model, metrics model.Metrics) model.Diagram {
	places := prose.Count(m.Terminal.Capacity, "place")
	users := model.Node{ID: "users", Shape: model.Endpoint, Label: "Users", Row: 1}
	jobs := model.Node{ID: "jobs", Shape: model.Endpoint, Label: "Jobs", Row: 2}
	lost := model.Node{ID: "lost", Shape: model.Endpoint, Label: "Lost", Note: "queue full", Column: 1}
	terminal := model.Node{ID: "terminal", Shape: model.Queue, Label: "Terminal", Note: places, Column: 1, Row: 1}
	batch := model.Node{ID: "batch", Shape: model.Queue, Label: "Batch", Note: "no limit", Column: 1, Row: 2}
	server := model.Node{ID: "server", Shape: model.Servers, Label: "Server", Note: prose.Count(len(m.Breakpoints), "breakpoint"), Column: 2, Row: 1.5}
	return model.Diagram{
		Caption: fmt.Sprintf("A terminal queue with %s and a batch queue with no limit share one server. After S terminal jobs in a row, "+
			"it takes another if their number has reached that state's breakpoint, and otherwise a batch job. "+
			"A terminal job that finds its queue full is lost.", places),
		Nodes: []model.Node{users, jobs, lost, terminal, batch, server.Shaded(metrics.At("utilization"))},
		Edges: []model.Edge{
			{From: users.ID, To: lost.ID},
			{From: users.ID, To: terminal.ID},
			{From: jobs.ID, To: batch.ID},
			{From: terminal.ID, To: server.ID},
			{From: batch.ID, To: server.ID},
		},
	}
}

package network

import (
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxDrawn is the most rows of stations.
const maxDrawn = 5

// diagram draws one class's routing if that is the whole of a small model. Demands and visits
// say nothing of the order of the stations, so otherwise they stand side by side.
func diagram(m Model, metrics model.Metrics) model.Diagram {
	if len(m.Classes) == 1 && m.Classes[0].Routing != nil && len(m.Stations) <= maxDrawn {
		if work, err := m.Work(); err == nil {
			return m.routedDiagram(metrics, work[0].Visits)
		}
	}
	d := model.Diagram{Caption: m.caption() + " A job visits the stations in any order, which makes no difference to the means."}
	shown := lists.Indexes(len(m.Stations))
	if len(shown) > maxDrawn {
		shown = shown[:maxDrawn-1]
	}
	for _, k := range shown {
		d.Nodes = append(d.Nodes, m.node(k, metrics))
	}
	if rest := len(m.Stations) - len(shown); rest > 0 {
		node := model.Node{ID: "rest", Shape: model.Station, Label: prose.Count(rest, "more station")}
		if number := metrics.At("bottleneck"); number >= maxDrawn {
			node.Note = "bottleneck: " + m.stationName(int(number)-1)
		}
		d.Nodes = append(d.Nodes, node)
	}
	for i := range d.Nodes {
		node := &d.Nodes[i]
		node.Column, node.Row = 1, float64(i)
		d.Edges = append(d.Edges, model.Edge{From: "start", To: node.ID}, model.Edge{From: node.ID, To: "done"})
	}
	middle := float64(len(d.Nodes)-1) / 2
	start := model.Node{ID: "start", Shape: model.Endpoint, Label: "Start", Row: middle}
	if slices.ContainsFunc(m.Classes, Class.open) {
		start.Label = "Arrivals"
	}
	if jobs := m.closedJobs(); jobs > 0 {
		d.Edges = append(d.Edges, model.Edge{From: "done", To: "start", Label: prose.Count(jobs, "job")})
	}
	d.Nodes = append(d.Nodes, start, model.Node{ID: "done", Shape: model.Endpoint, Label: "Done", Column: 2, Row: middle})
	return d
}

func (m Model) closedJobs() float64 {
	jobs := 0.0
	for _, class := range m.Classes {
		if class.Population != nil {
			jobs += float64(*class.Population)
		}
	}
	return jobs
}

func (m Model) caption() string {
	return fmt.Sprintf("A network of %s serves %s of jobs.", prose.Count(len(m.Stations), "station"), prose.Count(len(m.Classes), "class"))
}

func stationID(k int) string { return model.Path("station", k+1) }

func (m Model) node(k int, metrics model.Metrics) model.Node {
	s := m.Stations[k]
	node := model.Node{ID: stationID(k), Shape: model.Station, Label: m.stationName(k), Note: station.Note(s), Servers: s.Servers}
	if s.Discipline == Delay {
		node.Shape = model.Delay
		return node
	}
	if metrics.At("bottleneck") == float64(k+1) {
		node.Note = "bottleneck"
	}
	return node.Shaded(metrics.At("utilization", k))
}

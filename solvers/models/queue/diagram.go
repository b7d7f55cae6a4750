package queue

import (
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

func diagram(m Model, metrics model.Metrics) model.Diagram {
	s := newSystem(m)
	source := model.Node{ID: "source", Shape: model.Endpoint, Label: "Arrivals", Column: 0}
	station := model.Node{ID: "station", Shape: model.Delay, Label: "Unlimited servers", Note: s.kendall(), Column: 1}
	if finite(s.servers) {
		station.Shape, station.Label, station.Servers = model.Station, prose.Count(s.servers, "server"), int(s.servers)
		if station = station.Shaded(metrics.At("utilization")); !s.canWait() || s.shares() {
			station.Shape = model.Servers
		}
	}
	d := model.Diagram{Edges: []model.Edge{{From: source.ID, To: station.ID, Label: "λ"}}}
	if finite(s.sources) {
		source.Shape, source.Label = model.Delay, prose.Count(s.sources, "source")
		d.Caption = "Jobs from " + source.Label + " go to a queue of type " + s.kendall() + " and return when served."
		d.Edges = append(d.Edges, model.Edge{From: station.ID, To: source.ID})
	} else {
		d.Caption = "Jobs arrive at a queue of type " + s.kendall() + " and leave when served."
		d.Nodes = append(d.Nodes, model.Node{ID: "served", Shape: model.Endpoint, Label: "Served", Column: 2})
		d.Edges = append(d.Edges, model.Edge{From: station.ID, To: "served"})
	}
	d.Nodes = append(d.Nodes, source, station)
	if s.places < s.sources {
		d.Caption += " A job that finds every place taken is lost."
		d.Nodes = append(d.Nodes, model.Node{ID: "lost", Shape: model.Endpoint, Label: "Lost", Note: prose.Count(s.places, "place") + " taken", Column: 1, Row: 1})
		d.Edges = append(d.Edges, model.Edge{From: source.ID, To: "lost"})
	}
	if s.impatience > 0 {
		d.Caption += " A waiting job may give up."
		d.Nodes = append(d.Nodes, model.Node{ID: "impatient", Shape: model.Endpoint, Label: "Gave up", Column: 2, Row: 1})
		d.Edges = append(d.Edges, model.Edge{From: station.ID, To: "impatient"})
	}
	return d
}

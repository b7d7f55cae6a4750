package diagram

import (
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

func TestJobsKeepTheirSeatsAndGlideBackAlongTheLane(t *testing.T) {
	s := NewStage(protocol.Cast{Diagram: model.Diagram{
		Nodes: []model.Node{{ID: "cpu", Shape: model.Station}, {ID: "disks", Shape: model.Station, Servers: 2, Column: 1}},
		Edges: []model.Edge{{From: "cpu", To: "disks"}, {From: "disks", To: "cpu"}},
	}})
	first, second := protocol.Token{ID: 1, Size: 1, Activity: protocol.Serving}, protocol.Token{ID: 2, Size: 1, Activity: protocol.Serving}
	s.Show(protocol.Frame{Crowds: map[string]protocol.Crowd{"disks": {Service: []protocol.Token{first, second}}}})
	glides := s.Show(protocol.Frame{
		Crowds: map[string]protocol.Crowd{"cpu": {Service: []protocol.Token{first}}, "disks": {Service: []protocol.Token{second}}},
		Trips:  []protocol.Trip{{Job: first, Was: protocol.Serving, Nodes: []string{"disks", "cpu"}}},
	})
	if len(glides) != 1 || glides[0].ID != "job-1" {
		t.Fatalf("only job 1 should move: %v", glides)
	}
	stops := glides[0].Stops
	below := slices.ContainsFunc(stops, func(stop [3]float64) bool { return stop[2] > 2*serverRadius })
	if stops[0][0] != 0 || stops[0][1] <= 0 || stops[len(stops)-1] != [3]float64{1, 0, 0} || !below {
		t.Errorf("it should start on the right, pass below and end in its seat: %v", stops)
	}
}

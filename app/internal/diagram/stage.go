package diagram

import (
	"maps"
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// Stage is a model's diagram with room for its jobs, and the jobs as they now stand.
type Stage struct {
	cast   protocol.Cast
	booths map[string]*booth
	tracks map[link][]point
	// backdrop draws the diagram under the jobs. chain is nil unless its nodes are states.
	backdrop func(jobs g.Node) g.Node
	chain    *sketch

	frame  protocol.Frame
	actors []actor
}

// NewStage lays the diagram out. It keeps the columns, rows and edges, and widens them to fit.
func NewStage(cast protocol.Cast) *Stage {
	s := &Stage{cast: cast, booths: map[string]*booth{}, tracks: map[link][]point{}}
	if nodes := cast.Diagram.Nodes; len(nodes) > 0 && nodes[0].Shape == model.State {
		s.setChain()
	} else {
		s.setStations()
	}
	return s
}

func (s *Stage) setChain() {
	d := s.cast.Diagram
	s.chain = sketchOf(d)
	for _, node := range d.Nodes {
		at := centre(node)
		s.booths[node.ID] = &booth{placed: placed{Node: node, x: real(at), y: imag(at)}, seats: []point{at}, sitting: make([]int, 1)}
	}
	for _, a := range s.chain.arrows {
		s.tracks[a.link] = a.points
	}
	s.backdrop = func(jobs g.Node) g.Node { return s.chain.draw(d, nil, jobs) }
}

func (s *Stage) setStations() {
	d := s.cast.Diagram
	columns, rows := map[float64]int{}, 6
	for _, node := range d.Nodes {
		if node.Shape != model.Endpoint {
			columns[node.Column]++
		}
		if columns[node.Column] > 2 {
			rows = 2 // a tall diagram would be shrunk to fit the screen
		}
	}
	places := max(4, 12-3*len(columns)) // so that the whole still fits a phone
	var booths []*booth
	for _, node := range d.Nodes {
		s.booths[node.ID] = newBooth(node, s.cast.Peaks[node.ID], places, rows, s.cast.Sized)
		booths = append(booths, s.booths[node.ID])
	}
	routes := newRouter(spreadRows(booths), d.Edges)
	routes.tracks = s.tracks
	var furniture g.Group
	for _, b := range booths {
		b.moveTo(routes.nodes[b.ID].x, b.y)
		furniture = append(furniture, b.draw())
	}
	edges := g.Map(d.Edges, routes.draw)
	routes.extent.top -= tokenRadius
	routes.extent.bottom += tokenRadius
	s.backdrop = func(jobs g.Node) g.Node {
		return frame(d, routes.extent, movingStations, g.Attr("class", "diagram"), g.Attr("role", "img"), edges, furniture, jobs)
	}
}

// spreadRows puts the rows as far apart as the tallest booths need, and returns the nodes so placed.
func spreadRows(booths []*booth) (nodes []placed) {
	const labelRoom = 50
	pitch := float64(rowPitch)
	for _, b := range booths {
		for _, other := range booths {
			if other.Column == b.Column && other.Row > b.Row {
				pitch = max(pitch, (b.reach+other.reach+labelRoom)/(other.Row-b.Row))
			}
		}
	}
	for _, b := range booths {
		b.moveTo(b.x, math.Round(b.Row*pitch))
		nodes = append(nodes, b.placed)
	}
	return nodes
}

// Draw returns the diagram with the jobs on it.
func (s *Stage) Draw() g.Node { return s.backdrop(s.Jobs()) }

// IsChain reports whether one token moves between states.
func (s *Stage) IsChain() bool { return s.chain != nil }

// HasHall reports whether some node is drawn as one box that serves many jobs at once.
func (s *Stage) HasHall() bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(s.booths)), func(b *booth) bool { return len(b.seats) > 1 && b.seatRadius == 0 })
}

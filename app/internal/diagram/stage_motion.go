package diagram

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// actor is a job as it is drawn.
type actor struct {
	protocol.Token
	booth *booth
	at    point
	// moved marks the jobs of the last event, and fading those that end up out of sight.
	moved, fading bool
}

func (a actor) elementID() string {
	if a.Activity == protocol.Holding {
		return "slot-" + strconv.Itoa(a.ID)
	}
	return "job-" + strconv.Itoa(a.ID)
}

// Glide is the way by which an element came to where it now stands.
type Glide struct {
	ID string `json:"id"`
	// Stops each have the share of the way done, and x and y from the end.
	Stops [][3]float64 `json:"stops"`
}

// Show puts the jobs where the frame has them. If it is of one event, it returns how they got there.
func (s *Stage) Show(frame protocol.Frame) (glides []Glide) {
	before := map[string]point{}
	for _, a := range s.actors {
		if !a.fading {
			before[a.elementID()] = a.at
		}
	}
	s.frame, s.actors = frame, nil
	for _, node := range s.cast.Diagram.Nodes {
		s.actors = append(s.actors, s.booths[node.ID].actors(frame.Crowds[node.ID])...)
	}
	ways := map[string][]point{}
	for _, trip := range frame.Trips {
		if a := s.traveller(trip); a != nil {
			a.moved, ways[a.elementID()] = true, s.way(trip)
		}
	}
	slices.SortFunc(s.actors, func(a, b actor) int {
		return cmp.Or(cmp.Compare(a.ID, b.ID), cmp.Compare(a.elementID(), b.elementID()))
	})
	for _, a := range s.actors {
		way := ways[a.elementID()]
		if from, seen := before[a.elementID()]; seen && frame.Trips != nil {
			way = slices.Insert(way, 0, from)
		}
		if stops := stopsOf(append(way, a.at)); stops != nil {
			glides = append(glides, Glide{a.elementID(), stops})
		}
	}
	return glides
}

// actors places those of the crowd that there is room for.
func (b *booth) actors(crowd protocol.Crowd) (actors []actor) {
	for i, token := range crowd.Queue[:min(len(crowd.Queue), b.places)] {
		actors = append(actors, actor{Token: token, booth: b, at: b.spot(i)})
	}
	b.seat(crowd.Service)
	filled := 0
	for _, token := range crowd.Service {
		if seat := slices.Index(b.sitting, token.ID); seat >= 0 {
			actors = append(actors, actor{Token: token, booth: b, at: b.seats[seat]})
		} else if b.pool > 0 {
			actors = append(actors, actor{Token: token, booth: b, at: complex(b.head()+poolWidth/2, (b.level(filled)+b.level(filled+token.Size))/2)})
			filled += token.Size
		}
	}
	return actors
}

// traveller returns a trip's actor, which it adds if the job has left or is past the end of a long queue.
func (s *Stage) traveller(trip protocol.Trip) *actor {
	if i := slices.IndexFunc(s.actors, func(a actor) bool { return a.ID == trip.Job.ID && a.Activity != protocol.Holding }); i >= 0 {
		return &s.actors[i]
	}
	a := actor{Token: trip.Job, booth: s.booths[trip.Nodes[len(trip.Nodes)-1]], fading: true}
	switch first := s.booths[trip.Nodes[0]]; {
	case a.booth == nil && first == nil:
		return nil
	case a.booth == nil:
		a.booth, a.at = first, complex(first.right()+stub, first.y)
	case a.booth.Shape == model.Endpoint || a.Activity == protocol.Serving:
		a.at = complex(a.booth.x, a.booth.y)
	default:
		a.at = complex(a.booth.left()-tokenRadius, a.booth.y)
	}
	s.actors = append(s.actors, a)
	return &s.actors[len(s.actors)-1]
}

// way returns the corners that a trip passes.
func (s *Stage) way(trip protocol.Trip) (corners []point) {
	nodes := trip.Nodes
	if first := s.booths[nodes[0]]; trip.Was == "" && first != nil {
		if source := s.sourceOf(first.ID); source != nil {
			nodes, corners = slices.Concat([]string{source.ID}, nodes), []point{complex(source.x, source.y)}
		} else {
			corners = []point{complex(first.left()-2*stub, first.y)}
		}
	}
	for i := 1; i < len(nodes); i++ {
		from, to := s.booths[nodes[i-1]], s.booths[nodes[i]]
		if track, drawn := s.tracks[link{nodes[i-1], nodes[i]}]; drawn {
			corners = append(corners, track...)
		} else if from != nil && to != nil && s.chain == nil {
			// With no edge to follow, it passes over the top of its target.
			out, over, in := from.right()+stub, to.y-to.reach-tokenRadius-2, to.left()-stub
			corners = append(corners, complex(out, from.y), complex(out, over), complex(in, over), complex(in, to.y))
		}
	}
	return corners
}

// sourceOf returns the endpoint from which new jobs come to a node, or nil.
func (s *Stage) sourceOf(id string) *booth {
	for _, edge := range s.cast.Diagram.Edges {
		if from := s.booths[edge.From]; edge.To == id && from != nil && from.Shape == model.Endpoint {
			return from
		}
	}
	return nil
}

// stopsOf times a way for an even pace. It returns nil for one of no length.
func stopsOf(way []point) (stops [][3]float64) {
	covered := make([]float64, len(way))
	for i := 1; i < len(way); i++ {
		covered[i] = covered[i-1] + cmplx.Abs(way[i]-way[i-1])
	}
	last := len(way) - 1
	if covered[last] < 0.5 {
		return nil
	}
	for i, p := range way {
		p -= way[last]
		stops = append(stops, [3]float64{math.Round(1000*covered[i]/covered[last]) / 1000, math.Round(real(p)), math.Round(imag(p))})
	}
	return stops
}

package diagram

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// stub is how far an edge runs straight out of a node before it turns.
	stub      = 16
	lanePitch = 18
	arrowSize = 7
	// riserPitch sets apart the lanes that rise before one column.
	riserPitch = 12
	// clearance keeps an edge off a label.
	clearance = 6
)

// router draws edges with right angles. Those that lead back run in lanes below the nodes.
type router struct {
	nodes  map[string]placed
	edges  []model.Edge
	extent box
	floor  float64
	lanes  map[bundle]lane
	// fronts has the left edge of each column, with its rising lanes.
	fronts map[float64]float64
	// tracks, if not nil, gets the corners of each edge.
	tracks map[link][]point
}

// newRouter places the nodes' columns. Their rows stay as they are.
func newRouter(nodes []placed, edges []model.Edge) *router {
	r := &router{nodes: map[string]placed{}, edges: edges, lanes: map[bundle]lane{}, fronts: map[float64]float64{}}
	for _, p := range nodes {
		r.nodes[p.ID] = p
	}
	r.spread()
	return r
}

// link is the IDs at the two ends of an edge.
type link struct{ from, to string }

func (r *router) keep(edge model.Edge, corners ...point) {
	if r.tracks != nil {
		r.tracks[link{edge.From, edge.To}] = corners
	}
}

// bundle stands for the targets that share a lane: those in one column to which the same edges lead back.
type bundle struct {
	column   float64
	sources  string
	labelled bool
}

// lane is the height at which edges run back, and the place at which they rise to their targets.
type lane struct{ y, riser float64 }

func (r *router) draw(edge model.Edge) g.Node {
	from, known := r.nodes[edge.From]
	to, knownToo := r.nodes[edge.To]
	if !known || !knownToo {
		return nil
	}
	head := path("arrow", "M%g %gl%d -4v8z", to.left(), to.y, -arrowSize)
	if to.Column > from.Column {
		turn := min(r.clearOf(from), to.left()-stub)
		r.keep(edge, complex(from.right(), from.y), complex(turn, from.y), complex(turn, to.y), complex(to.left(), to.y))
		return g.Group{
			path("edge", "M%g %gH%gV%gH%g", from.right(), from.y, turn, to.y, to.left()-arrowSize), head,
			text("route", (turn+r.fronts[to.Column])/2, to.y-6, edge.Label),
		}
	}
	back := r.laneTo(to)
	out, in := r.clearOf(from), back.riser
	r.extent = r.extent.around(box{in, r.extent.top, out, back.y})
	r.keep(edge, complex(from.right(), from.y), complex(out, from.y), complex(out, back.y), complex(in, back.y), complex(in, to.y), complex(to.left(), to.y))
	return g.Group{
		path("edge", "M%g %gH%gV%gH%gV%gH%g", from.right(), from.y, out, back.y, in, to.y, to.left()-arrowSize), head,
		text("route", (in+out)/2, back.y-5, edge.Label),
	}
}

// clearOf returns where an edge from the node can turn without crossing anything in its column.
func (r *router) clearOf(from placed) float64 {
	x := from.right() + stub
	for _, other := range r.nodes {
		if other.Column == from.Column {
			x = max(x, other.right()+stub, other.extent().right+clearance)
		}
	}
	return x
}

func (r *router) bundleOf(to placed) bundle {
	var sources []string
	labelled := false
	for _, edge := range r.edges {
		if edge.To == to.ID && r.nodes[edge.From].Column >= to.Column {
			sources, labelled = append(sources, edge.From+" "+edge.Label), labelled || edge.Label != ""
		}
	}
	slices.Sort(sources)
	return bundle{to.Column, strings.Join(sources, "\n"), labelled}
}

func (r *router) laneTo(to placed) lane {
	key := r.bundleOf(to)
	if _, taken := r.lanes[key]; !taken {
		if r.floor += lanePitch; key.labelled {
			r.floor += lanePitch / 2
		}
		r.lanes[key] = lane{r.floor, r.riserBefore(to)}
	}
	return r.lanes[key]
}

// riserBefore returns where a new lane can rise, clear of the node's column and of the other lanes to it.
func (r *router) riserBefore(to placed) float64 {
	x := to.left()
	for _, other := range r.nodes {
		if other.Column == to.Column {
			x = min(x, other.left()-stub-arrowSize, other.extent().left-clearance)
		}
	}
	for key, other := range r.lanes {
		if key.column == to.Column {
			x = min(x, other.riser-riserPitch)
		}
	}
	return x
}

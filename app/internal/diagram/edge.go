package diagram

import (
	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// stub is how far an edge runs straight out of a node before it turns.
	stub      = 16
	lanePitch = 18
	arrowSize = 7
)

// router draws edges with right angles. Those that lead back share one lane
// below the nodes for each target.
type router struct {
	nodes  map[string]placed
	extent box
	floor  float64
	lanes  map[string]float64
}

func (r *router) draw(edge model.Edge) g.Node {
	from, known := r.nodes[edge.From]
	to, knownToo := r.nodes[edge.To]
	if !known || !knownToo {
		return nil
	}
	head := path("arrow", "M%g %gl%d -4v8z", to.left(), to.y, -arrowSize)
	if to.Column > from.Column {
		turn := min(r.clearOf(from), to.left()-stub)
		return g.Group{
			path("edge", "M%g %gH%gV%gH%g", from.right(), from.y, turn, to.y, to.left()-arrowSize), head,
			text("route", (turn+to.left()-arrowSize)/2, to.y-6, edge.Label),
		}
	}
	lane := r.laneTo(edge.To)
	out, in := r.clearOf(from), min(to.left()-stub-arrowSize, to.extent().left-6)
	r.extent = r.extent.around(box{in, r.extent.top, out, lane})
	return g.Group{
		path("edge", "M%g %gH%gV%gH%gV%gH%g", from.right(), from.y, out, lane, in, to.y, to.left()-arrowSize), head,
		text("route", (in+out)/2, lane-5, edge.Label),
	}
}

// clearOf returns where an edge from the node can turn without crossing anything in its column.
func (r *router) clearOf(from placed) float64 {
	x := from.right() + stub
	for _, other := range r.nodes {
		if other.Column == from.Column {
			x = max(x, other.right()+stub, other.extent().right+6)
		}
	}
	return x
}

func (r *router) laneTo(target string) float64 {
	if _, taken := r.lanes[target]; !taken {
		r.floor += lanePitch
		r.lanes[target] = r.floor
	}
	return r.lanes[target]
}

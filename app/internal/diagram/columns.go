package diagram

import (
	"maps"
	"math"
	"slices"
)

// leastGap is the shortest run of an edge between two columns, where it has no label.
const leastGap = 14

// column is the room that some nodes need on each side of their middle, and before that for the labels of edges.
type column struct{ gap, left, right float64 }

// spread moves the columns as close together as their nodes, edges and labels allow, so that a phone can show them large.
func (r *router) spread() {
	columns, xs, x := r.measure(), map[float64]float64{}, 0.0
	for _, key := range slices.Sorted(maps.Keys(columns)) {
		c := columns[key]
		r.fronts[key] = x + c.gap
		xs[key] = math.Round(r.fronts[key] + c.left)
		x = xs[key] + c.right
	}
	r.extent = nowhere()
	for id, p := range r.nodes {
		p.x = xs[p.Column]
		r.nodes[id], r.extent = p, r.extent.around(p.extent())
	}
	r.floor = r.extent.bottom
}

func (r *router) measure() map[float64]column {
	columns := map[float64]column{}
	for _, p := range r.nodes {
		c, reach := columns[p.Column], p.extent()
		columns[p.Column] = column{leastGap, max(c.left, p.half+arrowSize, p.x-reach.left), max(c.right, p.half+stub, reach.right-p.x+clearance)}
	}
	lanes := map[bundle]bool{}
	for _, edge := range r.edges {
		to, known := r.nodes[edge.To]
		if !known {
			continue
		}
		c := columns[to.Column]
		if r.nodes[edge.From].Column < to.Column {
			c.gap = max(c.gap, textWidth(edge.Label)+2*clearance)
		} else if key := r.bundleOf(to); !lanes[key] {
			lanes[key] = true
			c.left += stub
		}
		columns[to.Column] = c
	}
	return columns
}

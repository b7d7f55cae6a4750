package diagram

import (
	"math"
	"math/cmplx"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// mostLabels is the most arrows whose labels can be told apart.
const mostLabels = 48

// sketch places arrows and labels one by one, each where it is least in the way of what is there.
type sketch struct {
	nodes  []model.Node
	radius float64
	arrows []*arrow
}

func newSketch(nodes []model.Node) *sketch { return &sketch{nodes: nodes, radius: stateRadius(nodes)} }

// cheapest returns the first of the options with the least cost.
func cheapest[T any](options []T, cost func(rank int, option T) float64) T {
	best, least := options[0], math.Inf(1)
	for rank, option := range options {
		if c := cost(rank, option); c < least-1e-6 {
			best, least = option, c
		}
	}
	return best
}

// addArrows leaves the loops to the last, since they can go anywhere.
func (s *sketch) addArrows(edges []model.Edge) {
	nodes, joined := map[string]model.Node{}, map[[2]string]bool{}
	for _, node := range s.nodes {
		nodes[node.ID] = node
	}
	for _, edge := range edges {
		joined[[2]string{edge.From, edge.To}] = true
	}
	for _, loops := range []bool{false, true} {
		for _, edge := range edges {
			from, known := nodes[edge.From]
			to, knownToo := nodes[edge.To]
			if !known || !knownToo || (edge.From == edge.To) != loops {
				continue
			}
			a := &arrow{link: link{edge.From, edge.To}, label: shorten(edge.Label, longestText), title: strings.TrimSuffix(from.Label+" → "+to.Label+": "+edge.Label, ": ")}
			if loops {
				a.curve = s.bestLoop(centre(from))
			} else {
				a.curve = s.bestBow(centre(from), centre(to), joined[[2]string{edge.To, edge.From}])
			}
			a.points = a.samples()
			s.arrows = append(s.arrows, a)
		}
	}
}

// bestBow bends an arrow as little as keeps it clear of the states between its ends, and of the other arrows' ends.
func (s *sketch) bestBow(from, to point, twoWay bool) curve {
	angles := []float64{0, 0.2, -0.2, 0.4, -0.4, 0.6, -0.6, 0.8, -0.8, 1, -1}
	if twoWay {
		angles = []float64{0.36, 0.22, 0.5, 0.65, 0.8, 1, 0.12, -0.55, -0.75}
	}
	return bow(from, to, s.radius, cheapest(angles, func(rank int, angle float64) float64 {
		c := bow(from, to, s.radius, angle)
		cost := float64(rank) + 5*s.intrusion(c.samples(), from, to)
		for _, other := range s.arrows {
			for _, end := range [...]point{c[0], c[3]} {
				cost += 2 * (shortfall(end, other.curve[0], 8) + shortfall(end, other.curve[3], 8))
			}
			cost += 2 * shortfall(c.at(0.5), other.at(0.5), 8)
		}
		return cost
	}))
}

// bestLoop turns a loop away from the arrows and the other states. It prefers up or down, where a phone has room.
func (s *sketch) bestLoop(at point) curve {
	options := make([]curve, 16)
	for i := range options {
		options[i] = loop(at, s.radius, math.Pi*(float64(i)/8-0.5))
	}
	return cheapest(options, func(_ int, c curve) float64 {
		top := c.at(0.5)
		outward := unit(top - at)
		points := append(c.samples(), top+outward*12, top+outward*24) // the label needs room too
		cost := 5*s.intrusion(points, at, at) + 4*math.Abs(real(outward))
		for _, node := range s.nodes {
			cost += 200 / (1 + cmplx.Abs(top-centre(node)))
		}
		for _, other := range s.arrows {
			for _, p := range points {
				for _, q := range other.points {
					cost += shortfall(p, q, 13)
				}
			}
		}
		return cost
	})
}

// shortfall is how much nearer than the given distance two points are.
func shortfall(p, q point, distance float64) float64 {
	if x, y := real(p-q), imag(p-q); x*x+y*y < distance*distance {
		return distance - math.Sqrt(x*x+y*y)
	}
	return 0
}

// intrusion measures how far the points reach into states other than an arrow's own.
func (s *sketch) intrusion(points []point, from, to point) float64 {
	sum := 0.0
	for _, node := range s.nodes {
		if at := centre(node); at != from && at != to {
			for _, p := range points {
				sum += shortfall(p, at, s.radius+7)
			}
		}
	}
	return sum
}

// placeLabels goes round twice, so that early labels can make way for later ones.
func (s *sketch) placeLabels() {
	if len(s.arrows) > mostLabels {
		return
	}
	for _, a := range slices.Concat(s.arrows, s.arrows) {
		if a.label == "" {
			continue
		}
		var options []box
		for _, side := range s.sidesFor(a) {
			for _, t := range []float64{0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8} {
				options = append(options, a.labelBeside(t, side))
			}
		}
		a.labelBox = new(cheapest(options, func(rank int, b box) float64 { return float64(rank)/2 + s.clutter(a, b) }))
	}
}

// sidesFor puts the label of an arrow that others cross on the arrow itself, where it cannot be taken for theirs.
func (s *sketch) sidesFor(a *arrow) []float64 {
	for _, other := range s.arrows {
		for _, p := range a.points[3 : len(a.points)-3] {
			if other != a && slices.ContainsFunc(other.points, func(q point) bool { return shortfall(p, q, 6) > 0 }) {
				return []float64{0}
			}
		}
	}
	return []float64{1, -1, 0}
}

// clutter measures what a label would cover, and how easily it would be taken for another arrow's.
func (s *sketch) clutter(own *arrow, b box) float64 {
	cost := 0.0
	for _, node := range s.nodes {
		cost += 20 * max(0, s.radius+1-b.distance(centre(node)))
	}
	for _, other := range s.arrows {
		if other == own {
			continue
		}
		if other.labelBox != nil && other.labelBox.overlaps(box{b.left - 3, b.top, b.right + 3, b.bottom}) {
			cost += 200
		}
		for _, p := range other.points {
			cost += max(0, 7-b.distance(p))
		}
	}
	return cost
}

func (s *sketch) extent() box {
	extent := nowhere()
	for _, node := range s.nodes {
		extent = extent.around(boxAround(centre(node), s.radius, s.radius))
	}
	for _, a := range s.arrows {
		for _, p := range a.points {
			extent = extent.around(boxAround(p, 0, 0))
		}
		if a.labelBox != nil {
			extent = extent.around(*a.labelBox)
		}
	}
	return extent
}

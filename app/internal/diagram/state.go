package diagram

import (
	"fmt"
	"math"
	"math/cmplx"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/solvers/model"
)

const (
	statePitch = 112
	// A state's circle grows from leastRadius to hold the names, but takes at most mostOfGap of the way to its neighbour.
	leastRadius, mostOfGap = 22, 0.3
	nameLetterWidth        = 7.6
	lineHeight             = 13
)

// point is a place or a direction in the drawing, as x + iy.
type point = complex128

// drawStates draws a state-transition diagram.
func drawStates(d model.Diagram, attributes func(model.Node) g.Node) g.Node {
	return sketchOf(d).draw(d, attributes)
}

func sketchOf(d model.Diagram) *sketch {
	s := newSketch(d.Nodes)
	s.addArrows(d.Edges)
	s.placeLabels()
	return s
}

func (s *sketch) draw(d model.Diagram, attributes func(model.Node) g.Node, over ...g.Node) g.Node {
	likeliest := math.SmallestNonzeroFloat64
	for _, node := range d.Nodes {
		if node.Probability != nil {
			likeliest = max(likeliest, *node.Probability)
		}
	}
	role := "img"
	if attributes != nil {
		role = "group" // an image would hide its buttons from a screen reader
	}
	states := g.Map(d.Nodes, func(node model.Node) g.Node {
		return g.El("g", g.Attr("class", "state"), g.Attr("data-node", node.ID), g.Iff(attributes != nil, func() g.Node { return attributes(node) }),
			drawState(node, s.radius, likeliest))
	})
	if len(s.arrows) > mostLabels {
		d.Note = strings.TrimPrefix(d.Note+". Point at an arrow for its value", ". ")
	}
	return frame(d, s.extent(), stillStates, g.Attr("class", "diagram states"), g.Attr("role", role),
		g.Map(s.arrows, (*arrow).draw), g.Map(s.arrows, (*arrow).drawLabel), states, g.Group(over))
}

func centre(node model.Node) point { return complex(node.Column, node.Row) * statePitch }

func stateRadius(nodes []model.Node) float64 {
	wanted, nearest := float64(leastRadius), 1.2*statePitch
	for i, node := range nodes {
		for _, line := range wrap(node.Label, 7) {
			wanted = max(wanted, nameLetterWidth*float64(len([]rune(line)))/2+9)
		}
		if len(wrap(node.Label, 7)) > 1 {
			wanted = max(wanted, 30)
		}
		for _, other := range nodes[:i] {
			nearest = min(nearest, cmplx.Abs(centre(node)-centre(other)))
		}
	}
	return max(min(wanted, mostOfGap*nearest), leastRadius/2)
}

// wrap breaks a name of more than so many letters at the space nearest its middle.
func wrap(name string, letters int) []string {
	runes, cut := []rune(name), 0
	for i, r := range runes {
		if r == ' ' && max(i, len(runes)-1-i) < max(cut, len(runes)-1-cut) {
			cut = i
		}
	}
	if cut == 0 || len(runes) <= letters {
		return []string{name}
	}
	return []string{string(runes[:cut]), string(runes[cut+1:])}
}

// drawState shades the state against the likeliest one, since many states make all probabilities small.
func drawState(node model.Node, radius, likeliest float64) g.Node {
	x, y := real(centre(node)), imag(centre(node))
	letters := int((2*radius - 4) / nameLetterWidth)
	lines := []string{node.Label}
	if radius >= 28 {
		lines = wrap(node.Label, 7)
	}
	name := "State " + node.Label // for the tooltip, and for a screen reader
	if node.Probability != nil {
		name += ", probability " + chance(*node.Probability)
	}
	parts := g.Group{g.El("title", g.Text(name)), circle("server", x, y, radius)}
	top := y + 4.5 - lineHeight*float64(len(lines)-1)/2
	if p := node.Probability; p != nil {
		top -= lineHeight / 2.0
		parts = append(parts, circle("shade", x, y, radius, shade(*p/likeliest)), text("load", x, top+lineHeight*float64(len(lines)), chance(*p)))
	}
	for i, line := range lines {
		parts = append(parts, text("label", x, top+lineHeight*float64(i), shorten(line, letters)))
	}
	return parts
}

// chance writes a probability in about five characters, and never rounds it to 0 or 1.
func chance(p float64) string {
	switch {
	case p == 0 || p >= 1:
		return strconv.FormatFloat(min(p, 1), 'f', 0, 64)
	case p < 0.001:
		return strings.Replace(fmt.Sprintf("%.0e", p), "e-0", "e-", 1)
	case p >= 0.9995:
		return "≈1"
	default:
		return fmt.Sprintf("%.3f", p)
	}
}

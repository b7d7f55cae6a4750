// Package diagram draws a model's diagram as SVG.
package diagram

import (
	"fmt"
	"math"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/solvers/model"
)

// Lengths are in SVG units, about a pixel each at the usual size.
const (
	rowPitch = 84
	margin   = 10
	// A drawing scrolls on no phone up to alwaysFits pixels wide, and is shrunk to the pane's height up to tallest pixels high.
	alwaysFits, tallest = 280, 390
)

// sizing bounds a drawing's scale. Padding it to the narrowest width keeps a small one from being blown up
// to fill the pane, and one that does not fit at the least scale scrolls.
type sizing struct{ narrowest, leastScale float64 }

var (
	// A still drawing's smallest text stays at about 9 px.
	stillStations = sizing{380, 0.78}
	stillStates   = sizing{400, 0.78}
	// Moving jobs are better seen all at once than large.
	movingStations = sizing{400, 0.62}
)

// box is an extent of the drawing.
type box struct{ left, top, right, bottom float64 }

// nowhere is the extent of nothing.
func nowhere() box { return box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)} }

func (b box) around(other box) box {
	return box{min(b.left, other.left), min(b.top, other.top), max(b.right, other.right), max(b.bottom, other.bottom)}
}

// SVG draws d.
func SVG(d model.Diagram) g.Node { return SVGWith(d, nil) }

// SVGWith draws d, and gives each state's element the attributes that the function returns for it, such as
// a button's. A class must not be among them. The drawing has no ids, so a page may hold any number of them.
func SVGWith(d model.Diagram, attributes func(state model.Node) g.Node) g.Node {
	switch {
	case len(d.Nodes) == 0:
		return nil
	case d.Nodes[0].Shape == model.State:
		return drawStates(d, attributes)
	}
	var nodes []placed
	for _, node := range d.Nodes {
		nodes = append(nodes, place(node))
	}
	routes := newRouter(nodes, d.Edges)
	drawn := g.Map(d.Nodes, func(node model.Node) g.Node { return routes.nodes[node.ID].draw() })
	edges := g.Map(d.Edges, routes.draw)
	return frame(d, routes.extent, stillStations, g.Attr("class", "diagram"), g.Attr("role", "img"), edges, drawn)
}

// frame gives the drawing its least width, which the style sheet stretches, in a box that scrolls.
func frame(d model.Diagram, extent box, size sizing, content ...g.Node) g.Node {
	middle := (extent.left + extent.right) / 2
	if d.Note != "" {
		extent.bottom += 24
	}
	inked, height := extent.right-extent.left+2*margin, extent.bottom-extent.top+2*margin
	width := max(size.narrowest, inked)
	view := fmt.Sprintf("%.0f %.0f %.0f %.0f", middle-width/2, extent.top-margin, width, height)
	// A small drawing may shrink a little further, since only its padding would scroll.
	least, tall := math.Round(size.leastScale*inked), size.leastScale*height > tallest
	if tall {
		least = math.Round(size.leastScale * width)
	}
	return g.El("div", g.Attr("class", "drawing"), g.If(tall, g.Attr("data-tall")),
		g.If(tall || least > alwaysFits, g.Group{g.Attr("tabindex", "0"), g.Attr("role", "group"), g.Attr("aria-label", "Diagram")}),
		g.El("svg", g.Attr("viewBox", view), number("width", least), g.Attr("aria-label", d.Caption), g.Group(content), text("note", middle, extent.bottom, d.Note)))
}

func number(name string, value float64) g.Node {
	return g.Attr(name, strconv.FormatFloat(math.Round(100*value)/100, 'f', -1, 64))
}

func path(class, format string, args ...any) g.Node {
	return g.El("path", g.Attr("class", class), g.Attr("d", fmt.Sprintf(format, args...)))
}

func text(class string, x, y float64, content string) g.Node {
	return g.If(content != "", g.El("text", g.Attr("class", class), number("x", x), number("y", y), g.Text(content)))
}

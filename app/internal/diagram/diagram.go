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
	columnPitch = 168
	rowPitch    = 84
	margin      = 10
	// narrowest keeps a small diagram from being blown up to fill the pane.
	narrowest = 380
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
	nodes, extent := map[string]placed{}, nowhere()
	var drawn g.Group
	for _, node := range d.Nodes {
		p := place(node)
		nodes[node.ID] = p
		extent = extent.around(p.extent())
		drawn = append(drawn, p.draw())
	}
	routes := router{nodes: nodes, edges: d.Edges, extent: extent, floor: extent.bottom, lanes: map[bundle]lane{}}
	edges := g.Map(d.Edges, routes.draw)
	return frame(d, routes.extent, narrowest, g.Attr("class", "diagram"), g.Attr("role", "img"), edges, drawn)
}

func frame(d model.Diagram, extent box, leastWidth float64, content ...g.Node) g.Node {
	middle := (extent.left + extent.right) / 2
	if d.Note != "" {
		extent.bottom += 24
	}
	width := max(leastWidth, extent.right-extent.left+2*margin)
	view := fmt.Sprintf("%.0f %.0f %.0f %.0f", middle-width/2, extent.top-margin, width, extent.bottom-extent.top+2*margin)
	return g.El("svg", g.Attr("viewBox", view), g.Attr("aria-label", d.Caption), g.Group(content), text("note", middle, extent.bottom, d.Note))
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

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
	narrowest = 440
)

// box is an extent of the drawing.
type box struct{ left, top, right, bottom float64 }

func (b box) around(other box) box {
	return box{min(b.left, other.left), min(b.top, other.top), max(b.right, other.right), max(b.bottom, other.bottom)}
}

// SVG draws d.
func SVG(d model.Diagram) g.Node {
	if len(d.Nodes) == 0 {
		return nil
	}
	nodes := map[string]placed{}
	extent := box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	var drawn g.Group
	for _, node := range d.Nodes {
		p := place(node)
		nodes[node.ID] = p
		extent = extent.around(p.extent())
		drawn = append(drawn, p.draw())
	}
	routes := router{nodes: nodes, extent: extent, floor: extent.bottom, lanes: map[string]float64{}}
	edges := g.Map(d.Edges, routes.draw)
	return frame(routes.extent, d.Caption, edges, drawn)
}

func frame(extent box, caption string, content ...g.Node) g.Node {
	width := max(narrowest, extent.right-extent.left+2*margin)
	left := (extent.left + extent.right - width) / 2
	view := fmt.Sprintf("%.0f %.0f %.0f %.0f", left, extent.top-margin, width, extent.bottom-extent.top+2*margin)
	return g.El("svg", g.Attr("class", "diagram"), g.Attr("viewBox", view), g.Attr("role", "img"), g.Attr("aria-label", caption), g.Group(content))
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

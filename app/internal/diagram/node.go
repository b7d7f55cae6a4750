package diagram

import (
	"fmt"

	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/solvers/model"
)

const (
	queueWidth   = 46
	queueHeight  = 26
	serverRadius = 18
	// Several servers are drawn as a fanned stack of at most this many.
	mostDrawn   = 3
	stackShift  = 5
	countGap    = 2
	letterWidth = 6.8
	// bold is how much wider a label is than plain text.
	bold        = 1.12
	longestText = 22
)

// placed is a node with its centre, and the half-width at which edges meet it.
type placed struct {
	model.Node
	x, y, half float64
	// taller is how much further than usual it reaches up, and down.
	taller float64
}

func place(node model.Node) placed {
	node.Label, node.Note = shorten(node.Label, longestText), shorten(node.Note, longestText)
	p := placed{Node: node, y: node.Row * rowPitch}
	switch node.Shape {
	case model.Station:
		p.half = queueWidth/2 + serverRadius
	case model.Queue:
		p.half = queueWidth / 2
	case model.Endpoint:
		p.half = max(textWidth(node.Label), textWidth(node.Note))/2 + 5
	default:
		p.half = serverRadius
	}
	return p
}

func shorten(label string, most int) string {
	if runes := []rune(label); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return label
}

func textWidth(label string) float64 { return letterWidth * float64(len([]rune(label))) }

func (p placed) left() float64  { return p.x - p.half }
func (p placed) right() float64 { return p.x + p.half }

func (p placed) extent() box {
	half := max(p.half, bold*textWidth(p.Label)/2, textWidth(p.Note)/2)
	if p.Shape == model.Endpoint {
		return box{p.x - half, p.y - 10, p.x + half, p.y + 22}
	}
	right := max(p.x+half, p.right()+countGap+textWidth(p.countLabel())+2)
	return box{p.x - half, p.y - serverRadius - 2*stackShift - p.taller, right, p.y + serverRadius + 32 + p.taller}
}

// countLabel stands beside a stack of servers.
func (p placed) countLabel() string {
	switch {
	case p.Shape == model.Delay:
		return "∞"
	case p.Servers > 1:
		return "×" + model.FormatCount(float64(p.Servers))
	default:
		return ""
	}
}

func (p placed) draw() g.Node {
	if p.Shape == model.Endpoint {
		return g.Group{text("endpoint", p.x, p.y+4, p.Label), text("note", p.x, p.y+19, p.Note)}
	}
	return g.El("g",
		g.If(p.Shape == model.Station || p.Shape == model.Queue, p.queue()),
		g.If(p.Shape != model.Queue, p.servers()),
		text("label", p.x, p.y+serverRadius+15, p.Label),
		text("note", p.x, p.y+serverRadius+29, p.Note),
	)
}

// queue is the textbook's open box with a few waiting places at its head.
func (p placed) queue() g.Node {
	top := p.y - queueHeight/2
	return path("queue", "M%g %gh%dv%dh%d M%g %gv%[4]d m-9 0v%[8]d m-9 0v%[4]d",
		p.left(), top, queueWidth, queueHeight, -queueWidth, p.left()+queueWidth-9, top, -queueHeight)
}

func (p placed) servers() g.Node {
	x := p.right() - serverRadius
	count := max(1, p.Servers)
	if p.Shape == model.Delay {
		count = mostDrawn
	}
	var parts g.Group
	for behind := min(count, mostDrawn) - 1; behind >= 0; behind-- {
		parts = append(parts, circle("server", x, p.y-float64(behind*stackShift), serverRadius))
	}
	if p.Utilization != nil {
		parts = append(parts, circle("shade", x, p.y, serverRadius, shade(*p.Utilization)),
			text("load", x, p.y+4, percent(*p.Utilization)))
	}
	return append(parts, text("count", p.right()+countGap, p.y-serverRadius+1, p.countLabel()))
}

// shade stops short of solid so that the figure stays legible on it.
func shade(share float64) g.Node { return number("fill-opacity", 0.06+0.5*min(1, share)) }

// percent never rounds a busy server to 0% or an unsaturated one to 100%.
func percent(utilization float64) string {
	switch {
	case utilization > 0 && utilization < 0.005:
		return "<1%"
	case utilization >= 0.995 && utilization < 1:
		return ">99%"
	default:
		return fmt.Sprintf("%.0f%%", 100*utilization)
	}
}

func circle(class string, x, y, radius float64, more ...g.Node) g.Node {
	return g.El("circle", g.Attr("class", class), number("cx", x), number("cy", y), number("r", radius), g.Group(more))
}

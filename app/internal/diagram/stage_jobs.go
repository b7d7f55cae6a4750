package diagram

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// JobsID is the id of the element that [Stage.Jobs] draws.
const JobsID = "animation-jobs"

// Colours is how many colours the style sheet has for classes. Further classes use them again.
const Colours = 8

// Jobs draws all that changes from frame to frame. It is an svg element so that it can be patched alone.
func (s *Stage) Jobs() g.Node {
	marks := g.Map(s.cast.Diagram.Nodes, func(node model.Node) g.Node { return s.booths[node.ID].marks(s.frame.Crowds[node.ID]) })
	return g.El("svg", g.Attr("id", JobsID), g.El("g", marks), g.El("g", g.Map(s.actors, s.drawActor)))
}

// marks shades the busy servers, and counts the jobs that there is no room to draw.
func (b *booth) marks(crowd protocol.Crowd) g.Node {
	var parts g.Group
	above := b.y - b.reach - 5
	for i, id := range b.sitting {
		if id != 0 && b.seatRadius > 0 {
			parts = append(parts, circle("busy", real(b.seats[i]), imag(b.seats[i]), b.seatRadius))
		}
	}
	if crowd.Waiting > b.places {
		y := b.y - queueHeight/2 - 5
		if b.pool > 0 {
			y = above
		}
		parts = append(parts, text("more", b.left(), y, "+"+count(crowd.Waiting-b.places)+" more"))
	}
	switch {
	case b.pool > 0:
		parts = append(parts, b.poolMarks(crowd))
	case b.unseated > 0:
		parts = append(parts, text("more end", b.right(), above, count(crowd.Served)+" of "+count(b.unseated)+" busy"))
	case crowd.Served > len(b.seats):
		parts = append(parts, text("more end", b.right(), above, "+"+count(crowd.Served-len(b.seats))))
	}
	return parts
}

// poolMarks hatches the servers that idle while a job waits.
func (b *booth) poolMarks(crowd protocol.Crowd) g.Node {
	busy := rectangle("busy", box{b.head(), b.level(crowd.Busy), b.right(), b.level(0)}, 0)
	free, above := b.pool-crowd.Busy, b.y-b.reach-5
	if crowd.Waiting == 0 || free == 0 {
		return g.Group{busy, text("more end", b.right(), above, count(free)+" free")}
	}
	return g.Group{
		busy, hatched(box{b.head(), b.level(b.pool), b.right(), b.level(crowd.Busy)}),
		text("more end idle", b.right(), above, "needs "+count(crowd.Queue[0].Size)+", "+count(free)+" idle"),
	}
}

func hatched(b box) g.Node {
	const pitch = 8
	var lines strings.Builder
	height := b.bottom - b.top
	for x := b.left - height + pitch/2; x < b.right; x += pitch { // each line rises from (x, bottom)
		from, to := max(x, b.left), min(x+height, b.right)
		fmt.Fprintf(&lines, "M%.1f %.1fL%.1f %.1f", from, b.bottom-(from-x), to, b.bottom-(to-x))
	}
	return g.El("g", g.Attr("class", "idle"), rectangle("gap", b, 0), path("hatch", "%s", lines.String()))
}

func count(n int) string { return model.FormatCount(float64(n)) }

func (s *Stage) drawActor(a actor) g.Node {
	class, label := a.Class, a.Class+1
	if s.cast.Classes == nil && !s.cast.Sized {
		class, label = 0, a.Number()
	}
	body := g.Group{shape(a.Activity), text("", 0, 3.7, strconv.Itoa(label))}
	switch {
	case s.chain != nil:
		body = g.Group{circle("walker", 0, 0, s.chain.radius+2)}
	case s.cast.Sized:
		body = s.bar(a)
	}
	return g.El("g", g.Attr("id", a.elementID()), g.Attr("transform", fmt.Sprintf("translate(%.1f %.1f)", real(a.at), imag(a.at))),
		jobAttributes(class, a.Activity), g.If(a.moved, g.Attr("data-moved")), g.If(a.fading, g.Attr("data-fading")), body)
}

func jobAttributes(class int, activity protocol.Activity) g.Node {
	return g.Group{g.Attr("class", "job colour-"+strconv.Itoa(class%Colours)), g.Attr("data-activity", string(activity))}
}

// bar draws a job as tall as the servers that it needs.
func (s *Stage) bar(a actor) g.Group {
	height, half := 0.0, placePitch/2-2.5
	for _, b := range s.booths {
		if b.pool > 0 {
			height = max(1.5, b.level(0)-b.level(a.Size)-1.5)
		}
	}
	if a.Activity == protocol.Serving {
		half = poolWidth/2 - 2
	}
	return g.Group{
		rectangle("body", boxAround(0, half, height/2), 2),
		g.If(height >= 10 && (a.Size < 100 || a.Activity == protocol.Serving), text("", 0, 3.7, strconv.Itoa(a.Size))),
		g.If(a.Activity == protocol.Blocked, rectangle("barrier", boxAround(0, half+2, height/2+2), 0)),
	}
}

// shape tells the activities apart without colour.
func shape(activity protocol.Activity) g.Node {
	switch activity {
	case protocol.Preempted:
		return path("body", "M0 -12.5L11 0L0 12.5L-11 0z")
	case protocol.Blocked:
		return rectangle("body", boxAround(0, tokenRadius-0.5, tokenRadius-0.5), 0)
	case protocol.Lost:
		return g.Group{circle("body", 0, 0, tokenRadius), path("barrier", "M-10 -10L10 10M10 -10L-10 10")}
	default:
		return circle("body", 0, 0, tokenRadius)
	}
}

// Key draws a job for a legend, with a label that may be empty.
func Key(class int, activity protocol.Activity, label string) g.Node {
	return key(g.If(activity == protocol.Serving, g.Group{circle("server", 0, 0, 13), circle("busy", 0, 0, 13)}),
		g.El("g", jobAttributes(class, activity), shape(activity), text("", 0, 3.7, label)))
}

// BarKey draws a sized job for a legend.
func BarKey(activity protocol.Activity) g.Node {
	return key(g.El("g", jobAttributes(0, activity), rectangle("body", boxAround(0, 6, 10), 2),
		g.If(activity == protocol.Blocked, rectangle("barrier", boxAround(0, 8, 12), 0))))
}

// HallKey draws a box of jobs for a legend.
func HallKey() g.Node {
	return key(rectangle("server", boxAround(0, 13, 10), 6), g.El("g", jobAttributes(0, protocol.Serving), circle("body", -5.5, 0, 4.5), circle("body", 5.5, 0, 4.5)))
}

// IdleKey draws idle servers for a legend.
func IdleKey() g.Node { return key(hatched(boxAround(0, 12, 10))) }

// WalkerKey draws a chain's token for a legend.
func WalkerKey() g.Node {
	return key(g.El("g", jobAttributes(0, protocol.Serving), circle("walker", 0, 0, 11)))
}

func key(content ...g.Node) g.Node {
	return g.El("svg", g.Attr("class", "key"), g.Attr("viewBox", "-14 -14 28 28"), g.Attr("aria-hidden", "true"), g.Group(content))
}

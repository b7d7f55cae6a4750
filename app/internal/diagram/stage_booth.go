package diagram

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

const (
	tokenRadius = 9
	placePitch  = 21
	mostSeats   = 36
	// A hall is one box for all the jobs that are served together.
	mostInHall = 20
	poolWidth  = 64
)

// booth is a node with places for waiting jobs, and seats for those in service.
type booth struct {
	placed
	// reach is half its height.
	reach  float64
	places int
	seats  []point
	// seatRadius is 0 in a hall.
	seatRadius float64
	// sitting has the job in each seat, or 0, so that a job keeps its seat from frame to frame.
	sitting []int
	// pool is the number of servers if jobs have sizes, and are drawn as bars. Otherwise it is 0.
	pool int
	// unseated is the number of servers if there are too many to draw each.
	unseated int
}

// newBooth keeps to mostPlaces in the queue and mostRows of seats.
func newBooth(node model.Node, peak protocol.Peak, mostPlaces, mostRows int, sized bool) *booth {
	b := &booth{placed: place(node), reach: queueHeight / 2}
	if node.Shape == model.Endpoint {
		return b
	}
	if node.Shape == model.Station || node.Shape == model.Queue {
		b.places = min(max(3, peak.Waiting), mostPlaces)
	}
	servers, width := max(1, node.Servers), 0.0
	switch {
	case node.Shape == model.Queue:
	case sized:
		b.pool, b.places, b.reach, width = servers, mostPlaces, min(max(32, 11*float64(servers)), 80), poolWidth
	case node.Shape == model.Delay || peak.Served > servers:
		if peak.Waiting == 0 {
			b.places = 0 // nobody waits for a shared server
		}
		width = b.arrange(min(max(4, peak.Served), mostInHall), mostRows, placePitch, 4)
	case servers == 1:
		b.seatRadius, width = serverRadius, b.arrange(1, 1, 2*serverRadius, 0)
	default:
		b.seatRadius, width = 12, b.arrange(min(servers, mostSeats), max(mostRows, min(servers, mostSeats)/9), 26, 0)
		if servers > mostSeats {
			b.unseated = servers
		}
	}
	b.half = (b.queueLength() + width) / 2
	b.taller, b.Shape, b.Servers = max(0, b.reach-serverRadius), model.Station, 0 // so that no count stands beside it
	return b
}

// arrange puts seats in a grid to the right of the queue, and returns its width.
func (b *booth) arrange(count, mostRows int, pitch, padding float64) float64 {
	rows := count
	if count > 3 {
		rows = int(math.Ceil(math.Sqrt(float64(count))))
	}
	rows = min(rows, mostRows)
	columns := (count + rows - 1) / rows
	width := float64(columns)*pitch + 2*padding
	for i := range count {
		x := (b.queueLength()-width)/2 + padding + (float64(i/rows)+0.5)*pitch
		b.seats = append(b.seats, complex(b.x+x, b.y+(float64(i%rows)-float64(rows-1)/2)*pitch))
	}
	b.sitting, b.reach = make([]int, count), max(b.reach, float64(rows)*pitch/2+padding)
	return width
}

func (b *booth) moveTo(x, y float64) {
	for i := range b.seats {
		b.seats[i] += complex(x-b.x, y-b.y)
	}
	b.x, b.y = x, y
}

func (b *booth) queueLength() float64 {
	if b.places == 0 {
		return 0
	}
	return float64(b.places*placePitch + 4)
}

// head is where the queue meets the servers.
func (b *booth) head() float64 { return b.left() + b.queueLength() }

// spot returns a waiting place, counted from the head.
func (b *booth) spot(i int) point { return complex(b.head()-2-(float64(i)+0.5)*placePitch, b.y) }

func (b *booth) draw() g.Node {
	if b.Shape == model.Endpoint {
		return b.placed.draw()
	}
	var parts g.Group
	if reach := queueHeight / 2.0; b.places > 0 {
		if b.pool > 0 {
			reach = b.reach
		}
		parts = append(parts, path("queue", "M%g %gH%gv%gH%[1]g", b.left(), b.y-reach, b.head(), 2*reach))
	}
	if b.seatRadius > 0 {
		for _, seat := range b.seats {
			parts = append(parts, circle("server", real(seat), imag(seat), b.seatRadius))
		}
	} else if b.seats != nil || b.pool > 0 {
		parts = append(parts, rectangle("server", box{b.head(), b.y - b.reach, b.right(), b.y + b.reach}, min(12, 12*float64(len(b.seats)))))
	}
	for i := 1; i < b.pool && b.pool <= mostSeats; i++ {
		parts = append(parts, path("divider", "M%g %.1fH%g", b.head(), b.level(i), b.right()))
	}
	bottom := b.y + serverRadius + b.taller
	return append(parts, text("label", b.x, bottom+15, b.Label), text("note", b.x, bottom+29, b.Note))
}

// level is the height that so many servers fill a pool to.
func (b *booth) level(servers int) float64 {
	return b.y + b.reach*(1-2*float64(servers)/float64(b.pool))
}

// seat gives each job in service its old seat, or else a free one while any are left.
func (b *booth) seat(service []protocol.Token) {
	for i, id := range b.sitting {
		if !slices.ContainsFunc(service, func(t protocol.Token) bool { return t.ID == id }) {
			b.sitting[i] = 0
		}
	}
	for _, token := range service {
		if free := slices.Index(b.sitting, 0); free >= 0 && !slices.Contains(b.sitting, token.ID) {
			b.sitting[free] = token.ID
		}
	}
}

func rectangle(class string, b box, corner float64) g.Node {
	return g.El("rect", g.Attr("class", class), number("x", b.left), number("y", b.top),
		number("width", b.right-b.left), number("height", b.bottom-b.top), number("rx", corner))
}

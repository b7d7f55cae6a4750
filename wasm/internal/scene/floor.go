package scene

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// job is a token and where it is.
type job struct {
	protocol.Token
	node string
	rank float64
	turn uint64
	// since numbers the move that brought it to its queue or its server, and event the event of its last move.
	since, event int
	// slot is the node at which it keeps a place while it is served elsewhere.
	slot string
	// was is what it did before the event of its last move.
	was protocol.Activity
}

// floor follows the simulator's moves, and knows where every job is.
type floor struct {
	nodes map[string]model.Node
	jobs  map[int]job
	moves int
	// event numbers the present event. If recording is set, its trips are kept.
	event      int
	recording  bool
	trips      []protocol.Trip
	activities []protocol.Activity
}

func newFloor(d model.Diagram) *floor {
	f := &floor{nodes: map[string]model.Node{}, jobs: map[int]job{}}
	for _, node := range d.Nodes {
		f.nodes[node.ID] = node
	}
	return f
}

func (f *floor) watch(move catalog.Move) {
	f.moves++
	before := f.jobs[move.Job]
	after := job{protocol.Token{ID: move.Job, Class: move.Class, Size: move.Size, Activity: protocol.Activity(move.State)},
		move.Node, move.Rank, move.Turn, f.moves, f.event, before.slot, before.Activity}
	if before.event == f.event {
		after.was = before.was
	}
	switch {
	case after.Activity == protocol.Preempted && before.event == f.event && after.was != protocol.Preempted:
		after.Activity = protocol.Waiting // it had the server for no time at all
	case before.Activity == protocol.Waiting && after.Activity == protocol.Blocked && before.node == after.node:
		after.since = before.since
	case before.Activity == protocol.Serving && before.event == f.event && before.node != after.node:
		after.slot = before.node // it was let in and went straight on, as into memory
		f.note(protocol.Holding)
	case after.slot != "" && f.nodes[after.node].Shape == model.Delay:
		after.slot = ""
	}
	if f.note(after.Activity); after.Activity == protocol.Gone || after.Activity == protocol.Lost {
		delete(f.jobs, move.Job)
	} else {
		f.jobs[move.Job] = after
	}
	if f.recording {
		f.record(before, after)
	}
}

func (f *floor) note(activity protocol.Activity) {
	if !slices.Contains(f.activities, activity) {
		f.activities = append(f.activities, activity)
	}
}

// record adds a move to its job's trip. A job that ends its service and comes back to the same node lists it twice.
func (f *floor) record(before, after job) {
	i := slices.IndexFunc(f.trips, func(t protocol.Trip) bool { return t.Job.ID == after.ID })
	returns := i < 0 && before.Activity == protocol.Serving && after.Activity != protocol.Preempted
	if i < 0 {
		i, f.trips = len(f.trips), append(f.trips, protocol.Trip{Was: before.Activity})
		if before.Activity != "" {
			f.trips[i].Nodes = []string{before.node}
		}
	}
	trip := &f.trips[i]
	if trip.Job = after.Token; trip.Nodes == nil || before.node != after.node || returns {
		trip.Nodes = append(trip.Nodes, after.node)
	}
}

// tripsInOrder drops the trips that came to nothing, and puts causes before effects:
// a job that finishes, one that arrives, those that move up, and one that is displaced.
func (f *floor) tripsInOrder() []protocol.Trip {
	order := func(t protocol.Trip) int {
		switch {
		case t.Job.Activity == protocol.Preempted:
			return 3
		case t.Was == protocol.Serving:
			return 0
		case t.Was == "":
			return 1
		default:
			return 2
		}
	}
	f.trips = slices.DeleteFunc(f.trips, func(t protocol.Trip) bool { return len(t.Nodes) == 1 && t.Was == t.Job.Activity })
	slices.SortStableFunc(f.trips, func(a, b protocol.Trip) int { return order(a) - order(b) })
	return f.trips
}

package scene

import (
	"cmp"
	"slices"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// A frame lists at most so many of a node's jobs. Sized jobs are drawn as thin bars, so more of them fit.
const mostQueued, mostServed, mostSizedServed = 12, 36, 128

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
		move.Node, move.Rank, move.Turn, f.moves, f.event, before.slot}
	switch {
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

// crowds counts the jobs at each node, and lists the first few in the order of their service.
func (f *floor) crowds(sized bool) map[string]protocol.Crowd {
	type gathering struct {
		protocol.Crowd
		queue, service []job
	}
	gatherings, seats := map[string]*gathering{}, mostServed
	if sized {
		seats = mostSizedServed
	}
	add := func(j job) {
		if gatherings[j.node] == nil {
			gatherings[j.node] = &gathering{}
		}
		if g := gatherings[j.node]; j.Activity == protocol.Serving || j.Activity == protocol.Holding {
			j.rank, j.turn = 0, 0
			g.service, g.Served, g.Busy = keepFirst(g.service, j, seats), g.Served+1, g.Busy+j.Size
		} else {
			g.queue, g.Waiting = keepFirst(g.queue, j, mostQueued), g.Waiting+1
		}
	}
	for _, j := range f.jobs {
		if add(j); j.slot != "" {
			j.node, j.Activity, j.since = j.slot, protocol.Holding, j.ID
			add(j)
		}
	}
	crowds := map[string]protocol.Crowd{}
	for node, g := range gatherings {
		g.Queue, g.Service = tokens(g.queue), tokens(g.service)
		crowds[node] = g.Crowd
	}
	return crowds
}

// keepFirst inserts a job into an ordered list of at most so many.
func keepFirst(first []job, j job, most int) []job {
	at, _ := slices.BinarySearchFunc(first, j, func(a, b job) int {
		return cmp.Or(cmp.Compare(a.rank, b.rank), cmp.Compare(a.turn, b.turn), cmp.Compare(a.since, b.since))
	})
	if at == most {
		return first
	}
	return slices.Insert(first[:min(len(first), most-1)], at, j)
}

func tokens(jobs []job) (all []protocol.Token) {
	for _, j := range jobs {
		all = append(all, j.Token)
	}
	return all
}

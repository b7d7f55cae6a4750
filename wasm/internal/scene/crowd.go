package scene

import (
	"cmp"
	"slices"

	"github.com/queuelab/queuelab/wasm/protocol"
)

// A frame lists at most so many of a node's jobs. Sized jobs are drawn as thin bars, so more of them fit.
const mostQueued, mostServed, mostSizedServed = 12, 36, 128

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

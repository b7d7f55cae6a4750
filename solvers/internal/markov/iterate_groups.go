package markov

import "slices"

const (
	// strong is the least share of a state's largest inflow along which it may be merged.
	strong = 0.5
	// A state stays alone if its total rate is below slower times its partner's, unless that leaves over mostGroups for each state.
	slower, mostGroups = 0.1, 0.9
	// A level is visited twice once the moves are fewer by this factor, which keeps a cycle's cost linear.
	doubling = 3
)

// regroup builds all the coarser levels. doubledAt is the number of moves in the last level that is visited twice.
func (l *level) regroup(p []float64, doubledAt int) {
	if len(p) == 1 {
		return
	}
	if l.places == nil {
		l.coarsen(p, l.pair(p))
	} else {
		groups, places := l.groupByPlace(p)
		l.coarsen(p, groups)
		l.coarser.places = places
	}
	l.visits = 1
	if moves := len(l.coarser.sources); doubling*moves <= doubledAt {
		l.visits, doubledAt = 2, moves
	}
	l.coarser.regroup(l.masses, doubledAt)
}

// coarsen makes the coarser level from the groups, with its rates and masses.
func (l *level) coarsen(p []float64, groups int) {
	l.merge(groups)
	l.masses = make([]float64, groups)
	l.restrict(slices.Clone(p))
}

// pair puts each state with a free neighbour that feeds it strongly or, failing
// that, in the group of the one that feeds it most. It returns the number of groups.
//
// A much slower state waits for its partner's fast moves to be merged away. Otherwise it would tie
// one of several fast states to a slow part of the chain, and no level could move them all together.
func (l *level) pair(p []float64) int {
	if count := l.pairUnlessSlower(p, slower); float64(count) <= mostGroups*float64(len(p)) {
		return count
	}
	return l.pairUnlessSlower(p, 0)
}

func (l *level) pairUnlessSlower(p []float64, ratio float64) int {
	l.groups = slices.Repeat([]int32{-1}, len(p))
	count := int32(0)
	for j := range p {
		if l.groups[j] >= 0 {
			continue
		}
		partner := l.partner(p, j)
		if l.leaving[j] < ratio*l.leaving[partner] {
			partner = j
		}
		if l.groups[partner] < 0 {
			l.groups[partner] = count
			count++
		}
		l.groups[j] = l.groups[partner]
	}
	return int(count)
}

func (l *level) partner(p []float64, j int) int {
	best, free := (j+1)%len(p), -1 // a state that nothing feeds may go anywhere
	bestFlow, freeFlow := -1.0, -1.0
	for k := l.starts[j]; k < l.starts[j+1]; k++ {
		source := int(l.sources[k])
		flow := p[source] * l.rates[k]
		if flow > bestFlow {
			best, bestFlow = source, flow
		}
		if flow > freeFlow && l.groups[source] < 0 {
			free, freeFlow = source, flow
		}
	}
	if free >= 0 && freeFlow >= strong*bestFlow {
		return free
	}
	return best
}

// merge makes the coarser level, with one move for all those from one group to another.
func (l *level) merge(groups int) {
	firsts, places := bucket(groups, len(l.groups), func(j int) int32 { return l.groups[j] })
	members := make([]int32, len(places))
	for j, place := range places {
		members[place] = int32(j)
	}
	starts, sources := make([]int32, groups+1), make([]int32, 0, len(l.sources)/2)
	latest := slices.Repeat([]int32{-1}, groups) // the last move from each group
	l.merged = slices.Repeat([]int32{-1}, len(l.sources))
	for group := range int32(groups) {
		for _, j := range members[firsts[group]:firsts[group+1]] {
			for k := l.starts[j]; k < l.starts[j+1]; k++ {
				source := l.groups[l.sources[k]]
				if source == group {
					continue
				}
				if latest[source] < starts[group] {
					latest[source], sources = int32(len(sources)), append(sources, source)
				}
				l.merged[k] = latest[source]
			}
		}
		starts[group+1] = int32(len(sources))
	}
	l.coarser = newLevel(starts, sources)
}

// bucket sorts items by key. It returns where each key's items start, and each item's place.
func bucket(keys, items int, key func(item int) int32) (starts, places []int32) {
	starts, places = make([]int32, keys+1), make([]int32, items)
	for item := range items {
		starts[key(item)+1]++
	}
	for k := range keys {
		starts[k+1] += starts[k]
	}
	next := slices.Clone(starts)
	for item := range items {
		places[item] = next[key(item)]
		next[key(item)]++
	}
	return starts, places
}

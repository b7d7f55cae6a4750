package central

// lattice numbers the states (n₁, ..., n_M) in order of the total at the devices.
type lattice struct {
	devices int
	// firsts[k] is the first state with k jobs at the devices. The last entry is the number of states.
	firsts []int
	// The CPU works in the states below busy. Those below inner have two or more jobs at it.
	busy, inner int
	// up has, for each busy state and device, the state with one more job there.
	up []int32
	// A state is its parent with one more job at its last device, the highest that has any.
	parent, last []int32
	// serving is the total rate of the devices that have jobs.
	serving []float64
}

func newLattice(n network) *lattice {
	states, devices := int(n.states()), n.devices()
	l := &lattice{
		devices: devices, firsts: []int{0, 1},
		up:     make([]int32, 0, int(placements(n.jobs-1, devices))*devices),
		parent: make([]int32, 1, states), last: make([]int32, 1, states), serving: make([]float64, states),
	}
	for total := range n.jobs {
		l.addLevel(l.firsts[total], l.firsts[total+1])
		l.firsts = append(l.firsts, len(l.parent))
	}
	l.inner, l.busy = l.firsts[n.jobs-1], l.firsts[n.jobs]
	for state := range l.busy {
		for i, above := range l.above(state) {
			l.serving[above] += n.rates[i]
		}
	}
	return l
}

// addLevel numbers the states just above those from first to end.
func (l *lattice) addLevel(first, end int) {
	l.up = l.up[:end*l.devices]
	for state := first; state < end; state++ {
		for i := l.last[state]; int(i) < l.devices; i++ {
			l.above(state)[i] = int32(len(l.parent))
			l.parent, l.last = append(l.parent, int32(state)), append(l.last, i)
		}
	}
	// A job at an earlier device is added before the one at the last device.
	for state := first; state < end; state++ {
		for i := range l.last[state] {
			sibling := l.above(int(l.parent[state]))[i]
			l.above(state)[i] = l.above(int(sibling))[l.last[state]]
		}
	}
}

func (l *lattice) above(state int) []int32 { return l.up[state*l.devices : (state+1)*l.devices] }

// find returns the state with the given jobs at each device.
func (l *lattice) find(counts []int) int {
	state := 0
	for i, count := range counts {
		for range count {
			state = int(l.above(state)[i])
		}
	}
	return state
}

// counts returns the jobs at each device in a state.
func (l *lattice) counts(state int) []int {
	counts := make([]int, l.devices)
	for ; state > 0; state = int(l.parent[state]) {
		counts[l.last[state]]++
	}
	return counts
}

// marginals returns the queue-length distribution of each server under p, the CPU first.
func (l *lattice) marginals(p []float64) [][]float64 {
	jobs := len(l.firsts) - 2
	all := make([][]float64, l.devices+1)
	for i := range all {
		all[i] = make([]float64, jobs+1)
	}
	// rest is a state without the jobs at its last device, and run is their number.
	rest, run := make([]int32, len(p)), make([]int32, len(p))
	for total := range jobs + 1 {
		for state := l.firsts[total]; state < l.firsts[total+1]; state++ {
			all[0][jobs-total] += p[state]
			rest[state], run[state] = l.parent[state], 1
			if parent := l.parent[state]; parent > 0 && l.last[parent] == l.last[state] {
				rest[state], run[state] = rest[parent], run[parent]+1
			}
			part := int32(state)
			for i := int32(l.devices) - 1; i >= 0; i-- {
				count := int32(0)
				if part > 0 && l.last[part] == i {
					count, part = run[part], rest[part]
				}
				all[i+1][count] += p[state]
			}
		}
	}
	return all
}

package loadcontrol

// phase is the paper's state without the batch count, which is the level.
type phase struct {
	terminals int
	// run is the server state S: 0 while a batch job or none is served, and else the
	// number of terminal jobs served in a row, up to L − 1.
	run int
}

// level numbers the phases of one level: by terminal count, and then by run.
type level struct {
	capacity, states int
	// firstRun is the least run beside a terminal job. It is 1 where there is no batch job to serve.
	firstRun int
}

// noBatch is level 0. Its phase 0 is the idle server.
func (s system) noBatch() level { return level{s.capacity, len(s.policy), 1} }

// someBatch is every level above 0.
func (s system) someBatch() level { return level{s.capacity, len(s.policy), 0} }

func (l level) size() int { return 1 + l.capacity*(l.states-l.firstRun) }

func (l level) index(p phase) int {
	if p.terminals == 0 {
		return 0
	}
	return 1 + (p.terminals-1)*(l.states-l.firstRun) + p.run - l.firstRun
}

func (l level) phase(index int) phase {
	if index == 0 {
		return phase{}
	}
	runs := l.states - l.firstRun
	return phase{terminals: 1 + (index-1)/runs, run: l.firstRun + (index-1)%runs}
}

// next is the paper's decision algorithm. left has the terminal jobs that remain when a service ends.
func (s system) next(left phase, batchWaits bool) phase {
	if left.terminals == 0 || batchWaits && left.terminals < s.policy[left.run] {
		return phase{terminals: left.terminals}
	}
	return phase{terminals: left.terminals, run: min(left.run+1, len(s.policy)-1)}
}

// terminalMoves visits the moves that leave the batch count as it is.
func (s system) terminalMoves(from phase, batchPresent bool, visit func(to phase, rate float64)) {
	switch {
	case from.terminals == 0 && !batchPresent:
		visit(phase{terminals: 1, run: 1}, s.terminalArrival)
	case from.terminals < s.capacity:
		visit(phase{from.terminals + 1, from.run}, s.terminalArrival)
	}
	if from.run > 0 {
		visit(s.next(phase{from.terminals - 1, from.run}, batchPresent), s.terminalService)
	}
}

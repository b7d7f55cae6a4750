package memory

import (
	"cmp"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// maxSeconds is the longest estimate that is not refused.
	maxSeconds = 120
	// These keep the table of rates, and the chain, within about 1.3 GB.
	maxTableBytes  = 1e9
	maxChainStates = 1_100_000
	maxChainMoves  = 12_000_000
	// maxIterativeTableSeconds is the most that [Iterative] spends on exact rates.
	maxIterativeTableSeconds = 5.0
	usualIterations          = 5
)

// Costs on one native core. BenchmarkSolve compares them with the time taken.
const (
	secondsPerTerminal = 2e-9
	secondsPerRate     = 7e-9
	secondsPerChance   = 15e-9
	secondsPerState    = 4e-6
	secondsPerMove     = 0.3e-6
)

// work is the size of one solve.
type work struct {
	size                       string
	tableSeconds, solveSeconds float64
	approximateRates           bool
}

func (w work) seconds() float64 { return w.tableSeconds + w.solveSeconds }

func (m Model) method() Method { return cmp.Or(m.Method, Manifold) }

func plan(m Model) (model.Plan, error) {
	if err := m.validate(); err != nil {
		return model.Plan{}, err
	}
	w, err := m.size(m.method(), m.order())
	if err != nil {
		return model.Plan{}, err
	}
	return model.Plan{Method: string(m.method()), Size: w.size, Seconds: w.seconds()}, nil
}

// size refuses work that is past a limit.
func (m Model) size(method Method, order []int) (work, error) {
	var table productform.Cost
	if len(m.Rates) == 0 {
		table = m.fullNetwork().LatticeCost()
	}
	w, cure := work{tableSeconds: table.Seconds}, "use the method iterative"
	switch {
	case method == Iterative:
		w, cure = m.sizeIterative(table), "use fewer memory slots, classes or stations"
	case method == Exact && len(m.Classes) > 1:
		states, moves := chainSize(m.sources())
		if states > maxChainStates || moves > maxChainMoves {
			return w, m.chainTooLarge(states, moves)
		}
		w.size, w.solveSeconds = prose.Count(states, "state"), states*secondsPerState+moves*secondsPerMove
	case method == Exact || method == Manifold:
		w.size, w.solveSeconds = statesOfMemory(m.sources()), manifoldSeconds(m.sources(), order)
	default:
		return w, model.Errorf(model.Invalid, "method", "%q is not a method; use %s, %s or %s", method, Manifold, Iterative, Exact)
	}
	switch {
	case !w.approximateRates && table.Bytes > maxTableBytes:
		return w, model.Errorf(model.PastLimit, "method", "%s needs the rates in %s, which do not fit in 1 GB; %s", method, statesOfMemory(m.sources()), cure)
	case w.seconds() > maxSeconds:
		return w, model.Errorf(model.PastLimit, "method", "%s would need about %s s for %s, and stops at %d s; %s",
			method, model.FormatCount(math.Ceil(w.seconds())), w.size, maxSeconds, cure)
	}
	return w, nil
}

func statesOfMemory(sources []source) string {
	return prose.Count(memoryStates(sources), "state") + " of memory"
}

func (m Model) sizeIterative(table productform.Cost) work {
	w := work{size: prose.Count(len(m.Classes), "class"), tableSeconds: table.Seconds}
	w.solveSeconds = m.terminals() * (usualIterations*secondsPerTerminal + secondsPerChance)
	limit := maxIterativeTableSeconds
	if len(m.Classes) == 1 {
		limit = maxSeconds / 2
	}
	if table.Seconds <= limit && table.Bytes <= maxTableBytes {
		return w
	}
	rates, slots := newApproximateRates(m), 0.0
	for _, s := range m.sources() {
		slots += float64(s.slots)
	}
	w.approximateRates, w.tableSeconds = true, 0
	w.solveSeconds += usualIterations * (slots*rates.typical().Cost(rates.method).Seconds + rates.full.Cost(productform.Schweitzer).Seconds)
	return w
}

func manifoldSeconds(sources []source, order []int) float64 {
	seconds, solves := 0.0, 1.0
	for d, class := range order {
		// A class is solved once for each depth down to its own, and its distributions are added once.
		s, depths := sources[class], float64(d+1)
		once := float64(s.terminals)*secondsPerTerminal + float64(s.slots+1)*(depths+2)*secondsPerRate
		seconds += solves * (depths*once + float64(s.terminals)*secondsPerChance)
		solves *= float64(s.slots + 1)
	}
	return seconds
}

func chainSize(sources []source) (states, moves float64) {
	states, movesPerState := 1.0, 0.0
	for _, s := range sources {
		n := float64(s.terminals)
		states, movesPerState = states*(n+1), movesPerState+2*n/(n+1)
	}
	return states, states * movesPerState
}

func (m Model) chainTooLarge(states, moves float64) error {
	other := Manifold
	if _, err := m.size(Manifold, m.order()); err != nil {
		other = Iterative
	}
	if states > maxChainStates {
		return model.Errorf(model.PastLimit, "method", "exact would need %s, and takes at most %s; use the method %s",
			prose.Count(states, "state"), model.FormatCount(maxChainStates), other)
	}
	return model.Errorf(model.PastLimit, "method", "exact would need %s between %s, and takes at most %s moves; use the method %s",
		prose.Count(moves, "move"), prose.Count(states, "state"), model.FormatCount(maxChainMoves), other)
}

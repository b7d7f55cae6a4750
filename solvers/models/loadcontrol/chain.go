package loadcontrol

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/qbd"
)

// chain is the process over the batch count. Level 1 differs from those above it,
// because the batch job that leaves it is the last.
func (s system) chain() qbd.Chain {
	return qbd.Chain{s.movesAt(0), s.movesAt(1), s.movesAt(2)}
}

func (s system) levelAt(batchJobs int) level {
	if batchJobs == 0 {
		return s.noBatch()
	}
	return s.someBatch()
}

// movesAt returns the blocks of one level. Only a batch job's end leads down, to one phase for each
// terminal count, so G has M + 1 columns where the level has M·L + 1 phases.
func (s system) movesAt(batchJobs int) qbd.Level {
	here, above := s.levelAt(batchJobs), s.someBatch()
	moves := qbd.Level{Phases: here.size()}
	for i := range moves.Phases {
		from := here.phase(i)
		moves.Up.Add(i, above.index(from), s.batchArrival)
		s.terminalMoves(from, batchJobs > 0, func(to phase, rate float64) { moves.Local.Add(i, here.index(to), rate) })
		if batchJobs > 0 && from.run == 0 {
			moves.Down.Add(i, s.levelAt(batchJobs-1).index(s.next(from, batchJobs > 1)), s.batchService)
		}
	}
	return moves
}

// steadyState is the solved chain, with the terminal queue summed over all levels.
type steadyState struct {
	batch    *qbd.Solution
	terminal terminalQueue
}

func (s system) steadyState(ctx context.Context) (steadyState, error) {
	batch, err := qbd.Solve(ctx, s.chain())
	if err != nil {
		return steadyState{}, err
	}
	terminal := make(terminalQueue, s.capacity+1)
	for batchJobs, probabilities := range batch.Boundary {
		terminal.add(s.levelAt(batchJobs), probabilities)
	}
	terminal.add(s.someBatch(), batch.Tail)
	return steadyState{batch, terminal}, nil
}

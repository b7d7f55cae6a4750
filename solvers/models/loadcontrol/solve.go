package loadcontrol

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// Solution is the steady state of a [Model].
type Solution struct {
	Utilization     float64
	Terminal, Batch Queue
	// TerminalLossProbability is the chance that a terminal job finds its queue full.
	TerminalLossProbability float64
	// MaxBatchRate is the batch arrival rate from which the model is unstable.
	MaxBatchRate float64
	// Saturation is nil if its formula does not cover the breakpoints. It covers all that do not decrease.
	Saturation *Saturation
}

// Queue describes one kind of job. Counts include the job in service.
type Queue struct {
	Mean, StandardDeviation float64
	// Distribution has the chance of each count from 0, and Beyond that of all higher counts.
	Distribution []float64
	Beyond       float64
	// Throughput and ResponseTime are those of the jobs that are admitted.
	Throughput, ResponseTime float64
}

const (
	// The batch queue's distribution is listed until a chance of unlisted is left.
	unlisted                 = 1e-12
	fewestListed, mostListed = 20, 2000
)

// Solve returns the steady state. It refuses with [model.Unstable] if the batch queue grows without end.
func Solve(ctx context.Context, m Model) (Solution, error) {
	solution, _, err := solveChain(ctx, m)
	return solution, err
}

// solveChain also returns the chain's steady state, for the worked steps.
func solveChain(ctx context.Context, m Model) (Solution, steadyState, error) {
	if err := validate(m); err != nil {
		return Solution{}, steadyState{}, err
	}
	s := systemOf(m)
	limit, err := s.admit()
	if err != nil {
		return Solution{}, steadyState{}, err
	}
	steady, err := s.steadyState(model.Portion(ctx, 0, 0.9))
	if err != nil {
		return Solution{}, steadyState{}, err
	}
	if err := model.Advance(ctx, 0.9, "Listing the batch queue"); err != nil {
		return Solution{}, steadyState{}, err
	}
	terminal := steady.terminalQueue(s)
	return Solution{
		Utilization: steady.utilization(), Terminal: terminal, Batch: steady.batchQueue(s),
		TerminalLossProbability: steady.terminal.loss(), MaxBatchRate: limit, Saturation: s.saturation(),
	}, steady, nil
}

// utilization sums the busy states, since 1 less the idle chance would cancel at light load.
func (st steadyState) utilization() float64 {
	idle := st.batch.Boundary[0][0]
	busy := linalg.Sum(st.batch.Boundary[0][1:]) + linalg.Sum(st.batch.Boundary[1]) + linalg.Sum(st.batch.Tail)
	return busy / (busy + idle)
}

func (st steadyState) terminalQueue(s system) Queue {
	q := st.terminal
	return Queue{
		Mean: q.mean(), StandardDeviation: q.deviation(), Distribution: q,
		Throughput: s.terminalArrival * q.admitted(), ResponseTime: q.responseTime(s.terminalArrival),
	}
}

func (st steadyState) batchQueue(s system) Queue {
	q := Queue{Mean: st.batch.Mean(), StandardDeviation: math.Sqrt(st.batch.Variance()), Throughput: s.batchArrival}
	q.ResponseTime = q.Mean / s.batchArrival
	q.Distribution, q.Beyond = st.batch.Distribution(unlisted, mostListed)
	if len(q.Distribution) < fewestListed {
		q.Distribution, q.Beyond = st.batch.Distribution(-1, fewestListed)
	}
	return q
}

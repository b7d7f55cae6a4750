package queue

import (
	"cmp"
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/qbd"
)

// The wait that an arrival would have is a fluid level. It falls while the arrival process runs and, after
// an arrival, rises while the crew works towards its next departure. Its density is ν·exp(Kx)·Ψ, where Ψ has
// the chances of the phase in which a rise is undone (Sengupta 1989; Asmussen and Møller 2001).

const maxFluidSeconds = 3

func (s *system) fluidSeconds() float64 {
	phases, _ := s.phaseSizes()
	return qbd.Size{Phases: 2 * int(phases), Targets: int(phases), Load: s.load()}.Seconds()
}

// fluidLevel is the process whose passage down has Ψ in its first rows (Ramaswami 1999).
// Its first phases are rising and the rest falling. changes has the crews' own moves.
func (p phased) fluidLevel(busy qbd.Level) (fluid qbd.Level, changes qbd.Block) {
	width, n := busy.Phases, p.arrivals.Phases()
	fluid.Phases = 2 * width
	out := make([]float64, width)
	for _, move := range busy.Local {
		if move.From/n == move.To/n {
			fluid.Local.Add(width+move.From, width+move.To, move.Rate)
		} else {
			changes.Add(move.From, move.To, move.Rate)
			out[move.From] += move.Rate
		}
	}
	fluid.Up = slices.Clone(changes)
	for _, move := range busy.Down {
		fluid.Local.Add(move.From, width+move.To, move.Rate)
		out[move.From] += move.Rate
	}
	for _, move := range busy.Up {
		fluid.Up.Add(width+move.From, move.To, move.Rate)
	}
	clock := slices.Max(out)
	for i := range width {
		fluid.Up.Add(i, i, clock-out[i])
		fluid.Down.Add(width+i, width+i, clock)
	}
	return fluid, changes
}

// fluidWaits takes a level with all servers busy, and ν: the rates at which arrivals take the last free server.
func (p phased) fluidWaits(ctx context.Context, busy qbd.Level, filling []float64, waitProbability float64) (survival, error) {
	if waitProbability < vanishing {
		return func(float64) float64 { return 0 }, nil
	}
	if p.fluidSeconds() > maxFluidSeconds {
		return nil, markov.ErrOverBudget
	}
	fluid, changes := p.fluidLevel(busy)
	passage, err := fluid.Passage(ctx)
	if err != nil {
		return nil, cmp.Or(ctx.Err(), markov.ErrOverBudget)
	}
	width := busy.Phases
	k, joining, exits := linalg.NewMatrix(width, width), make([]float64, width), make([]float64, width)
	for i := range width {
		for _, move := range busy.Up { // every falling phase is a target, in order
			k.Row(i)[move.To] += passage.G.Row(i)[move.From] * move.Rate
		}
		joining[i] = linalg.Sum(k.Row(i))
		exits[i] = -joining[i]
	}
	for _, move := range changes {
		k.Row(move.From)[move.To] += move.Rate
	}
	for _, move := range busy.Down {
		exits[move.From] += move.Rate
	}
	// Some exits are negative, so this elimination does subtract: it loses the digits of 1/(1 - load).
	factored, ok := linalg.FactorAbsorbing(slices.Clone(k.Data), exits)
	if !ok {
		return nil, markov.ErrOverBudget
	}
	stays := slices.Clone(filling)
	factored.SolveLeft(stays)
	start := make([]float64, width+1)
	for i, total := 0, linalg.Dot(stays, joining); i < width; i++ {
		start[i] = stays[i] * joining[i] / total * waitProbability
	}
	start[width] = 1 - linalg.Unrounded(waitProbability)
	return absorbed(ctx, start, reversed(k, stays, filling))
}

// reversed is K run backward in time, which makes it a chain that ends. stays·K must be -filling.
func reversed(k linalg.Matrix, stays, filling []float64) markov.Chain {
	return markov.Chain{States: k.Rows, Moves: func(moves []markov.Move, from int) []markov.Move {
		if stays[from] == 0 { // never entered
			return appendMove(moves, k.Rows, linalg.Sum(filling)/linalg.Sum(stays))
		}
		for to, stay := range stays {
			if to != from {
				moves = appendMove(moves, to, stay*k.Row(to)[from]/stays[from])
			}
		}
		return appendMove(moves, k.Rows, filling[from]/stays[from])
	}}
}

package queue

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	maxLevelPhases = 3000
	maxPhaseStates = 1_000_000
	maxBytes       = 1.2e9
)

func fitsMatrixGeometric(s *system) bool { return s.unbounded() && s.hasPhases() }

func (s *system) tooManyPhases(phases, states float64) error {
	count := func(n float64) string {
		if n > 1e15 {
			return "over 10^15"
		}
		return model.FormatCount(n)
	}
	return s.pastLimit(count(phases) + " phases with all servers busy and " + count(states) + " states, which is too many")
}

func sizeMatrixGeometric(s *system) (model.Plan, error) {
	phases, states := s.phaseSizes()
	if phases > maxLevelPhases || states > maxPhaseStates {
		return model.Plan{}, s.tooManyPhases(phases, states)
	}
	size := qbd.Size{Phases: int(phases), Targets: int(phases), Boundary: states / phases, Load: s.load()}
	if size.Bytes() > maxBytes {
		return model.Plan{}, s.tooManyPhases(phases, states)
	}
	seconds := size.Seconds() + states*secondsPerPhaseState
	if fluid := s.fluidSeconds(); fluid <= maxFluidSeconds {
		seconds += 2*fluid + s.absorbedSeconds(phases, phases, 0)
	}
	return model.Plan{Size: prose.Count(phases, "phase"), Seconds: seconds}, nil
}

func (p phased) level(n int) qbd.Level {
	level := qbd.Level{Phases: p.width(n)}
	blocks := [...]*qbd.Block{&level.Down, &level.Local, &level.Up}
	for from := range level.Phases {
		p.moves(n, from, func(change, to int, rate float64) { blocks[change+1].Add(from, to, rate) })
	}
	return level
}

func solveMatrixGeometric(ctx context.Context, s *system) (outcome, error) {
	p, servers := s.newPhased(), int(s.servers)
	chain := make(qbd.Chain, servers+2)
	for n := range chain {
		chain[n] = p.level(n)
	}
	steady, err := qbd.Solve(model.Portion(ctx, 0, 0.9), chain)
	if err != nil {
		return outcome{}, err
	}
	joining := chain[servers].Up
	waitProbability := (joining.Flow(steady.Boundary[servers]) + joining.Flow(steady.Tail)) / s.rate
	o := s.lossless(waitProbability, linalg.Sum(steady.TailHeight))
	o.explain = func(w *working) { w.matrixGeometric(p, chain, steady) }
	o.jobs = func() counts {
		const work = 100_000_000
		chances, _ := steady.Distribution(unlisted, servers+2+min(maxListedTail, work/(p.width(servers)*p.width(servers))))
		return counts{chances: chances}
	}
	o.waits = func(ctx context.Context) (survival, error) {
		filling := make([]float64, p.width(servers))
		for _, move := range chain[servers-1].Up {
			filling[move.To] += steady.Boundary[servers-1][move.From] * move.Rate
		}
		return p.fluidWaits(model.Portion(ctx, 0.9, 1), chain[servers+1], filling, waitProbability)
	}
	return o, nil
}

package catalog

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/study"
)

// CanSimulate returns the reason, if any, why the model cannot be simulated. The simulator takes any law anywhere.
func (p *Problem) CanSimulate() (err error) {
	defer contain(&err)
	_, err = p.instance.simulate(sim.New(0, 0))
	return locate(p.file, err)
}

// Simulation reads the file's "simulation", and sets it up.
func (p *Problem) Simulation(ctx context.Context) (*study.Simulation, error) {
	if err := p.CanSimulate(); err != nil {
		return nil, err
	}
	simulation, err := p.subject().Simulation(ctx)
	return simulation, locate(p.file, err)
}

// Replicate carries out one run of a [study.Simulation]. It may be called from several goroutines at once.
func (p *Problem) Replicate(ctx context.Context, run study.Run) (outcome study.Replication, err error) {
	defer contain(&err)
	engine := sim.New(uint64(run.Seed), uint64(run.Stream))
	measure, err := p.instance.simulate(engine)
	if err == nil {
		outcome.Halfway, outcome.Whole, err = engine.Replicate(ctx, measure, run.Events)
	}
	return outcome, locate(p.file, err)
}

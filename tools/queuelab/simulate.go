package main

import (
	"cmp"
	"context"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

type simulateCommand struct {
	input
	Seed      string `placeholder:"N" help:"The same seed gives the same run. The default is 1."`
	Precision string `placeholder:"P" help:"The half-width wanted, relative to each estimate. The default is 5%."`
	Budget    string `placeholder:"EVENTS" help:"The most events to simulate. The default is 4e7."`
	output
}

// Run simulates the model and prints the estimates.
func (c *simulateCommand) Run(ctx context.Context, std streams) error {
	file, err := c.load(std.in)
	if err != nil {
		return err
	}
	file = override(override(override(file, "simulation.seed", c.Seed), "simulation.precision", c.Precision), "simulation.budget", c.Budget)
	problem, err := catalog.Open(file)
	if err != nil {
		return c.File.refuse(err)
	}
	result, err := watched(ctx, std.err, func(ctx context.Context) (model.Result, error) { return simulate(ctx, problem, file) })
	if err != nil {
		return c.File.refuse(err)
	}
	return c.printReport(std, titleOf(file, problem.Description), result)
}

func simulate(ctx context.Context, problem *catalog.Problem, file *modelfile.Node) (model.Result, error) {
	simulation, err := problem.Simulation(ctx)
	if err != nil {
		return model.Result{}, err
	}
	for runs := simulation.Next(); runs != nil; runs = simulation.Next() {
		outcomes, faults := make([]study.Replication, len(runs)), make([]error, len(runs))
		err := inParallel(ctx, len(runs), func(ended int) model.Progress { return simulation.Progress(runs, ended) },
			func(ctx context.Context, i int) { outcomes[i], faults[i] = problem.Replicate(ctx, runs[i]) })
		if err := cmp.Or(err, cmp.Or(faults...)); err != nil {
			return model.Result{}, err
		}
		simulation.Add(problem.Description, runs, outcomes)
	}
	return simulation.Result(problem.Description, file), nil
}

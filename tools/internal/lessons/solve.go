package lessons

import (
	"context"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

// solver remembers results, since a lesson quotes several numbers of each.
type solver map[question]model.Result

type question struct {
	file      string
	simulated bool
}

func (s solver) result(ctx context.Context, file *modelfile.Node, simulated bool) (result model.Result, err error) {
	asked := question{string(file.JSON()), simulated}
	if result, known := s[asked]; known {
		return result, nil
	}
	problem, err := catalog.Open(file)
	if err != nil {
		return result, err
	}
	if simulated {
		result, err = simulate(ctx, problem, file)
	} else {
		result, err = problem.Solve(ctx)
	}
	if err == nil {
		s[asked] = result
	}
	return result, err
}

func simulate(ctx context.Context, problem *catalog.Problem, file *modelfile.Node) (model.Result, error) {
	simulation, err := problem.Simulation(ctx)
	if err != nil {
		return model.Result{}, err
	}
	for runs := simulation.Next(); runs != nil; runs = simulation.Next() {
		outcomes := make([]study.Replication, len(runs))
		for i, run := range runs {
			if outcomes[i], err = problem.Replicate(ctx, run); err != nil {
				return model.Result{}, err
			}
		}
		simulation.Add(problem.Description, runs, outcomes)
	}
	return simulation.Result(problem.Description, file), nil
}

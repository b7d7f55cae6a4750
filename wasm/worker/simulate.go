package worker

import (
	"context"
	"maps"
	"strings"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// simulate sets the file's simulation up or, given a run of it, carries that out.
func simulate(ctx context.Context, file *modelfile.Node, run *study.Run) protocol.Reply {
	problem, err := catalog.Open(file)
	if err != nil {
		return refusal(err)
	}
	reply := protocol.Reply{Done: true}
	if run != nil {
		var outcome study.Replication
		if outcome, err = problem.Replicate(ctx, *run); err == nil {
			reply.Replication = &study.Replication{Halfway: withoutDistributions(outcome.Halfway), Whole: withoutDistributions(outcome.Whole)}
		}
	} else {
		reply.Simulation, err = problem.Simulation(ctx)
	}
	reply.Errors = model.Errors(err)
	return reply
}

// withoutDistributions drops what the page does not show, and an unstable run makes huge.
func withoutDistributions(metrics model.Metrics) model.Metrics {
	maps.DeleteFunc(metrics, func(name string, _ any) bool {
		return strings.HasSuffix(name, "_distribution") && name != "stationary_distribution"
	})
	return metrics
}

package worker

import (
	"context"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// sweep lays out the file's sweep or, given that, solves a part of it.
func sweep(ctx context.Context, file *modelfile.Node, request protocol.Request) protocol.Reply {
	subject, err := catalog.Study(file)
	if err != nil {
		return refusal(err)
	}
	if request.Sweep == nil {
		laidOut, err := subject.Sweep()
		if err != nil {
			return refusal(err)
		}
		return protocol.Reply{Done: true, Sweep: &laidOut, Plan: new(subject.PlanSweep(laidOut))}
	}
	reply := protocol.Reply{Done: true}
	for i := request.From; i < request.To; i++ {
		point := subject.SolvePoint(ctx, *request.Sweep, i)
		if point.Result != nil {
			point.Result.Metrics = study.Brief(point.Result.Metrics)
		}
		reply.Points = append(reply.Points, point)
	}
	return reply
}

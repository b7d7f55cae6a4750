package worker

import (
	"context"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// solve runs the model's solver or its optimizer.
func solve(ctx context.Context, file *modelfile.Node, request protocol.Request, send func(protocol.Reply)) protocol.Reply {
	open := catalog.Open
	if request.Task == protocol.Optimize {
		open = catalog.OpenOptimizer
	}
	problem, err := open(file)
	if err != nil {
		return refusal(err)
	}
	problem.WithSteps = request.Task == protocol.Steps
	reply := carryOut(ctx, problem, protocol.Reply{Diagram: new(problem.Diagram(nil)), Notes: problem.FieldNotes}, request.Budget, send)
	if reply.Result != nil {
		reply.Diagram, reply.Result.Metrics = new(problem.Diagram(reply.Result.Metrics)), study.Brief(reply.Result.Metrics)
	}
	reply.Simulable = len(reply.Errors) > 0 && reply.Errors[0].Kind != model.Unstable && problem.CanSimulate() == nil
	return reply
}

// question runs a goal or a comparison.
func question(ctx context.Context, file *modelfile.Node, request protocol.Request, send func(protocol.Reply)) protocol.Reply {
	subject, err := catalog.Study(file)
	if err != nil {
		return refusal(err)
	}
	open := subject.Comparison
	if request.Task == protocol.Goal {
		open = subject.Goal
	}
	job, err := open()
	if err != nil {
		return refusal(err)
	}
	return carryOut(ctx, job, protocol.Reply{}, request.Budget, send)
}

// carryOut plans a job, and does it if it is within the budget. It adds to what reply has already.
func carryOut(ctx context.Context, job study.Job, reply protocol.Reply, budget float64, send func(protocol.Reply)) protocol.Reply {
	plan, err := job.Plan()
	if err == nil {
		reply.Plan = &plan
	}
	if err == nil && (budget == 0 || plan.Seconds <= budget) {
		if plan.Seconds > noticeable {
			send(reply)
		}
		var result model.Result
		if result, err = job.Report(ctx); err == nil {
			reply.Result = &result
		}
	}
	reply.Done, reply.Errors = true, model.Errors(err)
	return reply
}

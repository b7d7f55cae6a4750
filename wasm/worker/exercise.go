package worker

import (
	"cmp"
	"context"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// exercise solves a student's variant with its steps, and any class's variants with their key.
func exercise(ctx context.Context, file *modelfile.Node, request protocol.Request) protocol.Reply {
	subject, err := catalog.Study(file)
	if err != nil {
		return refusal(err)
	}
	ctx, overspend := context.WithCancel(ctx)
	defer overspend()
	spending := &meter{budget: request.Budget, overspend: overspend}
	subject.Open = spending.open
	setup, err := subject.Exercise()
	if err != nil {
		return refusal(err)
	}
	asked := cmp.Or(request.Exercise, &protocol.ExerciseRequest{})
	seeds := asked.Class
	if len(seeds) == 0 {
		seeds = []string{asked.Seed}
	}
	plan, err := setup.Plan(seeds...)
	reply := protocol.Reply{Done: true, Plan: &plan, Exercise: &protocol.ExerciseReply{Setup: setup}}
	if err == nil && (request.Budget == 0 || plan.Seconds <= request.Budget) {
		reply.Result, err = solveExercise(ctx, reply.Exercise, *asked, spending)
	}
	if ctx.Err() != nil {
		plan.Seconds = max(plan.Seconds, spending.spent)
		return protocol.Reply{Done: true, Plan: &plan, Exercise: &protocol.ExerciseReply{Setup: setup}}
	}
	reply.Errors = model.Errors(err)
	return reply
}

// solveExercise fills in the reply, and returns the worked solution of its one variant.
func solveExercise(ctx context.Context, reply *protocol.ExerciseReply, asked protocol.ExerciseRequest, spending *meter) (*model.Result, error) {
	class, err := reply.Setup.Variants(ctx, asked.Class...)
	if err != nil {
		return nil, err
	}
	variant, err := reply.Setup.Practice(ctx, asked.Seed)
	if err != nil {
		return nil, err
	}
	problem, err := catalog.Open(variant.File)
	if err != nil {
		return nil, err
	}
	problem.WithSteps = true
	result, err := metered{problem, spending}.Solve(ctx)
	if err != nil {
		return nil, err
	}
	result.Metrics, reply.Sheet = study.Brief(result.Metrics), new(sheetOf(variant))
	for _, v := range class {
		reply.Class = append(reply.Class, sheetOf(v))
	}
	if len(class) > 0 {
		reply.Key = new(reply.Setup.Key(class))
	}
	return &result, nil
}

func sheetOf(variant study.Variant) protocol.Sheet {
	sheet := protocol.Sheet{Variant: variant}
	if problem, err := catalog.Open(variant.File); err == nil {
		sheet.Diagram = problem.Diagram(nil)
	}
	return sheet
}

// meter holds all of an exercise's solves to one budget. No plan can foresee how many draws will be needed.
type meter struct {
	budget, spent float64
	overspend     func()
}

func (m *meter) open(file *modelfile.Node) (study.Job, error) {
	problem, err := catalog.Open(file)
	return metered{problem, m}, err
}

type metered struct {
	*catalog.Problem
	meter *meter
}

func (job metered) Solve(ctx context.Context) (model.Result, error) {
	plan, err := job.Plan()
	if err != nil {
		return model.Result{}, err
	}
	if job.meter.spent += plan.Seconds; job.meter.budget > 0 && job.meter.spent > job.meter.budget {
		job.meter.overspend()
		return model.Result{}, context.Canceled
	}
	return job.Problem.Solve(ctx)
}

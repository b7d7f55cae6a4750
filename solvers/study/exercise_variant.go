package study

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

const (
	// A seed has mostDraws attempts. Only mostSolves of them may get as far as a solve, which can be slow.
	mostDraws  = 200
	mostSolves = 20
	mostSeeds  = 2000
)

// Variant is one student's exercise, with its answers.
type Variant struct {
	Seed string `json:"seed"`
	// Givens has all the inputs in words, and Drawn the values of the randomised ones.
	Givens   []Given   `json:"givens"`
	Drawn    []float64 `json:"drawn"`
	Answers  []Answer  `json:"answers"`
	TimeUnit string    `json:"time_unit,omitempty"`
	Warnings []string  `json:"warnings,omitempty"`
	// File is the variant as a model file.
	File *modelfile.Node `json:"-"`
}

// Plan sizes the work of solving the seeds' variants, if the first draw that can be planned has an answer.
func (e *Exercise) Plan(seeds ...string) (model.Plan, error) {
	if len(seeds) > mostSeeds {
		return model.Plan{}, model.Errorf(model.PastLimit, "", "there are %s, and at most %s are taken at once; split the list", prose.Count(len(seeds), "seed"), model.FormatCount(mostSeeds))
	}
	total := model.Plan{Size: prose.Count(len(seeds), "variant")}
	if len(e.Ask) == 0 {
		seeds = append(slices.Clip(seeds), "")
	}
	for _, seed := range seeds {
		err := e.firstDraw(seed, func(_ Variant, plan model.Plan) (bool, error) {
			total.Method, total.Seconds = plan.Method, total.Seconds+plan.Seconds
			return true, nil
		})
		if err != nil {
			return model.Plan{}, err
		}
	}
	return total, nil
}

// Variants solves each seed's variant. The same seed always gives the same one.
func (e *Exercise) Variants(ctx context.Context, seeds ...string) ([]Variant, error) {
	variants := make([]Variant, len(seeds))
	for i, seed := range seeds {
		err := model.Advance(ctx, float64(i)/float64(len(seeds)), "solving the variants")
		if err == nil {
			variants[i], _, err = e.variant(ctx, seed)
		}
		if err != nil {
			return nil, err
		}
	}
	return variants, nil
}

func (e *Exercise) variant(ctx context.Context, seed string) (Variant, model.Metrics, error) {
	if len(e.Ask) == 0 { // the empty seed settles it, so that all students are asked the same
		_, metrics, err := e.solved(ctx, "")
		if err != nil {
			return Variant{}, nil, err
		}
		e.Ask = e.subject.likelyResults(metrics)
	}
	return e.solved(ctx, seed)
}

// solved returns the first of a seed's draws that has a number for every result that is asked for.
func (e *Exercise) solved(ctx context.Context, seed string) (found Variant, metrics model.Metrics, err error) {
	s := e.subject
	err = e.firstDraw(seed, func(v Variant, _ model.Plan) (bool, error) {
		result, err := s.solve(ctx, v.File)
		if err != nil {
			return ctx.Err() != nil, err
		}
		for _, path := range e.Ask {
			output, _ := OutputAt(s.Model, v.File, path)
			value := output.Of(result.Metrics)
			if math.IsNaN(value) || math.IsInf(value, 0) {
				return false, model.Errorf(model.Invalid, "exercise.ask", "%s has no finite value in this model; ask for another result", modelfile.Quote(path))
			}
			v.Answers = append(v.Answers, Answer{Path: path, Label: output.Label, Meaning: output.Metric.Meaning, Unit: output.Metric.Unit, Value: value})
		}
		v.TimeUnit, v.Warnings, v.Givens = result.TimeUnit, result.Warnings, givens(s.Model, v.File, result.TimeUnit)
		found, metrics = v, result.Metrics
		return true, nil
	})
	return found, metrics, err
}

// firstDraw offers try each of a seed's draws that can be planned, until it is done.
func (e *Exercise) firstDraw(seed string, try func(Variant, model.Plan) (done bool, err error)) (err error) {
	fixed := !slices.ContainsFunc(e.grids, func(g drawGrid) bool { return g.count() > 1 })
	attempt := 0
	for solves := 0; attempt < mostDraws && solves < mostSolves; attempt++ {
		file, drawn := e.draw(seed, attempt)
		var plan model.Plan
		done := false
		if plan, err = e.subject.plan(file); err == nil {
			done, err = try(Variant{Seed: seed, Drawn: drawn, File: file}, plan)
			solves++
		}
		if done || fixed {
			return err
		}
	}
	last := model.Errors(err)[0]
	if last.Path == "exercise.ask" {
		return err
	}
	return model.Errorf(last.Kind, "exercise.randomize", "gave no variant with an answer in %d draws for the seed %s; change the ranges. The last was refused: %s",
		attempt, modelfile.Quote(seed), strings.TrimPrefix(last.Path+": "+last.Message, ": "))
}

package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// goal asks for the smallest or largest value of an input at which an output meets a target.
type goal struct {
	Subject
	input           Input
	output          Output
	largest, atMost bool
	target          float64
	// from and to are NaN where the search may choose.
	from, to float64
}

// Goal reads the file's "goal". The job's result has the metrics "value" and "achieved", and an edit that sets the input.
func (s Subject) Goal() (Job, error) {
	var options struct {
		Find    string `json:"find"`
		Path    string `json:"path"`
		Metric  string `json:"metric"`
		AtMost  string `json:"at_most"`
		AtLeast string `json:"at_least"`
		From    string `json:"from"`
		To      string `json:"to"`
	}
	if err := s.read(modelfile.GoalKey, &options); err != nil {
		return nil, err
	}
	input, inputFault := s.input("goal.path", options.Path)
	output, outputFault := s.output("goal.metric", options.Metric)
	err := errors.Join(inputFault, outputFault)
	switch {
	case err != nil:
		return nil, err
	case options.AtMost+options.AtLeast == "":
		return nil, model.Errorf(model.Invalid, "goal.at_most", "is missing; give the target as at_most or at_least")
	case options.AtMost != "" && options.AtLeast != "":
		return nil, model.Errorf(model.Invalid, "goal.at_least", `contradicts "at_most"; give only one of the two`)
	}
	read := func(key, text string, unit model.Unit) float64 {
		if text == "" {
			return math.NaN()
		}
		x, fault := s.quantity("goal."+key, text, unit)
		if fault == nil && (math.IsInf(x, 0) || isFraction(unit) && x > 1) {
			fault = model.Errorf(model.Invalid, "goal."+key, "%s is too large; a share lies between 0 and 1, or is written as in 80%%, and any value is finite", text)
		}
		err = errors.Join(err, fault)
		return x
	}
	g := goal{Subject: s, input: input, output: output, largest: options.Find == "largest" || options.Find+options.Path == "", atMost: options.AtMost != ""}
	g.from, g.to = read("from", options.From, input.Field.Unit), read("to", options.To, input.Field.Unit)
	if g.target = read("at_least", options.AtLeast, output.Metric.Unit); g.atMost {
		g.target = read("at_most", options.AtMost, output.Metric.Unit)
	}
	if g.from >= g.to {
		return nil, model.Errorf(model.Invalid, "goal.to", "must be above from, which is %s", plain(g.from))
	}
	return reportsAlways{g.plan, g.seek}, err
}

func (g goal) plan() (model.Plan, error) {
	plan, err := g.Subject.plan(g.File)
	if err != nil && !isUnstable(err) && model.Errors(err)[0].Kind != model.PastLimit {
		return plan, err
	}
	seconds := usualSolves * plan.Seconds
	if !math.IsNaN(g.from) || !math.IsNaN(g.to) { // by itself the search keeps to quick solves, but it goes wherever it is told
		seconds = max(seconds, (&seeker{goal: g}).scanSeconds())
	}
	return model.Plan{Method: cmp.Or(plan.Method, "search"), Size: fmt.Sprintf("about %d solves", usualSolves), Seconds: seconds}, nil
}

func (g goal) seek(ctx context.Context) (model.Result, error) {
	s := &seeker{goal: g, ctx: ctx}
	answer, met := s.search()
	switch {
	case ctx.Err() != nil:
		return model.Result{}, ctx.Err()
	case !met:
		return model.Result{}, s.whyNot()
	}
	result := model.Result{
		Model: g.Model.Name, Method: answer.result.Method, Exact: answer.result.Exact, TimeUnit: g.TimeUnit,
		Metrics: model.Metrics{"value": answer.x, "achieved": answer.y}, Warnings: append(s.warnings(answer), answer.result.Warnings...),
		Report: &model.Report{
			Summary: fmt.Sprintf("“%s” %s %s if “%s” is to be %s. That result is then %s.",
				g.input.Label, g.extreme(), g.showInput(answer.x), g.output.Label, g.bound(), g.showOutput(answer.y)),
			Charts: []model.Chart{s.chart(answer)},
			Tables: []model.Table{{
				Title:   "The answer",
				Columns: []model.Column{{Label: g.input.Label, Unit: g.input.Unit()}, {Label: g.output.Label, Unit: g.output.Metric.Unit}},
				Rows:    [][]model.Cell{{model.NumberCell(answer.x), model.NumberCell(answer.y)}},
			}},
		},
	}
	if answer.x != g.input.Value {
		result.Edits = g.edits(answer.x)
	}
	return result, nil
}

// edits replaces all that setting the input touches.
func (g goal) edits(x float64) []model.Edit {
	path := g.input.Path
	if g.input.Field.SumsToOne {
		path, _, _ = strings.Cut(path, ".")
	} else if g.input.Field.Reciprocal != "" {
		path, _ = modelfile.SplitPath(path)
	}
	return []model.Edit{{Path: path, Value: string(g.input.Set(g.File, x).At(path).JSON())}}
}

package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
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
		if fault == nil && (math.IsInf(x, 0) || (unit == model.Share || unit == model.Probability) && x > 1) {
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
			Summary: fmt.Sprintf("The %s value of “%s” at which “%s” is %s: %s. There it is %s.",
				g.extreme(), g.input.Label, g.output.Label, g.bound(), g.showInput(answer.x), g.showOutput(answer.y)),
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

func (g goal) extreme() string {
	if g.largest {
		return "largest"
	}
	return "smallest"
}

func (g goal) bound() string {
	if g.atMost {
		return "at most " + g.showOutput(g.target)
	}
	return "at least " + g.showOutput(g.target)
}

func (g goal) showInput(x float64) string  { return g.input.Unit().Format(x, g.TimeUnit) }
func (g goal) showOutput(y float64) string { return g.output.Metric.Unit.Format(y, g.TimeUnit) }

func (s *seeker) whyNot() error {
	solved := s.solved()
	span := fmt.Sprintf("from %s to %s", s.showInput(s.trials[0].x), s.showInput(s.trials[len(s.trials)-1].x))
	switch refused := slices.IndexFunc(s.trials, func(t trial) bool { return t.err == nil }) < 0; {
	case refused:
		return model.Errorf(model.NoAnswer, "goal", "the target cannot be met: the model has no answer with “%s” %s (%s)", s.input.Label, span, model.Errors(s.trials[0].err)[0].Message)
	case len(solved) == 0:
		return model.Errorf(model.Invalid, "goal.metric", "is not given for this model and method; choose another result")
	}
	best := s.closest()
	return model.Errorf(model.NoAnswer, "goal", "the target cannot be met with “%s” %s. The closest is %s, at %s; relax the target, or change another input",
		s.input.Label, span, s.showOutput(best.y), s.showInput(best.x))
}

func (s *seeker) warnings(answer trial) []string {
	warnings := []string{}
	if turn, found := s.turn(); found {
		warnings = append(warnings, fmt.Sprintf("“%s” is not monotone in this input: it turns near %s. So not every value past the answer meets the target, "+
			"and a narrow range that does could have been missed.", s.output.Label, s.showInput(turn)))
	}
	switch beyond, inside := s.beyond(answer); {
	case !inside:
		warnings = append(warnings, fmt.Sprintf("The target is met at the very end of the range searched. Did you mean the other of smallest and largest? "+
			"If not, set from and to to search past %s.", s.showInput(answer.x)))
	case isUnstable(beyond.err):
		warnings = append(warnings, "The answer is set by the stability limit, and not by the target.")
	case beyond.err != nil:
		warnings = append(warnings, "Just past the answer the model cannot be solved, so the target may be met there too: "+model.Errors(beyond.err)[0].Message+".")
	}
	return warnings
}

// chart shows the trials near the answer.
func (s *seeker) chart(answer trial) model.Chart {
	curve := model.Series{Name: s.output.Label, Style: model.Line}
	for _, t := range s.trials {
		near := t.x >= answer.x/3 && t.x <= 3*answer.x || s.input.IsWhole() && math.Abs(t.x-answer.x) <= 8
		if near && !(math.Abs(t.y) > 10*max(math.Abs(s.target), math.Abs(answer.y))) {
			curve.X, curve.Y = append(curve.X, t.x), append(curve.Y, t.y)
		}
	}
	target := model.Series{Name: "Target", Style: model.Dashed, X: model.Numbers{curve.X[0], curve.X[len(curve.X)-1]}, Y: model.Numbers{s.target, s.target}}
	return model.Chart{
		Title: "Near the answer", X: s.input.axis(), Y: s.output.axis(), Series: []model.Series{curve, target},
		Markers: []model.Marker{{Label: "answer", X: answer.x}},
	}
}

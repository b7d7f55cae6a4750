package study

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// effect is an output's elasticity in an input: the relative change of the one over that of the other.
type effect struct {
	input      Input
	elasticity float64
}

func (s Subject) sensitivity(metric string) (Job, error) {
	output, err := s.output("compare.metric", metric)
	inputs := slices.DeleteFunc(Inputs(s.Model, s.File), func(in Input) bool { return in.Value != in.Typical() })
	plan := func() (model.Plan, error) {
		plan, err := s.plan(s.File)
		plan.Size, plan.Seconds = prose.Count(len(inputs), "input"), plan.Seconds*float64(2*len(inputs)+1)
		return plan, err
	}
	return reportsAlways{plan, func(ctx context.Context) (model.Result, error) { return s.effects(ctx, inputs, output) }}, err
}

func (s Subject) effects(ctx context.Context, inputs []Input, output Output) (model.Result, error) {
	result, err := s.solve(ctx, s.File)
	if err != nil {
		return result, err
	}
	base := output.Of(result.Metrics)
	if !(math.Abs(base) > 0) || math.IsInf(base, 0) {
		return result, model.Errorf(model.Invalid, "compare.metric", "is %s here, so it has no relative change; choose another result", model.Format(base))
	}
	var effects []effect
	var fixed []string
	result.Metrics = model.Metrics{}
	for i, input := range inputs {
		if err := model.Advance(ctx, float64(i)/float64(len(inputs)), "Changing each input"); err != nil {
			return result, err
		}
		if elasticity := s.elasticity(ctx, input, output, base); math.IsNaN(elasticity) {
			fixed = append(fixed, "“"+input.Label+"”")
		} else {
			effects, result.Metrics[input.Path] = append(effects, effect{input, elasticity}), elasticity
		}
	}
	if fixed != nil {
		result.Warnings = append(result.Warnings, "These inputs cannot change alone, so they are left out: "+prose.List(fixed)+".")
	}
	slices.SortStableFunc(effects, func(a, b effect) int { return cmp.Compare(math.Abs(b.elasticity), math.Abs(a.elasticity)) })
	result.Report = effectReport(effects, output, s.TimeUnit)
	return result, ctx.Err()
}

// elasticity takes a central difference, or a one-sided one at a bound. A whole number rises by 1 if it can.
func (s Subject) elasticity(ctx context.Context, input Input, output Output, base float64) float64 {
	const step, noise = 1e-6, 1e-7
	slope := func(change float64) float64 {
		result, _ := s.solve(ctx, input.Set(s.File, input.Value+change)) // no answer gives NaN
		return (output.Of(result.Metrics)/base - 1) / (change / input.Value)
	}
	change := step * input.Value
	if input.IsWhole() {
		change = 1
	}
	elasticity := slope(change)
	if math.IsNaN(elasticity) {
		elasticity = slope(-change)
	} else if !input.IsWhole() {
		if down := slope(-change); !math.IsNaN(down) {
			elasticity = (elasticity + down) / 2
		}
	}
	if math.Abs(elasticity) < noise {
		return 0
	}
	return elasticity
}

func effectReport(effects []effect, output Output, timeUnit string) *model.Report {
	const mostBars = 15
	table := model.Table{
		Title: "The effect of each input", Columns: []model.Column{{Label: "Input"}, {Label: "Value"}, {Label: "Elasticity"}},
		Note: "The percentage change in the result for a 1% rise in the input, taken from a very small rise. A whole number is raised by 1.",
	}
	chart := model.Chart{Title: output.Label + ": the effect of each input", X: model.Axis{Label: "Input"}, Y: model.Axis{Label: "% change for a 1% rise"}, Series: []model.Series{{Name: "Elasticity", Style: model.Bars}}}
	for i, e := range effects {
		table.Rows = append(table.Rows, []model.Cell{model.TextCell(e.input.Label), model.NumberCell(e.input.Value).In(e.input.Unit()), model.NumberCell(e.elasticity)})
		if i < mostBars {
			chart.Categories, chart.Series[0].Y = append(chart.Categories, e.input.Label), append(chart.Series[0].Y, e.elasticity)
		}
	}
	if len(effects) == 0 {
		return &model.Report{Summary: "No input of this model can change alone.", Tables: []model.Table{table}}
	}
	first := effects[0]
	summary := fmt.Sprintf("“%s” is most sensitive to “%s”, now %s: it changes by %s%% for a 1%% rise.",
		output.Label, first.input.Label, first.input.Unit().Format(first.input.Value, timeUnit), model.Format(first.elasticity))
	return &model.Report{Summary: summary, Tables: []model.Table{table}, Charts: []model.Chart{chart}}
}

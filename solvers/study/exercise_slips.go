package study

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// Slip is the value that a usual mistake leads to.
type Slip struct {
	Value float64 `json:"value"`
	Hint  string  `json:"hint"`
}

// Practice returns a seed's variant with the slips that [Answer.Check] gives hints for.
func (e *Exercise) Practice(ctx context.Context, seed string) (Variant, error) {
	v, metrics, err := e.variant(ctx, seed)
	if err != nil {
		return Variant{}, err
	}
	s := e.subject
	s.File = v.File
	outputs, misread := Outputs(s.Model, s.File, metrics), s.misreadings(ctx)
	for i := range v.Answers {
		a := &v.Answers[i]
		asked, _ := OutputAt(s.Model, s.File, a.Path)
		others := slices.DeleteFunc(slices.Clone(outputs), func(other Output) bool { return !asked.resembles(other) })
		// The likeliest slip comes first, since two may give the same value.
		for _, other := range others {
			a.addSlip(other.Of(metrics), serviceHint(asked.Metric.Name, other.Metric.Name))
		}
		switch {
		case a.Unit == model.Time:
			a.addSlip(1/a.Value, "That is a rate, and a mean time is asked for. One is the reciprocal of the other.")
		case a.Unit == model.Rate:
			a.addSlip(1/a.Value, "That is a mean time, and a rate is asked for. One is the reciprocal of the other.")
		case isFraction(a.Unit):
			a.addSlip(1-a.Value, "That is the complement: the chance that this does not hold.")
		}
		for _, m := range misread {
			// A share near 0 or 1 comes of many a mistake, and of a guess.
			if x := asked.Of(m.metrics); !isFraction(a.Unit) || x > 0.01 && x < 0.95 {
				a.addSlip(x, "That comes of mixing up a rate and a mean. Look again at “"+m.label+"”.")
			}
		}
		for _, other := range others {
			a.addSlip(other.Of(metrics), "That matches another result, “"+other.Label+"”. Read again what is asked for.")
		}
	}
	return v, ctx.Err()
}

func (a *Answer) addSlip(value float64, hint string) {
	if hint != "" && !math.IsNaN(value) && !math.IsInf(value, 0) {
		a.Slips = append(a.Slips, Slip{value, hint})
	}
}

// resembles reports whether other might be taken for o. Allowing every result would match many a wrong answer by chance.
func (o Output) resembles(other Output) bool {
	sameUnit := o.Metric.Unit == other.Metric.Unit || isFraction(o.Metric.Unit) && isFraction(other.Metric.Unit)
	related := o.Metric.Name == other.Metric.Name || len(other.index) == 0 || len(o.index) == 0 && len(other.index) == 1 || slices.Equal(o.index, other.index)
	return o.Path != other.Path && sameUnit && related
}

// serviceHint returns the hint for two metrics of which just one counts the service, and otherwise "".
func serviceHint(asked, given string) string {
	for _, pair := range [][4]string{
		{"waiting_time", "response_time", "That is the response time, which includes the service. Only the wait is asked for.", "That is only the wait. The response time includes the service too."},
		{"waiting_mean", "jobs_mean", "That counts the jobs in service too. Only those that wait are asked for.", "That counts only the jobs that wait. Add those in service."},
	} {
		switch {
		case strings.Replace(asked, pair[0], pair[1], 1) == given && asked != given:
			return pair[2]
		case strings.Replace(asked, pair[1], pair[0], 1) == given && asked != given:
			return pair[3]
		}
	}
	return ""
}

// misreading is the results that follow from taking one input's rate for its mean, or the reverse.
type misreading struct {
	label   string
	metrics model.Metrics
}

// misreadings tries the first few laws, where a solve is quick.
func (s Subject) misreadings(ctx context.Context) (all []misreading) {
	const most, quick = 4, 0.02
	laws := slices.DeleteFunc(Inputs(s.Model, s.File), func(in Input) bool { return in.Field.Reciprocal == "" })
	for _, input := range laws[:min(len(laws), most)] {
		file := input.Set(s.File, 1/input.Value)
		if plan, err := s.plan(file); err != nil || plan.Seconds > quick {
			continue
		}
		if result, err := s.solve(ctx, file); err == nil {
			all = append(all, misreading{input.Label, result.Metrics})
		}
	}
	return all
}

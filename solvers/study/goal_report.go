package study

import (
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
)

func (g goal) extreme() string {
	if g.largest {
		return "can be at most"
	}
	return "must be at least"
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
		other := "largest"
		if s.largest {
			other = "smallest"
		}
		warnings = append(warnings, fmt.Sprintf("The target is met at the very end of the range searched. Did you mean the %s value? If not, widen the range past %s.",
			other, s.showInput(answer.x)))
	case isUnstable(beyond.err):
		warnings = append(warnings, "The answer is set by the stability limit, and not by the target.")
	case beyond.err != nil:
		warnings = append(warnings, "Just past the answer the model cannot be solved, so the target may be met there too: "+model.Errors(beyond.err)[0].Message+".")
	}
	return warnings
}

// chart shows the trials near the answer that have a value.
func (s *seeker) chart(answer trial) model.Chart {
	curve := model.Series{Name: s.output.Label, Style: model.Line}
	for _, t := range s.trials {
		near := t.x == answer.x || t.x/answer.x >= 1.0/3 && t.x/answer.x <= 3 || s.input.IsWhole() && math.Abs(t.x-answer.x) <= 8
		if near && math.Abs(t.y) <= 10*max(math.Abs(s.target), math.Abs(answer.y)) {
			curve.X, curve.Y = append(curve.X, t.x), append(curve.Y, t.y)
		}
	}
	target := model.Series{Name: "Target", Style: model.Dashed, X: model.Numbers{curve.X[0], curve.X[len(curve.X)-1]}, Y: model.Numbers{s.target, s.target}}
	return model.Chart{
		Title: "Near the answer", X: s.input.axis(), Y: s.output.axis(), Series: []model.Series{curve, target},
		Markers: []model.Marker{{Label: "answer", X: answer.x}},
	}
}

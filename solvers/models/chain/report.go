package chain

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// reporter puts a solution into words, tables and charts.
type reporter struct {
	*analysis
	s        Solution
	times    []float64
	timeUnit string
}

func (r reporter) report(ctx context.Context) (*model.Report, error) {
	report := &model.Report{
		Summary: strings.Join(slices.Concat(r.structure(), r.periodicity(), r.targetSentences()), " "),
		Tables:  r.tables(),
		Charts:  []model.Chart{r.longRunChart()},
	}
	course, drawn, err := r.courseChart(ctx)
	if drawn {
		report.Charts = append(report.Charts, course)
	} else {
		report.Charts[0].Note += " The chain is too large to chart over time as well. Give times to get its transient distribution."
	}
	report.Charts[0].Note = strings.TrimSpace(report.Charts[0].Note)
	return report, err
}

func (r reporter) structure() []string {
	if len(r.Classes) == 1 {
		top := r.likeliest(1)[0]
		return []string{fmt.Sprintf("Every state leads to every other, so the chain is irreducible and has one stationary distribution. "+
			"It spends the most time, %[2]s, in state %[1]s.", prose.Quote(r.names[top]), prose.Percent(r.s.Stationary[top]))}
	}
	sentences := []string{"The chain is reducible: some states do not lead to others."}
	if open := r.statesWhere(func(state int) bool { return !r.recurrent(state) }); len(open) > 0 {
		sentences = append(sentences, fmt.Sprintf("Sooner or later it leaves %s for good.", r.quoted(open)))
	}
	best := r.s.Classes[slices.MaxFunc(r.closed, func(a, b int) int { return cmp.Compare(r.s.Classes[a].Probability, r.s.Classes[b].Probability) })]
	if len(r.closed) == 1 {
		return append(sentences, fmt.Sprintf("From any start it ends in its one closed class, %s.", r.className(best)))
	}
	return append(sentences, fmt.Sprintf("It stays in whichever of its %s it enters, so the long run depends on the start. From %s, it ends in %s with probability %s.",
		prose.Count(len(r.closed), "closed class"), r.startName(), r.className(best), model.Format(best.Probability)))
}

func (r reporter) periodicity() []string {
	for _, c := range r.closed {
		if class := r.s.Classes[c]; class.Period > 1 {
			subject := "The class " + r.className(class)
			if len(r.Classes) == 1 {
				subject = "The chain"
			}
			return []string{fmt.Sprintf("%s has period %d, so its probabilities can cycle for ever, and the long-run ones are averages over time.", subject, class.Period)}
		}
	}
	return nil
}

func (r reporter) targetSentences() []string {
	passage, opening := r.s.Target, fmt.Sprintf("From %s, the target (%s)", r.startName(), r.quoted(r.targetStates()))
	switch {
	case passage.Time == 0:
		return []string{fmt.Sprintf("The chain starts in the target (%s).", r.quoted(r.targetStates()))}
	case !math.IsInf(passage.Time, 1):
		return []string{fmt.Sprintf("%s is first reached after %s on average.", opening, r.duration(passage.Time))}
	case passage.Probability < 1:
		return []string{fmt.Sprintf("%s is reached with probability %s, so the mean time to it is infinite.", opening, model.Format(passage.Probability))}
	default:
		return []string{opening + " may be missed, by a tiny chance, or takes longer than 1e308, so the mean time to it shows as infinite."}
	}
}

func (r reporter) duration(t float64) string {
	if r.discrete && r.timeUnit == "" {
		return model.Format(t) + " steps"
	}
	return model.Time.Format(t, r.timeUnit)
}

// likeliest returns at most so many states, in their own order: those with the most time in the long run, and then before it.
func (r reporter) likeliest(most int) []int {
	return highest(len(r.names), most, func(a, b int) int {
		return cmp.Or(cmp.Compare(r.s.Stationary[a], r.s.Stationary[b]), cmp.Compare(r.s.TransientStay[a], r.s.TransientStay[b]))
	})
}

func (c *chain) targetStates() []int {
	return c.statesWhere(func(state int) bool { return c.target[state] })
}

func (c *chain) startName() string {
	if state := slices.Index(c.start, 1); state >= 0 {
		return "state " + prose.Quote(c.names[state])
	}
	return "the initial distribution"
}

func (c *chain) className(class Class) string {
	if len(class.States) == 1 {
		return c.quoted(class.States)
	}
	return "{" + c.named(class.States) + "}"
}

func (c *chain) name(state int) string { return c.names[state] }

func (c *chain) named(states []int) string { return prose.List(lists.Map(states, c.name)) }

func (c *chain) quoted(states []int) string { return prose.Names(lists.Map(states, c.name)) }

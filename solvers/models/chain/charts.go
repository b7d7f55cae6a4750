package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/timegrid"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	mostBars, mostPoints, mostLines = 16, 500, 6
	chartSeconds                    = 0.15
	// nearlySettled is the distance from the long run at which the chart over time may end.
	nearlySettled = 0.01
	// mostLinearMoves is the longest horizon on a linear axis, in stays in the quickest state.
	mostLinearMoves = 2000
)

func (r reporter) longRunChart() model.Chart {
	series := model.Series{Name: "Long run", Style: model.Bars, Y: r.s.Stationary}
	chart := model.Chart{Title: "Long-run distribution", X: model.Axis{Label: "State"}, Y: model.Axis{Label: "Probability", Unit: model.Probability}}
	if len(r.names) <= mostBars {
		chart.Categories = r.names
	} else {
		states := r.likeliest(mostPoints)
		chart.X, chart.Note = model.Axis{Label: "Place in the list of states", Unit: model.Count}, cutNote(mostPoints, len(r.names), "states, the most likely ones")
		series.Style, series.X = model.Dots, lists.Map(states, func(state int) float64 { return float64(state + 1) })
		series.Y = lists.Map(states, func(state int) float64 { return r.s.Stationary[state] })
	}
	chart.Series = []model.Series{series}
	return chart
}

func (r reporter) timeAxis() model.Axis {
	if r.discrete {
		return model.Axis{Label: "Steps", Unit: model.Count}
	}
	return model.Axis{Label: "Time", Unit: model.Time}
}

// courseChart shows the way from the start to the long run. It is not drawn if that would be slow.
func (r reporter) courseChart(ctx context.Context) (chart model.Chart, drawn bool, err error) {
	chart = model.Chart{Title: "Probabilities over time", X: r.timeAxis(), Y: model.Axis{Label: "Probability", Unit: model.Probability}}
	unit := cmp.Or(r.size.Rate, 1)
	doublings, settled, err := r.doublingsToSettle(ctx, unit)
	if err != nil || doublings == 0 {
		return chart, false, err
	}
	chart.X.Log = math.Exp2(doublings) > mostLinearMoves
	times := r.chartTimes(doublings, unit, chart.X.Log)
	rows, err := r.follow(ctx, r.s, times, 3*chartSeconds)
	if errors.Is(err, markov.ErrOverBudget) {
		return chart, false, nil
	} else if err != nil {
		return chart, false, err
	}
	for _, state := range r.prominent(rows, mostLines) {
		chart.Series = append(chart.Series, model.Series{Name: r.names[state], Style: model.Line, X: times, Y: lists.Map(rows, func(p []float64) float64 { return p[state] })})
	}
	chart.Note = "From " + r.startName() + "."
	if len(r.names) > mostLines {
		chart.Note += fmt.Sprintf(" Shows the %d states that rise highest.", mostLines)
	}
	if !settled {
		chart.Note += " The chain has not settled by the end of the chart."
	}
	if r.discrete && r.Cycle() != 1 && times[len(times)-1] >= float64(len(times)) {
		chart.Note += " Steps are skipped, which can hide the cycle."
	}
	return chart, true, nil
}

// doublingsToSettle returns the least k at which the chain has nearly settled by time 2ᵏ/rate, or else the highest that is cheap, or 0.
func (r reporter) doublingsToSettle(ctx context.Context, rate float64) (k float64, settled bool, err error) {
	const least, most = 3, 140
	if r.discrete {
		rate = 1
	}
	var times []float64
	for k := least; k <= most; k++ {
		times = append(times, math.Ldexp(1/rate, k))
		if seconds, _ := r.transientSeconds(times); seconds > chartSeconds {
			times = times[:len(times)-1]
			break
		}
	}
	rows, err := r.follow(ctx, r.s, times, 3*chartSeconds)
	if errors.Is(err, markov.ErrOverBudget) {
		return 0, false, nil
	} else if err != nil || len(rows) == 0 {
		return 0, false, err
	}
	if i := slices.IndexFunc(rows, func(p []float64) bool { return r.unsettled(r.s, p) < nearlySettled }); i >= 0 {
		return float64(least + i), true, nil
	}
	return float64(least + len(rows) - 1), false, nil
}

func (r reporter) chartTimes(doublings, rate float64, logarithmic bool) []float64 {
	const points = 100
	var times []float64
	switch {
	case logarithmic:
		for i := range points + 1 {
			times = append(times, math.Exp2(-3+(doublings+4)*float64(i)/points)/rate)
		}
	case r.discrete:
		times = timegrid.Round(math.Exp2(doublings), min(130, 1<<int(doublings)))
	default:
		times = timegrid.Round(math.Exp2(doublings)/rate, points)
	}
	if r.discrete {
		return slices.Compact(lists.Map(times, math.Ceil))
	}
	return times
}

// prominent returns at most so many states, in their own order: those that reach the highest probabilities.
func (r reporter) prominent(rows [][]float64, most int) []int {
	peaks := make([]float64, len(r.names))
	for _, p := range rows {
		for state := range peaks {
			peaks[state] = max(peaks[state], p[state])
		}
	}
	return highest(len(peaks), most, func(a, b int) int { return cmp.Compare(peaks[a], peaks[b]) })
}

// highest returns at most so many of n states, in their own order. Ties go to the earlier state.
func highest(n, most int, compare func(a, b int) int) []int {
	states := lists.Indexes(n)
	slices.SortFunc(states, func(a, b int) int { return cmp.Or(compare(b, a), a-b) })
	return slices.Sorted(slices.Values(states[:min(most, n)]))
}

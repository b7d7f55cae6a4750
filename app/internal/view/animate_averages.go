package view

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
)

// averages sets each running average beside the solver's value, if the Results tab has one.
func averages(s *state.State) g.Node {
	a := &s.Animation
	var solved model.Metrics
	name, note := "Exact", "Each curve is the average since time 0, over a logarithmic scale of events."
	if result := s.Solve.Result; result != nil && s.Solve.Status == state.Solved {
		if solved, note = result.Metrics, note+" The dashed line is the solver's value."; !result.Exact {
			name = "Approximation"
		}
	} else if slices.ContainsFunc(s.Solve.Errors, func(e model.Error) bool { return e.Kind == model.Unstable }) {
		note += " This system is unstable, so its queues and waits never settle."
	} else {
		note += " The Results tab has no values to compare with."
	}
	samples := append(slices.Clip(a.Past), state.Sample{Events: a.Frame.Events, Averages: a.Frame.Averages})
	var cards g.Group
	for i, average := range a.Cast.Averages {
		value, target := math.NaN(), solved.At(average.Metric, average.Index...)
		if a.Frame.Averages[i] != nil {
			value = *a.Frame.Averages[i]
		}
		cards = append(cards, h.Div(h.Dt(g.Text(average.Label)),
			h.Dd(h.Class("figure"), h.Data("average", average.Metric), h.Data("value", strconv.FormatFloat(value, 'g', -1, 64)),
				g.Text(average.Unit.Digits(value)), h.Small(g.Text(" "+average.Unit.Label(a.Cast.TimeUnit)))),
			g.If(!math.IsNaN(target), h.Dd(h.Class("target"), h.Span(g.Text(name+" "), h.B(g.Text(average.Unit.Digits(target)))), h.Span(g.Text(miss(value, target))))),
			h.Dd(h.Class("curve"), approach(samples, i, target)),
		))
	}
	return h.Div(h.ID("animation-averages"), h.Dl(h.Class("headlines"), cards), h.P(h.Class("help"), g.Text(note)))
}

// miss says how far a value is from its target.
func miss(value, target float64) string {
	switch off := 100 * math.Abs(value/target-1); {
	case math.IsNaN(off) || off >= 1000:
		return ""
	case off < 10:
		return fmt.Sprintf("Off by %.2f%%", off)
	default:
		return fmt.Sprintf("Off by %.0f%%", off)
	}
}

// approach draws an average's history, with its target, or else its latest value, at half height.
func approach(samples []state.Sample, which int, target float64) g.Node {
	const width, height, fewestEvents = 200, 60, 100
	samples = slices.DeleteFunc(slices.Clone(samples), func(s state.Sample) bool { return s.Averages[which] == nil })
	known := !math.IsNaN(target) && !math.IsInf(target, 0)
	var points strings.Builder
	if len(samples) > 0 {
		first, last := samples[0], samples[len(samples)-1]
		if !known {
			target = *last.Averages[which]
		}
		spread := 0.1 * math.Abs(target)
		for _, s := range samples {
			spread = max(spread, math.Abs(*s.Averages[which]-target))
		}
		// A wild first value may leave the picture, but the latest never does.
		spread = max(1.05*min(spread, math.Abs(target)), 1.05*math.Abs(*last.Averages[which]-target), math.SmallestNonzeroFloat64)
		span := math.Log(float64(max(last.Events, first.Events+fewestEvents)) / float64(first.Events))
		for _, s := range samples {
			off := min(max(-2, (*s.Averages[which]-target)/spread), 2)
			fmt.Fprintf(&points, "%.1f,%.1f ", width*math.Log(float64(s.Events)/float64(first.Events))/span, height/2*(1-off))
		}
	}
	return h.SVG(g.Attr("viewBox", fmt.Sprintf("0 0 %d %d", width, height)), g.Attr("preserveAspectRatio", "none"), h.Aria("hidden", "true"),
		g.El("polyline", g.Attr("points", points.String())), g.If(known, g.El("path", g.Attr("d", fmt.Sprintf("M0 %dH%d", height/2, width)))))
}

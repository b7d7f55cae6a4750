package queue

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/model"
)

func (s *system) waitChart(w *Waits) model.Chart {
	const points = 60
	chart := model.Chart{
		Title: "How long jobs wait", Note: "The curve starts at the share that does not wait at all.",
		X: model.Axis{Label: "Wait", Unit: model.Time}, Y: model.Axis{Label: "Jobs that wait no longer", Unit: model.Share},
	}
	horizon := w.horizon
	if s.TargetWait != nil && *s.TargetWait < 3*horizon {
		horizon = max(horizon, *s.TargetWait*1.1)
		chart.Markers = []model.Marker{{Label: "target", X: *s.TargetWait}}
	}
	curve := model.Series{Name: "Share of jobs", Style: model.Line}
	for i := range points + 1 {
		t := horizon * float64(i) / points
		curve.X, curve.Y = append(curve.X, t), append(curve.Y, w.cdf(t))
	}
	chart.Series = []model.Series{curve}
	return chart
}

func (s *system) jobsChart(jobs counts) model.Chart {
	const maxBars, maxPoints = 60, 200
	low, high := jobs.span(1e-3)
	series := model.Series{Name: "Share of the time", Style: model.Bars}
	if high < maxBars {
		low = 0
	} else if high-low > maxBars {
		series.Style = model.Line
	}
	for n := low; n <= high; n += (high-low)/maxPoints + 1 {
		series.X, series.Y = append(series.X, float64(n)), append(series.Y, jobs.at(n))
	}
	chart := model.Chart{
		Title: "How many jobs are present", Series: []model.Series{series},
		X: model.Axis{Label: "Jobs waiting or in service", Unit: model.Count}, Y: model.Axis{Label: "Share of the time", Unit: model.Share},
	}
	if s.servers > 1 && s.servers >= float64(low) && s.servers <= float64(high) {
		chart.Markers = []model.Marker{{Label: "all servers busy", X: s.servers}}
	}
	return chart
}

func (s *system) classChart(solution Solution) model.Chart {
	chart := model.Chart{Title: "Mean wait by class", X: model.Axis{Label: "Class"}, Y: model.Axis{Label: "Mean wait", Unit: model.Time}}
	bars := model.Series{Name: "Mean wait", Style: model.Bars}
	for i, class := range solution.Classes {
		// The number keeps classes of one name apart.
		chart.Categories, bars.Y = append(chart.Categories, fmt.Sprintf("%d %s", i+1, s.Classes[i].Name)), append(bars.Y, class.WaitingTime)
	}
	chart.Series = []model.Series{bars}
	return chart
}

// loadChart shows the wait rising towards the stability limit. It needs arrivals that one rate describes.
func (s *system) loadChart(ctx context.Context, timeUnit string) (model.Chart, bool) {
	const points, maxSeconds = 40, 0.1
	chosen, planned, err := s.choose()
	if err != nil || !s.poisson() || !s.unbounded() || chosen.name != PollaczekKhinchine && planned.Seconds*points > maxSeconds {
		return model.Chart{}, false
	}
	curve, leastSlack := model.Series{Name: "Mean wait", Style: model.Line}, min(0.05, s.slack()/2)
	for i := range points {
		// The points crowd towards the limit, where the curve bends.
		rest := float64(points-1-i) / points
		other := s.Model
		other.Arrivals = dist.Poisson(s.drain() * (1 - leastSlack) * (1 - rest*rest))
		variant, err := other.check()
		if err != nil {
			continue
		}
		if solution, _, err := variant.solveMeans(ctx); err == nil {
			curve.X, curve.Y = append(curve.X, variant.rate), append(curve.Y, solution.WaitingTime)
		}
	}
	return model.Chart{
		Title: "If jobs came faster", Note: "The wait has no bound as the arrival rate nears " + model.Rate.Format(s.drain(), timeUnit) + ".",
		X: model.Axis{Label: "Arrival rate", Unit: model.Rate}, Y: model.Axis{Label: "Mean wait", Unit: model.Time},
		Series: []model.Series{curve}, Markers: []model.Marker{{Label: "now", X: s.rate}},
	}, true
}

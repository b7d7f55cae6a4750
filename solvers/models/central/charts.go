package central

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxSeries is the most servers in a chart.
const maxSeries = 5

func utilizationChart(ctx context.Context, m Model, s Solution) (model.Chart, error) {
	chart := model.Chart{
		Title: "CPU utilization by number of jobs",
		X:     model.Axis{Label: "Jobs", Unit: model.Count}, Y: model.Axis{Label: "CPU utilization", Unit: model.Share},
	}
	if m.Paging == nil {
		var err error
		if chart.Series, chart.Note, err = growthSeries(ctx, m); err != nil {
			return chart, err
		}
	} else if len(s.UtilizationByJobs) > 0 {
		chart.Series = []model.Series{curveOf("With paging", 1, s.UtilizationByJobs)}
	}
	if s.BestJobs > 0 {
		chart.Markers = []model.Marker{{Label: "Best: " + countJobs(s.BestJobs), X: float64(s.BestJobs)}}
	}
	chart.Series = append(chart.Series, model.Series{
		Name: "This model", Style: model.Dots, X: model.Numbers{float64(m.Jobs)}, Y: model.Numbers{s.CPU.Utilization},
	})
	return chart, nil
}

// growthSeries draws the utilization without paging: for the model's bursts, for exponential ones, and their limit.
func growthSeries(ctx context.Context, m Model) (series []model.Series, note string, err error) {
	n, last := m.network(m.Jobs), chartJobs(m.Jobs)
	affordable := int(chartSeconds / secondsPerJobAndServer / float64(len(n.intensities)))
	solved, err := n.constants(ctx, min(last, affordable))
	if err != nil {
		return nil, "", err
	}
	exponential := make([]float64, min(last, affordable))
	for i := range exponential {
		exponential[i] = solved.Utilization(0, i+1)
	}
	drawn := len(exponential)
	if !law.IsExponential(n.cpu) {
		var c curve
		for added := true; added && len(c.utilizations) < last; {
			if added, err = c.extend(ctx, m, EmbeddedChain, chartSeconds); err != nil {
				return nil, "", err
			}
		}
		drawn, series = len(c.utilizations), []model.Series{curveOf("These bursts", 1, c.utilizations)}
	}
	if drawn < m.Jobs {
		note = fmt.Sprintf("The curve stops at %s, as more would take long.", countJobs(drawn))
	}
	return append(series, curveOf("Exponential bursts", 1, exponential),
		model.Series{Name: "Limit", Style: model.Dashed, X: model.Numbers{1, float64(last)}, Y: model.Numbers{n.limit(), n.limit()}}), note, nil
}

// curveOf draws values against the counts from first on.
func curveOf(name string, first int, values []float64) model.Series {
	return tabulate.Curve(name, first, first+len(values)-1, func(n int) float64 { return values[n-first] })
}

func queueChart(m Model, s Solution) model.Chart {
	chart := model.Chart{
		Title: "Queue lengths",
		X:     model.Axis{Label: "Jobs at the server", Unit: model.Count}, Y: model.Axis{Label: "Probability", Unit: model.Probability},
	}
	servers, names := s.servers(), m.serverNames()
	shown := lists.Indexes(len(servers))
	if len(shown) > maxSeries {
		slices.SortStableFunc(shown[1:], func(a, b int) int { return cmp.Compare(servers[b].Intensity, servers[a].Intensity) })
		shown, chart.Note = shown[:maxSeries], fmt.Sprintf("The CPU and the %d busiest devices.", maxSeries-1)
	}
	taken := map[string]bool{}
	for _, i := range shown {
		name := names[i]
		if taken[name] {
			name = fmt.Sprintf("%s (%d)", name, i)
		}
		taken[name] = true
		chart.Series = append(chart.Series, curveOf(name, 0, servers[i].QueueDistribution))
	}
	return chart
}

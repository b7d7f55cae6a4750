package rigid

import (
	"fmt"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/model"
)

// waitChart shows the smallest and the largest size, between which all others lie.
func waitChart(m Model, s Solution) model.Chart {
	chart := model.Chart{
		Title: "Distribution of the wait", X: model.Axis{Label: "Time", Unit: model.Time},
		Y:      model.Axis{Label: "Chance to wait at most this", Unit: model.Probability},
		Series: []model.Series{{Name: "All jobs", Style: model.Line, X: s.chartTimes, Y: s.Wait.chartCDF}},
	}
	if s.Wait.P95 > 0 {
		chart.Markers = []model.Marker{{Label: "95%", X: s.Wait.P95}}
	}
	if sizes := m.sizes().occurring(); len(sizes) > 1 && s.hasSizeDistributions() {
		for _, size := range []int{sizes[0], sizes[len(sizes)-1]} {
			chart.Series = append(chart.Series, model.Series{Name: sizeName(size), Style: model.Dashed, X: s.chartTimes, Y: s.WaitBySize[size-1].chartCDF})
		}
	}
	return chart
}

func sizeChart(m Model, s Solution) model.Chart {
	sizes := m.sizes().occurring()
	return model.Chart{
		Title: "Mean wait by size", X: model.Axis{Label: "Servers needed"}, Y: model.Axis{Label: "Mean wait", Unit: model.Time},
		Categories: lists.Map(sizes, strconv.Itoa),
		Series:     []model.Series{{Name: "Mean wait", Style: model.Bars, Y: lists.Map(sizes, func(size int) float64 { return s.WaitBySize[size-1].Mean })}},
	}
}

func queueChart(s Solution) model.Chart {
	const shown, leastPoints = 0.999, 4
	var counts []float64
	for total := 0.0; len(counts) < len(s.JobsDistribution) && (total < shown || len(counts) < leastPoints); {
		total += s.JobsDistribution[len(counts)]
		counts = append(counts, float64(len(counts)))
	}
	return model.Chart{
		Title: "Queue length", X: model.Axis{Label: "Jobs", Unit: model.Count}, Y: model.Axis{Label: "Probability", Unit: model.Probability, Log: true},
		Series: []model.Series{
			{Name: "Present", Style: model.Steps, X: counts, Y: s.JobsDistribution[:len(counts)]},
			{Name: "Waiting", Style: model.Steps, X: counts, Y: s.WaitingDistribution[:len(counts)]},
		},
	}
}

func correlationChart(stream *arrival.MAP) model.Chart {
	lags := lists.Make(20, func(i int) string { return strconv.Itoa(i + 1) })
	return model.Chart{
		Title: "Autocorrelation of the arrivals", X: model.Axis{Label: "Lag"}, Y: model.Axis{Label: "Correlation"}, Categories: lags,
		Note: fmt.Sprintf("Correlation of times between arrivals that are a lag apart. Their SCV is %s. Positive values mean bursts, which lengthen waits.",
			model.Format(stream.SCV())),
		Series: []model.Series{{Name: "Correlation", Style: model.Bars, Y: stream.Autocorrelation(len(lags))}},
	}
}

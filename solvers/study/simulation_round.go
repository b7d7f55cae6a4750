package study

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// round is the estimates from one set of replications.
type round struct {
	events            int // in each replication
	means, halfWidths model.Metrics
	// widest is the largest relative half-width, apart from those of distributions and percentiles.
	widest float64
	// drifting has the metrics that had not settled, and growing those of them that rose as in an unstable system.
	drifting, growing []string
	// rare has the metrics of which a part was observed too seldom to estimate. patchy is set if some runs did observe it.
	rare   []string
	patchy bool
}

func newRound(d model.Description, events int, outcomes []Replication, precision float64) round {
	r := round{events: events, means: model.Metrics{}, halfWidths: model.Metrics{}}
	for _, metric := range d.Metrics {
		rows, width := 0, 0
		for _, outcome := range outcomes {
			n, m := shapeOf(outcome.Whole[metric.Name])
			rows, width = max(rows, n), max(width, m)
		}
		cell := func(index ...int) (float64, float64) { return r.estimate(metric, index, outcomes, precision) }
		list := func(length int, outer ...int) (means, halfWidths []float64) {
			for i := range length {
				mean, halfWidth := cell(append(outer, i)...)
				means, halfWidths = append(means, mean), append(halfWidths, halfWidth)
			}
			return means, halfWidths
		}
		switch outcomes[0].Whole[metric.Name].(type) {
		case float64:
			if mean, halfWidth := cell(); !math.IsNaN(mean) {
				r.means[metric.Name], r.halfWidths[metric.Name] = mean, halfWidth
			}
		case []float64:
			r.means[metric.Name], r.halfWidths[metric.Name] = list(rows)
		case [][]float64:
			means, halfWidths := make([][]float64, rows), make([][]float64, rows)
			for i := range rows {
				means[i], halfWidths[i] = list(width, i)
			}
			r.means[metric.Name], r.halfWidths[metric.Name] = means, halfWidths
		}
	}
	return r
}

func shapeOf(value any) (rows, width int) {
	switch value := value.(type) {
	case []float64:
		return len(value), 0
	case [][]float64:
		for _, row := range value {
			width = max(width, len(row))
		}
		return len(value), width
	}
	return 0, 0
}

// partOfCurve matches distributions and percentiles. Parts of them lie next to 0, where no relative precision can be reached.
var partOfCurve = regexp.MustCompile(`_(distribution|cdf|p\d+)$`)

// estimate returns one number's mean and half-width, or NaNs, and notes in the round how far to trust it.
func (r *round) estimate(metric model.Metric, index []int, outcomes []Replication, precision float64) (mean, halfWidth float64) {
	curve := partOfCurve.MatchString(metric.Name)
	values, drifts := make([]float64, len(outcomes)), make([]float64, len(outcomes))
	observed, nonzero := 0, 0
	for k, outcome := range outcomes {
		x := outcome.Whole.At(metric.Name, index...)
		if math.IsNaN(x) && strings.HasSuffix(metric.Name, "_distribution") {
			x = 0 // it stops at the highest value that its run saw
		}
		values[k], drifts[k] = x, x-outcome.Halfway.At(metric.Name, index...)
		if !math.IsNaN(x) && !math.IsInf(x, 0) {
			if observed++; x != 0 {
				nonzero++
			}
		}
	}
	// An entry of a list may be 0 by design, as at a station that a class never visits.
	unseen := nonzero == 0 && (len(index) == 0 || metric.Unit == model.Probability) || nonzero > 0 && nonzero < len(outcomes)/2
	if observed < len(outcomes) || unseen && !curve {
		r.rare, r.patchy = noted(r.rare, metric.Name), r.patchy || nonzero > 0
		return math.NaN(), math.NaN()
	}
	mean, halfWidth = interval(values)
	if curve || mean == 0 {
		return mean, halfWidth
	}
	r.widest = max(r.widest, halfWidth/math.Abs(mean))
	// Twice the half-width keeps false alarms near one in two thousand.
	if drift, noise := interval(drifts); math.Abs(drift) > 2*noise && math.Abs(drift) > precision/20*math.Abs(mean) {
		r.drifting = noted(r.drifting, metric.Name)
		if drift > 0.1*mean && (metric.Unit == model.Jobs || metric.Unit == model.Time) {
			r.growing = noted(r.growing, metric.Name)
		}
	}
	return mean, halfWidth
}

func noted(names []string, name string) []string {
	if slices.Contains(names, name) {
		return names
	}
	return append(names, name)
}

// interval returns the mean of one value from each replication, and the half-width of its 95% interval.
func interval(values []float64) (mean, halfWidth float64) {
	n, squares := float64(len(values)), 0.0
	for _, x := range values {
		mean += x
	}
	mean /= n
	for _, x := range values {
		squares += (x - mean) * (x - mean)
	}
	return mean, studentT * math.Sqrt(squares/(n-1)/n)
}

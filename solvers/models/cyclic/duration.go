package cyclic

import (
	"context"
	"errors"

	"github.com/queuelab/queuelab/solvers/internal/absorption"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/timegrid"
	"github.com/queuelab/queuelab/solvers/model"
)

// Duration is the law of a time in the steady state.
type Duration struct {
	// Exact is false if a law was replaced by a phase-type fit.
	Exact    bool
	Mean, SD float64
	// Transform is E[exp(-sT)] at each s in TransformPoints: the model's, or else 0.1, 1 and 10 over the mean.
	TransformPoints, Transform []float64
	// CDF is P(T ≤ t) at each t in Times: the model's, or else round ones.
	// If the whole distribution is too costly, the percentiles are 0. CDF is nil if the model's times alone are too.
	Times, CDF         []float64
	P50, P90, P95, P99 float64

	// chartTimes and chartCDF are a finer grid.
	chartTimes, chartCDF []float64
}

// The most steps in an automatic grid of times.
const tableSteps, chartSteps = 12, 100

// passage is one of the two durations.
type passage int

const (
	residence passage = iota
	interdeparture
)

// Residence returns the law of the time from a job's entry to its departure (section 3.5).
func Residence(ctx context.Context, m Model) (Duration, error) {
	return m.duration(ctx, residence, askedSeconds)
}

// Interdeparture returns the law of the time between two departures (section 3.4).
func Interdeparture(ctx context.Context, m Model) (Duration, error) {
	return m.duration(ctx, interdeparture, askedSeconds)
}

func (m Model) duration(ctx context.Context, which passage, allowance float64) (Duration, error) {
	if err := m.validate(); err != nil {
		return Duration{}, err
	}
	if m.IOProbability == 1 {
		return Duration{}, model.Errorf(model.NoAnswer, "io_probability", "is 1, so no job ever leaves; lower it")
	}
	cost := m.durationCost(which)
	if cost.moments > allowance {
		return Duration{}, tooCostly(cost.states)
	}
	time, err := newSystem(m).passageTime(model.Portion(ctx, 0, 0.1), which)
	if err != nil {
		return Duration{}, err
	}
	d := Duration{Exact: !m.needsFit(), Mean: time.Mean(), SD: time.SD(), TransformPoints: m.TransformPoints}
	if err := d.addTransform(model.Portion(ctx, 0.1, 0.3), time); err != nil {
		return Duration{}, err
	}
	switch ctx = model.Portion(ctx, 0.3, 1); {
	case cost.distribution <= allowance:
		var distribution absorption.Distribution
		if distribution, err = time.Distribution(ctx, overrun*allowance); err == nil {
			d.addDistribution(distribution, m.Times)
		}
	case cost.atTimes() > overrun*allowance:
	case cost.following < cost.inverting:
		d.Times = m.Times
		d.CDF, err = time.Follow(ctx, m.Times, overrun*overrun*allowance)
	default:
		d.Times = m.Times
		d.CDF, err = m.invert(ctx, time, which)
	}
	if errors.Is(err, markov.ErrOverBudget) {
		return d, nil
	}
	return d, err
}

// whole reports whether the percentiles and the chart are known.
func (d *Duration) whole() bool { return d != nil && d.chartCDF != nil }

func (s system) passageTime(ctx context.Context, which passage) (*absorption.Time, error) {
	p, err := s.stationary(model.Portion(ctx, 0, 0.5))
	if err != nil {
		return nil, err
	}
	entry := normalize(s.burstEnds(p)) // Lemma 1, with the phases
	if ctx = model.Portion(ctx, 0.5, 1); which == interdeparture {
		return absorption.New(ctx, s.queueChain(true), entry)
	}
	return absorption.New(ctx, s.taggedChain(), s.taggedStart(entry))
}

func (d *Duration) addTransform(ctx context.Context, time *absorption.Time) error {
	if len(d.TransformPoints) == 0 {
		d.TransformPoints = []float64{0.1 / d.Mean, 1 / d.Mean, 10 / d.Mean}
	}
	share := 1 / float64(len(d.TransformPoints))
	for i, s := range d.TransformPoints {
		value, err := time.Laplace(model.Portion(ctx, float64(i)*share, float64(i+1)*share), s)
		if err != nil {
			return err
		}
		d.Transform = append(d.Transform, value)
	}
	return nil
}

func (d *Duration) addDistribution(distribution absorption.Distribution, times []float64) {
	d.P50, d.P90 = distribution.Percentile(0.5), distribution.Percentile(0.9)
	d.P95, d.P99 = distribution.Percentile(0.95), distribution.Percentile(0.99)
	if d.Times = times; len(times) == 0 {
		d.Times = timegrid.Round(d.P99, tableSteps)
	}
	d.chartTimes = timegrid.Round(d.P99, chartSteps)
	d.CDF, d.chartCDF = lists.Map(d.Times, distribution.CDF), lists.Map(d.chartTimes, distribution.CDF)
}

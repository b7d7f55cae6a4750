package rigid

import (
	"context"
	"errors"

	"github.com/queuelab/queuelab/solvers/internal/absorption"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/timegrid"
	"github.com/queuelab/queuelab/solvers/model"
)

// Wait is the law of the time from a job's arrival to its start.
type Wait struct {
	Mean float64
	// Probability is the chance that the job cannot start at once.
	Probability float64
	// CDF is P(wait ≤ t) at the solution's Times. If the distribution is too costly, CDF is nil and the percentiles are 0.
	CDF                []float64
	P50, P90, P95, P99 float64

	chartCDF []float64
}

const (
	// The most steps in an automatic grid of times.
	tableSteps, chartSteps = 12, 60
	// leastSeconds is the estimated time that a distribution may take, however quick the rest is.
	leastSeconds = 3
	// askedSeconds takes its place for the distribution over all jobs, if the model names times for it.
	askedSeconds = 30
	// fewPhases is the most for which a chain for each size is as quick as one for all.
	fewPhases = 12
)

// addWaits finds the means, and the distributions if they cost about as much as the solve at most.
func (s *Solution) addWaits(ctx context.Context, st steady, times []float64, seconds float64) error {
	a, seconds := newAhead(st), max(leastSeconds, seconds)
	laws := make([]sizeLaw, min(len(st.sizes), st.servers))
	for i := range laws {
		laws[i] = make(sizeLaw, i+1)
		laws[i][i] = 1
		s.WaitBySize = append(s.WaitBySize, a.wait(laws[i]))
	}
	s.Wait, s.Times = a.wait(st.sizes), times
	if a.far > fewPhases && s.Wait.Probability > 0 {
		record, ok, err := a.follow(ctx, len(laws), s.Wait.Mean/s.Wait.Probability, seconds)
		if err != nil {
			return err
		}
		if ok {
			s.fill(&s.Wait, record.cdf(st.sizes))
			for i, size := range laws {
				s.fill(&s.WaitBySize[i], record.cdf(size))
			}
			return nil
		}
	}
	return s.addOneByOne(ctx, a, st.sizes, laws, seconds)
}

func leastSecondsFor(times []float64) float64 {
	if len(times) > 0 {
		return askedSeconds
	}
	return leastSeconds
}

// addOneByOne gives each distribution a chain of its own, which copes with long tails and stiff rates.
func (s *Solution) addOneByOne(ctx context.Context, a *ahead, all sizeLaw, laws []sizeLaw, seconds float64) error {
	err := s.addDistribution(model.Portion(ctx, 0, 0.5), &s.Wait, a, all, max(seconds, leastSecondsFor(s.Times)))
	share := 0.5 / float64(len(laws))
	for i := 0; i < len(laws) && err == nil && a.setUpSeconds() < share*seconds; i++ {
		from := 0.5 + float64(i)*share
		err = s.addDistribution(model.Portion(ctx, from, from+share), &s.WaitBySize[i], a, laws[i], share*seconds)
	}
	if errors.Is(err, markov.ErrOverBudget) {
		return nil
	}
	return err
}

func (s *Solution) addDistribution(ctx context.Context, w *Wait, a *ahead, size sizeLaw, seconds float64) error {
	chain, start := a.untilStart(size)
	time, err := absorption.New(model.Portion(ctx, 0, 0.2), chain, start)
	if err != nil {
		return err
	}
	d, err := time.Distribution(model.Portion(ctx, 0.2, 1), seconds)
	if err != nil {
		return err
	}
	s.fill(w, d.CDF)
	return nil
}

// fill reads w's distribution function. The first call chooses the grids of times.
func (s *Solution) fill(w *Wait, cdf func(float64) float64) {
	w.P50, w.P90, w.P95, w.P99 = timegrid.Percentiles(cdf, w.Mean)
	if s.chartTimes == nil {
		horizon := 1.0
		if w.Mean > 0 {
			// Where few jobs wait, the grid follows those that do.
			horizon = max(w.P99, 3*w.Mean/w.Probability)
		}
		if s.chartTimes = timegrid.Round(horizon, chartSteps); len(s.Times) == 0 {
			s.Times = timegrid.Round(horizon, tableSteps)
		}
	}
	w.CDF, w.chartCDF = lists.Map(s.Times, cdf), lists.Map(s.chartTimes, cdf)
}

// hasSizeDistributions reports whether every size has its distribution. They are found in order.
func (s Solution) hasSizeDistributions() bool { return s.WaitBySize[len(s.WaitBySize)-1].CDF != nil }

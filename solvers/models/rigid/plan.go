package rigid

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/absorption"
	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	method     = "matrix-geometric"
	maxServers = 128
	// maxPhases admits every size on 16 servers, with a MAP of order 3.
	maxPhases = 2800
	maxBytes  = 1.5e9
	// quickMixes is the most mixes whose saturated chain a plan solves.
	quickMixes = 1000
)

func plan(m Model) (model.Plan, error) {
	if err := m.validate(); err != nil {
		return model.Plan{}, err
	}
	stream, _ := m.stream()
	mixes, boundary := m.countMixes()
	load := 0.0
	if m.oneRate() || mixes <= quickMixes {
		limit, err := m.stableLimit(context.Background())
		if err != nil {
			return model.Plan{}, err
		}
		load = stream.Rate / limit.throughput
	}
	phases := mixes * float64(stream.Phases())
	size := qbd.Size{Phases: int(min(phases, 1e9)), Targets: int(min(phases, 1e9)), Boundary: boundary, Load: load}
	if phases > maxPhases || size.Bytes() > maxBytes {
		return model.Plan{}, model.Errorf(model.PastLimit, "size_probabilities",
			"gives %s (%s of jobs in service, times %s), and the limit is %s phases and 1.5 GB; use fewer sizes, fewer servers or simpler arrivals, or simulate it",
			prose.Count(phases, "phase"), prose.Count(mixes, "combination"), prose.Count(stream.Phases(), "arrival phase"), model.FormatCount(maxPhases))
	}
	seconds := size.Seconds() + min(m.waitSeconds(stream, size, mixes), max(leastSecondsFor(m.Times), size.Seconds()/2))
	return model.Plan{Method: method, Size: prose.Count(phases, "phase"), Seconds: seconds}, nil
}

// waitSeconds estimates the cost of the distributions of the wait, which grows with the spread of the rates.
func (m Model) waitSeconds(stream *arrival.MAP, size qbd.Size, mixes float64) float64 {
	const settling = 30 // of the slowest steps
	rates, sizes := m.rates(), m.sizes().occurring()
	fastest, slowest := 0.0, math.Inf(1)
	for _, jobSize := range sizes {
		fastest, slowest = max(fastest, float64(m.Servers/jobSize)*rates[jobSize-1]), min(slowest, rates[jobSize-1])
	}
	for _, rate := range slices.Concat(stream.Silent.Data, stream.Arriving.Data) {
		if rate > 0 && stream.Phases() > 1 {
			fastest, slowest = max(fastest, rate), min(slowest, rate)
		}
	}
	phases := float64(size.Phases)
	chain := markov.TransientSize{States: phases + size.Boundary*mixes, Moves: phases*phases + size.Boundary*mixes*mixes/3, Rate: fastest}
	return float64(len(rates)) * absorption.DistributionSeconds(chain, 1/slowest/(1-size.Load), settling/slowest)
}

// countMixes returns the number of mixes that can block a job, and the size
// of the boundary's blocks in units of the repeating level's.
func (m Model) countMixes() (mixes, boundary float64) {
	sizes := m.sizes()
	occurring := sizes.occurring()
	ways := linalg.NewMatrix(m.Servers/occurring[0]+1, m.Servers+1) // by jobs and busy servers
	ways.Data[0] = 1
	for _, size := range occurring {
		for jobs := 1; jobs < ways.Rows; jobs++ {
			linalg.AddScaled(ways.Row(jobs)[size:], 1, ways.Row(jobs - 1)[:ways.Columns-size])
		}
	}
	for jobs := range ways.Rows {
		boundary += math.Pow(mixes+linalg.Sum(ways.Row(jobs)), 2)
		mixes += linalg.Sum(ways.Row(jobs)[m.Servers-sizes.largest()+1:])
	}
	return mixes, boundary/(mixes*mixes) + 3
}

func (m Model) oneRate() bool {
	rates, occurring := m.rates(), m.sizes().occurring()
	return !slices.ContainsFunc(occurring, func(size int) bool { return rates[size-1] != rates[occurring[0]-1] })
}

// stableLimit returns the saturated pool, and refuses arrivals that reach its throughput.
func (m Model) stableLimit(ctx context.Context) (saturation, error) {
	limit, err := m.saturate(ctx)
	drift := qbd.Drift{Up: m.Arrivals.Rate(), Down: limit.throughput}
	if err != nil || drift.Stable() {
		return limit, err
	}
	past := "at the limit"
	if excess := drift.Up/drift.Down - 1; excess > 1e-12 {
		past = prose.Past(excess) + " the limit"
	}
	return saturation{}, model.Errorf(model.Unstable, "arrivals",
		"the queue is unstable: the rate %.6g is %s of %.6g, at which the servers are busy %s of the time; lower the rate or add servers",
		drift.Up, past, drift.Down, prose.Percent(drift.Down*m.work()/float64(m.Servers)))
}

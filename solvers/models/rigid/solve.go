package rigid

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/model"
)

// Solution is the steady state. Waits end when the job starts.
type Solution struct {
	// Exact is false if the time between arrivals was replaced by a phase-type fit.
	Exact bool
	// Utilization is the share of the servers that is busy, and LostCapacity the share that is idle while jobs wait.
	Utilization, LostCapacity float64
	// MaxArrivalRate is the stability limit, and MaxUtilization the utilization there.
	MaxArrivalRate, MaxUtilization float64
	EmptyProbability               float64
	// JobsMean and JobsSD count all jobs, and WaitingMean those that wait.
	JobsMean, JobsSD, WaitingMean float64
	// JobsDistribution and WaitingDistribution have the chances of 0, 1, ... jobs,
	// until under 1e-9 is left or there are 2,000 entries.
	JobsDistribution, WaitingDistribution []float64
	ResponseTime                          float64
	// Wait is that of any job, and WaitBySize that of a job of size 1, 2, ..., even if the size never occurs.
	Wait       Wait
	WaitBySize []Wait
	// Times are where each wait's CDF is given: the model's, or else round ones.
	Times []float64

	chartTimes []float64
	// unlisted is the chance of more jobs than JobsDistribution lists.
	unlisted float64
}

// mostEntries is the length of the longest distribution of a count.
const mostEntries = 2000

// steady is the solved chain, with what is needed to read it.
type steady struct {
	*pool
	*qbd.Solution
	stream *arrival.MAP
	limit  saturation
}

// Solve returns the steady state, or a [model.Error] that says why there is none.
func Solve(ctx context.Context, m Model) (Solution, error) {
	s, _, err := solveChain(ctx, m)
	return s, err
}

// solveChain also returns the solved chain, for the worked steps.
func solveChain(ctx context.Context, m Model) (Solution, steady, error) {
	planned, err := plan(m)
	if err != nil {
		return Solution{}, steady{}, err
	}
	limit, err := m.stableLimit(model.Portion(ctx, 0, 0.02))
	if err != nil {
		return Solution{}, steady{}, err
	}
	s := Solution{MaxArrivalRate: limit.throughput, MaxUtilization: limit.throughput * m.work() / float64(m.Servers)}
	st := steady{pool: newPool(m), limit: limit}
	st.stream, s.Exact = m.stream()
	st.addLevels()
	if st.Solution, err = qbd.Solve(model.Portion(ctx, 0.02, 0.8), st.chain(st.stream)); err != nil {
		return Solution{}, steady{}, err
	}
	s.addMeans(st)
	s.addDistributions(st)
	if err := s.addWaits(model.Portion(ctx, 0.8, 1), st, m.Times, planned.Seconds); err != nil {
		return Solution{}, steady{}, err
	}
	return s, st, nil
}

// eachMix visits the mixes of a level with their share of p, which is by phase.
func (st steady) eachMix(jobs int, p []float64, visit func(x mix, chance float64)) {
	order := st.stream.Phases()
	for i, index := range st.levels[min(jobs, len(st.levels)-1)].mixes {
		visit(st.mixes[index], linalg.Sum(p[i*order:][:order]))
	}
}

func (s *Solution) addMeans(st steady) {
	add := func(jobs int, p []float64) {
		st.eachMix(jobs, p, func(x mix, chance float64) {
			s.Utilization += chance * float64(st.servers-x.free) / float64(st.servers)
			if x.jobs < jobs {
				s.WaitingMean += chance * float64(jobs-x.jobs)
				s.LostCapacity += chance * float64(x.free) / float64(st.servers)
			}
		})
	}
	for jobs, p := range st.Boundary {
		add(jobs, p)
	}
	// The tail counts as the last boundary level, plus its height above that.
	add(len(st.Boundary)-1, st.Tail)
	s.WaitingMean += linalg.Sum(st.TailHeight)
	s.EmptyProbability = linalg.Sum(st.Boundary[0])
	s.JobsMean, s.JobsSD = st.Mean(), math.Sqrt(st.Variance())
	s.ResponseTime = s.JobsMean / st.stream.Rate
}

func (s *Solution) addDistributions(st steady) {
	const rest = 1e-9
	s.JobsDistribution, s.unlisted = st.Distribution(rest, mostEntries)
	s.WaitingDistribution = make([]float64, len(s.JobsDistribution))
	last := len(s.WaitingDistribution) - 1
	for jobs, p := range st.Levels() {
		st.eachMix(jobs, p, func(x mix, chance float64) {
			if waiting := jobs - x.jobs; waiting <= last {
				s.WaitingDistribution[waiting] += chance
			}
		})
		if jobs == last+st.mostJobs() {
			return
		}
	}
}

package cyclic

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// Solution is the steady state. A queue includes the job in service.
type Solution struct {
	Method Method
	// Exact is false if a law was replaced by a phase-type fit.
	Exact bool
	// Intensity is r: the CPU time that a job needs for each unit of I/O time.
	Intensity                     float64
	CPUUtilization, IOUtilization float64
	Throughput, ResidenceTime     float64
	CPUQueueMean, IOQueueMean     float64
	// CycleTime is the mean time between two I/O requests of a job or its replacements.
	CycleTime float64
	// CPUQueueSeenMean and IOQueueSeenMean are the queues that a joining job finds, itself included (3.8 and 3.9).
	CPUQueueSeenMean, IOQueueSeenMean float64
	// CPUQueueDistribution is the share of the time with 0 to Jobs jobs at the CPU.
	CPUQueueDistribution []float64
	// AfterEntry, AfterIORequest and AfterIOEnd are the distributions of that number just after a new
	// job enters, a job leaves for I/O, and a job comes back (Lemmas 1 to 3). AfterEntry is nil if none enters.
	AfterEntry, AfterIORequest, AfterIOEnd []float64
	// TurnaroundTime is equation 4.16. It is 0 without an outside queue.
	TurnaroundTime float64
}

// balance is what every method finds. Both lists may have any scale.
type balance struct {
	// shares[n] is the time spent with n jobs at the CPU.
	shares []float64
	// crossings[n] is how often that number goes from n to n + 1, and so how often it goes back.
	crossings []float64
	// For the worked steps, the embedded chain leaves its arrivals in a service, and the phase chain its whole steady state.
	arrivals law.Events
	phases   []float64
}

// Solve returns the steady state.
func Solve(ctx context.Context, m Model) (Solution, error) {
	s, _, err := solve(ctx, m)
	return s, err
}

func solve(ctx context.Context, m Model) (Solution, balance, error) {
	if _, err := steadyPlan(m); err != nil {
		return Solution{}, balance{}, err
	}
	b, err := m.balance(ctx)
	if err != nil {
		return Solution{}, balance{}, err
	}
	p, crossings := normalize(b.shares), normalize(b.crossings)
	s := Solution{
		Method: m.method(), Exact: m.method() != PhaseChain || m.Jobs == 1 || !m.needsFit(), Intensity: m.intensity(),
		CPUUtilization: busyShare(p[1:], p[0]), IOUtilization: busyShare(p[:m.Jobs], p[m.Jobs]),
		CPUQueueDistribution: p,
		AfterIORequest:       slices.Concat(crossings, []float64{0}),
		AfterIOEnd:           slices.Concat([]float64{0}, crossings),
	}
	for n := range p {
		atCPU, atIO := float64(n), float64(m.Jobs-n)
		s.CPUQueueMean += atCPU * p[n]
		s.IOQueueMean += atIO * p[n]
		s.CPUQueueSeenMean += atCPU * s.AfterIOEnd[n]
		s.IOQueueSeenMean += atIO * s.AfterIORequest[n]
	}
	if m.IOProbability < 1 {
		// Whether a burst ends in I/O is independent of the queue, so Lemma 3 holds for all laws.
		s.AfterEntry = slices.Clone(s.AfterIOEnd)
	}
	s.Throughput = s.CPUUtilization / m.jobWork()
	s.ResidenceTime = float64(m.Jobs) / s.Throughput
	s.CycleTime = float64(m.Jobs) * m.cpuTime() / s.CPUUtilization
	if m.OutsideQueue != nil {
		s.TurnaroundTime = (*m.OutsideQueue + float64(m.Jobs)) / s.Throughput
	}
	return s, b, nil
}

func (m Model) balance(ctx context.Context) (balance, error) {
	switch m.method() {
	case ClosedForm:
		return closedForm(m.intensity(), m.Jobs), nil
	case EmbeddedChain:
		b, _, err := embeddedChain(ctx, m)
		return b, err
	default:
		return newSystem(m).balance(ctx)
	}
}

// busyShare is accurate near 0, and never above 1.
func busyShare(busy []float64, idle float64) float64 {
	total := linalg.Sum(busy)
	return total / (total + idle)
}

func normalize(weights []float64) []float64 {
	total, p := linalg.Sum(weights), make([]float64, len(weights))
	for i, weight := range weights {
		p[i] = weight / total
	}
	return p
}

package central

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// Solution is the steady state of a model.
type Solution struct {
	// Method is the method that was used.
	Method Method
	CPU    Server
	// Devices is in the model's order, with any paging device last.
	Devices []Server
	// Throughput is the rate at which jobs finish, and ResidenceTime the mean time from start to finish.
	Throughput, ResidenceTime float64
	// Bottleneck is the busiest device, counted from 1, or 0 if the CPU is at least as busy.
	Bottleneck int
	// UtilizationLimit is the CPU utilization that more and more jobs approach. It is 0 with paging.
	UtilizationLimit float64
	// StateProbability is the share of the time in the model's State, if it has one.
	StateProbability float64
	// UtilizationByJobs has, with paging, the CPU utilization for 1, 2, ... jobs, as far as they were tried.
	UtilizationByJobs []float64
	// BestJobs keeps the CPU busiest. It is 0 without paging, or if it would take too long to find.
	BestJobs int
}

// Server is the steady state of the CPU or a device. Its queue includes the job in service.
type Server struct {
	// Intensity is the server's work for each unit of CPU work.
	Intensity   float64
	Utilization float64
	QueueMean   float64
	// QueueDistribution has the chances of 0 to Jobs jobs. It is nil if all
	// servers together would have over two million.
	QueueDistribution []float64
}

// Solve returns the exact steady state. It refuses with errors of type *model.Error, or returns ctx's error.
func Solve(ctx context.Context, m Model) (Solution, error) {
	s, _, err := solve(ctx, m)
	return s, err
}

func solve(ctx context.Context, m Model) (Solution, queues, error) {
	planned, err := plan(m)
	if err != nil {
		return Solution{}, queues{}, err
	}
	n := m.network(m.Jobs)
	seconds, _ := n.cost(m.method()) // plan has accepted it
	solved := seconds / planned.Seconds
	var state []int
	if len(m.State) > 0 {
		state = m.State
	}
	q, err := n.solve(model.Portion(ctx, 0, solved), m.method(), state)
	if err != nil {
		return Solution{}, queues{}, err
	}
	s := m.solution(n, q)
	if m.Paging == nil {
		s.UtilizationLimit = n.limit()
		return s, q, nil
	}
	found, err := m.search(model.Portion(ctx, solved, 1), m.method())
	if err != nil {
		return Solution{}, queues{}, err
	}
	s.UtilizationByJobs, s.BestJobs = found.utilizations, found.provenBest()
	return s, q, nil
}

func (n network) solve(ctx context.Context, method Method, state []int) (queues, error) {
	if method == ProductForm {
		return solveProductForm(ctx, n, state)
	}
	return solveChain(ctx, n, state)
}

// solution applies 5.18 and 5.19, which hold for any laws.
func (m Model) solution(n network, q queues) Solution {
	servers := make([]Server, len(n.intensities))
	for i, intensity := range n.intensities {
		servers[i] = Server{Intensity: intensity, Utilization: linalg.Unrounded(q.utilization * intensity), QueueMean: q.means[i]}
		if q.distributions != nil {
			servers[i].QueueDistribution = q.distributions[i]
		}
		if intensity == 0 { // the solvers may leave a trace at an unused device
			servers[i].QueueMean = 0
			clear(servers[i].QueueDistribution[min(1, len(servers[i].QueueDistribution)):])
		}
	}
	throughput := m.throughput(q.utilization)
	return Solution{
		Method: m.method(), CPU: servers[0], Devices: servers[1:], Bottleneck: n.bottleneck(),
		Throughput: throughput, ResidenceTime: float64(m.Jobs) / throughput, StateProbability: q.stateProbability,
	}
}

func (m Model) throughput(utilization float64) float64 {
	return utilization * m.leaveProbability() / m.CPU.Mean()
}

package cyclic

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// generalServer is the server with the general law. The other one feeds it Poisson arrivals while it has jobs.
type generalServer struct {
	isCPU       bool
	service     law.Form
	arrivalRate float64
	// leave is the chance that a service takes a job from the server's queue.
	leave float64
}

func (m Model) generalServer() generalServer {
	if exponential(m.CPU) {
		return generalServer{service: law.Of(m.IO), arrivalRate: 1 / m.cpuTime(), leave: 1}
	}
	return generalServer{isCPU: true, service: law.Of(m.CPU), arrivalRate: 1 / m.IO.Mean(), leave: m.IOProbability}
}

// embeddedChain solves the chain of section 4.3, seen as services start. It balances the flows across
// the cut between n and n + 1 jobs, which needs only sums of positive terms. The cuts below the
// top do not depend on the number of jobs, so it also returns the CPU utilization with 1, 2, ... jobs.
func embeddedChain(ctx context.Context, m Model) (b balance, curve []float64, err error) {
	server, top := m.generalServer(), m.Jobs
	arrivals := law.PoissonDuring(server.service, server.arrivalRate, top+1)
	load := server.arrivalRate * server.service.Mean()
	c := newCuts(server, arrivals, top)
	curve = append(curve, server.cpuUtilization(load, server.leave))
	for n := 1; n < top; n++ {
		if n%256 == 0 {
			if err := model.Advance(ctx, float64(n)*float64(n)/float64(top)/float64(top), "Balancing the cuts"); err != nil {
				return balance{}, nil, err
			}
		}
		curve = append(curve, server.cpuUtilization(load*(c.total+c.topStarts(n)), c.times[0]))
		if n+1 < top {
			c.extend(n)
		} else {
			c.starts[top] = c.topStarts(n)
		}
	}
	for n := 1; n <= top; n++ {
		c.full += c.starts[n] * arrivals.Excess[top-n]
	}
	b = balance{shares: append(slices.Clone(c.times), c.full), crossings: c.times, arrivals: arrivals}
	if !server.isCPU {
		slices.Reverse(b.shares)
		slices.Reverse(b.crossings)
	}
	return b, curve, nil
}

// cpuUtilization takes the general server's busy and idle times.
func (g generalServer) cpuUtilization(busy, idle float64) float64 {
	utilization := busy / (busy + idle)
	if g.isCPU {
		return utilization
	}
	return utilization / (g.arrivalRate * g.service.Mean())
}

// cuts holds the solution so far, on a common scale. Times are in units of the mean time between arrivals.
type cuts struct {
	leave, noArrival, someArrival float64
	// tails has P(at least k arrivals in a service), from the last k that is not 0 down to k = 2.
	tails []float64
	// starts[n] counts the services that start with n jobs at the server, and total all of them.
	starts []float64
	total  float64
	// times[n] is the time spent with n jobs there, and full the time with all.
	times []float64
	full  float64
	// first is the lowest n whose starts have not underflowed.
	first int
}

func newCuts(server generalServer, arrivals law.Events, top int) *cuts {
	c := &cuts{
		leave: server.leave, noArrival: arrivals.None, someArrival: arrivals.AtLeast[1],
		starts: make([]float64, top+1), times: make([]float64, top), total: 1, first: 1,
	}
	for _, tail := range slices.Backward(arrivals.AtLeast[2:]) {
		if tail > 0 {
			c.tails = append(c.tails, tail)
		}
	}
	c.starts[1], c.times[0] = 1, c.leave
	if top > 1 {
		c.times[0], c.times[1] = c.leave*c.noArrival, c.someArrival
	}
	return c
}

// topStarts is starts[n+1] if there are only n + 1 jobs. Only a job's replacement starts with all present.
func (c *cuts) topStarts(n int) float64 { return (1 - c.leave) * c.times[n] / c.leave }

// extend finds starts[n+1] and times[n+1].
func (c *cuts) extend(n int) {
	const largest, smallest = 1e100, 1e-300
	from := max(c.first, n+1-len(c.tails))
	passing := linalg.Dot(c.starts[from:n+1], c.tails[len(c.tails)-(n+1-from):]) // services that reach n + 2 jobs
	up, down := c.leave*passing+(1-c.leave)*c.times[n], c.leave*c.noArrival
	starts := up / down
	switch {
	case up > largest*down:
		c.scale(down/up, n)
		starts, passing = 1, passing*(down/up)
	case up < smallest:
		starts, passing = 0, 0
	}
	c.starts[n+1], c.times[n+1] = starts, passing+starts*c.someArrival
	c.total += starts
}

func (c *cuts) scale(factor float64, n int) {
	floats.Scale(factor, c.starts[:n+1])
	floats.Scale(factor, c.times[:n+1])
	c.total *= factor
	for c.first <= n && c.starts[c.first] == 0 {
		c.first++
	}
}

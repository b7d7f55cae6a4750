package central

import (
	"context"

	"github.com/queuelab/queuelab/solvers/model"
)

// curve is the CPU utilization for 1, 2, ... jobs.
type curve struct {
	utilizations []float64
	// best is the least number of jobs with the highest utilization so far.
	best int
	// proven is set once no larger number can beat it.
	proven bool
	// seconds is the estimated time that the solves have taken.
	seconds float64
}

const (
	// The most estimated seconds that the search for the best number of jobs may take, by method.
	productSearchSeconds, chainSearchSeconds = 0.5, 10
	// chartSeconds is the most that is spent on points that only a chart needs.
	chartSeconds = 0.15
	// tie is the relative gain in utilization that rounding could explain.
	tie = 1e-10
)

func (c curve) provenBest() int {
	if c.proven {
		return c.best
	}
	return 0
}

// chartJobs is how far a chart goes that must show the given number of jobs well.
func chartJobs(jobs int) int { return max(2*jobs, 10) }

// search finds the best number of jobs under paging (5.6), with the costs of the model's method but solving by the given one.
func (m Model) search(ctx context.Context, method Method) (curve, error) {
	var c curve
	budget := productSearchSeconds
	if m.method() == EmbeddedChain {
		budget = chainSearchSeconds
	}
	table := len(m.Paging.Lifetimes)
	for jobs := 1; table == 0 || jobs <= table; jobs++ {
		// Along a lifetime curve the limit only falls, and it bounds every later utilization.
		if table == 0 && !c.proven && jobs > 1 && m.network(jobs).limit() <= c.utilizations[c.best-1]*(1+2*tie) {
			c.proven, budget = true, c.seconds+chartSeconds
		}
		if c.proven && jobs > chartJobs(max(c.best, m.Jobs)) {
			return c, nil
		}
		if added, err := c.extend(ctx, m, method, budget); !added {
			return c, err
		}
	}
	c.proven = true
	return c, nil
}

// extend adds the next number of jobs, unless that would pass a limit or the budget of seconds.
func (c *curve) extend(ctx context.Context, m Model, method Method, budget float64) (added bool, err error) {
	n := m.network(len(c.utilizations) + 1)
	seconds, refusal := n.cost(m.method())
	if refusal != nil || c.seconds+seconds > budget {
		return false, nil
	}
	q, err := n.solve(model.Portion(ctx, c.seconds/budget, (c.seconds+seconds)/budget), method, nil)
	if err != nil {
		return false, err
	}
	c.utilizations, c.seconds = append(c.utilizations, q.utilization), c.seconds+seconds
	if c.best == 0 || q.utilization > c.utilizations[c.best-1]*(1+tie) {
		c.best = n.jobs
	}
	return true, nil
}

// searchCost estimates the seconds of the search. The chain goes about as far as the product form would.
func (m Model) searchCost() float64 {
	if m.method() == ProductForm {
		return chartSeconds
	}
	rehearsal, _ := m.search(context.Background(), ProductForm) // only cancelling can fail it
	return rehearsal.seconds
}

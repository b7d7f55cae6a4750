package central

import (
	"cmp"
	"context"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/model"
)

// queues is what a method finds. Its lists have the CPU first.
type queues struct {
	// utilization is the CPU's.
	utilization float64
	means       []float64
	// distributions is nil if it would be too large.
	distributions    [][]float64
	stateProbability float64
	// Each method leaves one of these for the worked steps.
	constants productform.Single
	chain     *chain
}

// maxDistributionEntries bounds the size of the product form's marginal distributions, all together.
const maxDistributionEntries = 2_000_000

func (q *queues) setDistributions(distributions [][]float64) {
	q.distributions, q.means = distributions, lists.Map(distributions, linalg.MeanCount)

}

// constants returns the normalising constants. They need demands above 0, so an unused device gets one that no sum notices.
func (n network) constants(ctx context.Context, jobs int) (productform.Single, error) {
	demands := make([]float64, len(n.intensities))
	for i, intensity := range n.intensities {
		demands[i] = cmp.Or(intensity, 1e-306)
	}
	return productform.NewSingle(ctx, demands, jobs)
}

// solveProductForm applies 5.6, 5.12 and 5.16. state is a joint state to report, or nil.
func solveProductForm(ctx context.Context, n network, state []int) (queues, error) {
	const constantsDone = 0.7
	solved, err := n.constants(model.Portion(ctx, 0, constantsDone), n.jobs)
	if err != nil {
		return queues{}, err
	}
	q, servers := queues{utilization: solved.Utilization(0, n.jobs), constants: solved}, len(n.intensities)
	for i := range servers {
		if err := model.Advance(ctx, constantsDone+(1-constantsDone)*float64(i)/float64(servers), "Finding the queues"); err != nil {
			return queues{}, err
		}
		q.means = append(q.means, solved.QueueMean(i, n.jobs))
		if servers <= maxDistributionEntries/(n.jobs+1) {
			q.distributions = append(q.distributions, solved.Marginal(i, n.jobs))
		}
	}
	if state != nil {
		q.stateProbability = solved.Joint(append([]int{n.jobs - total(state)}, state...))
	}
	return q, nil
}

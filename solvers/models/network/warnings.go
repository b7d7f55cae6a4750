package network

import (
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func (a answer) warnings() []string {
	all := a.routingWarnings()
	var slowing, cut []string
	if !a.solution.Exact {
		all = append(all, fmt.Sprintf("The method %s is an approximation. Its errors are largest where a station is just filling up, and larger in queues than in throughputs.", a.chosen))
	}
	if a.Method == MVA && a.chosen != MVA {
		all = append(all, "Mean value analysis is numerically unstable at multi-server and load-dependent stations, so convolution solved this model. The answer is exact.")
	}
	if a.Method == Convolution && !a.core.ListsChances() {
		all = append(all, fmt.Sprintf("The distributions of the queues are left out, since they have over %s entries.", model.FormatCount(productform.MaxChances)))
	}
	for k, at := range a.solution.Stations {
		if !a.solution.Exact && !slices.IsSorted(a.Stations[k].Speeds) {
			slowing = append(slowing, a.stationName(k))
		}
		if at.Distribution != nil && linalg.Sum(at.Distribution) < 1-1e-6 {
			cut = append(cut, a.stationName(k))
		}
	}
	if slowing != nil {
		all = append(all, fmt.Sprintf("The speed of %s falls with the load, and then the approximation can be far off. Use the method exact if you can.", prose.Names(slowing)))
	}
	if cut != nil {
		all = append(all, fmt.Sprintf("The queue at %s is so long that only the start of its distribution is listed. The means are not affected.", prose.Names(cut)))
	}
	return all
}

// routingWarnings tells of the rows of routing that were rescaled.
func (a answer) routingWarnings() (all []string) {
	for r, class := range a.Classes {
		for k, row := range class.Routing {
			sum := linalg.Sum(row)
			if warning := spec.Rescaled("The probabilities in "+model.Path("classes", r+1, "routing", k+1), sum); warning != nil && class.rescales(sum) {
				all = append(all, warning...)
			}
		}
	}
	return all
}

// Package catalog lists the models, and opens a model file as a problem to solve.
// The page and the command line both go through [Open].
package catalog

import (
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/models/central"
	"github.com/queuelab/queuelab/solvers/models/cyclic"
	"github.com/queuelab/queuelab/solvers/models/jobmix"
	"github.com/queuelab/queuelab/solvers/models/memory"
	"github.com/queuelab/queuelab/solvers/models/network"
	"github.com/queuelab/queuelab/solvers/models/priority"
)

// entries is the one list of models, in the picker's order.
var entries = []entry{
	enter(priority.Definition),
	enter(cyclic.Definition),
	enter(central.Definition),
	enter(memory.Definition),
	enter(network.Definition),
	enter(jobmix.Definition),
}

// Descriptions describes every model.
func Descriptions() []model.Description {
	all := make([]model.Description, len(entries))
	for i, e := range entries {
		all[i] = e.description
	}
	return all
}

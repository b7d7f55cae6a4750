// Package catalog lists the models, and opens a model file as a problem to solve.
// The page and the command line both go through [Open].
package catalog

import (
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/models/central"
	"github.com/queuelab/queuelab/solvers/models/chain"
	"github.com/queuelab/queuelab/solvers/models/cyclic"
	"github.com/queuelab/queuelab/solvers/models/jobmix"
	"github.com/queuelab/queuelab/solvers/models/loadcontrol"
	"github.com/queuelab/queuelab/solvers/models/memory"
	"github.com/queuelab/queuelab/solvers/models/network"
	"github.com/queuelab/queuelab/solvers/models/priority"
	"github.com/queuelab/queuelab/solvers/models/queue"
	"github.com/queuelab/queuelab/solvers/models/rigid"
)

// entries is the one list of models, in the picker's order.
var entries = []entry{
	enter(queue.Definition),
	enter(rigid.Definition),
	enter(cyclic.Definition),
	enter(central.Definition),
	enter(memory.Definition),
	enter(network.Definition),
	enter(jobmix.Definition),
	enter(priority.Definition),
	enter(loadcontrol.Definition),
	enter(chain.Definition),
}

// Descriptions describes every model.
func Descriptions() []model.Description {
	all := make([]model.Description, len(entries))
	for i, e := range entries {
		all[i] = e.description
	}
	return all
}

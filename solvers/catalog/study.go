package catalog

import (
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

// Study is [Open] for sweeps, goal seeking and comparisons. The model need not have an answer as it stands.
func Study(file *modelfile.Node) (study.Subject, error) {
	problem, err := Open(file)
	if err != nil {
		return study.Subject{}, err
	}
	open := func(variant *modelfile.Node) (study.Job, error) { return Open(variant) }
	return study.Subject{Model: problem.Description, File: file, TimeUnit: problem.TimeUnit, Open: open}, nil
}

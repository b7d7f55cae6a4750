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
	return problem.subject(), nil
}

func (p *Problem) subject() study.Subject {
	open := func(variant *modelfile.Node) (study.Job, error) { return Open(variant) }
	return study.Subject{Model: p.Description, File: p.file, TimeUnit: p.TimeUnit, Open: open}
}

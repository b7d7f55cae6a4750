package catalog

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// entry is a model's definition with its Go type hidden, so that all fit one list.
type entry struct {
	description model.Description
	blank       func() instance
}

// instance is one typed model, and what can be done with it.
type instance interface {
	// inputs returns a pointer to the typed model, for the reader to fill.
	inputs() any
	plan() (model.Plan, error)
	solve(context.Context, spec.Request) (model.Result, error)
	diagram(model.Metrics) model.Diagram
	simulate(*sim.Engine) (sim.Measure, error)
	// optimizer returns the same model, to be searched in place of solved.
	optimizer() instance
}

func enter[M any](definition spec.Definition[M]) entry {
	if definition.Optimizer != nil {
		search := definition.Optimizer.Description
		search.Name = definition.Description.Name
		definition.Description.Optimizer = &search
	}
	return entry{definition.Description, func() instance { return &typed[M]{definition: definition} }}
}

type typed[M any] struct {
	definition spec.Definition[M]
	model      M
}

func (t *typed[M]) inputs() any { return &t.model }

func (t *typed[M]) plan() (model.Plan, error) { return t.definition.Plan(t.model) }

func (t *typed[M]) solve(ctx context.Context, request spec.Request) (model.Result, error) {
	return t.definition.Solve(ctx, t.model, request)
}

func (t *typed[M]) diagram(metrics model.Metrics) model.Diagram {
	if spec.Check(t.definition.Description.Fields, t.model) != nil {
		return model.Diagram{}
	}
	return t.definition.Diagram(t.model, metrics)
}

func (t *typed[M]) simulate(engine *sim.Engine) (sim.Measure, error) {
	if t.definition.Simulate == nil {
		return nil, model.Errorf(model.Invalid, "model", "has no simulator")
	}
	if err := spec.Check(t.definition.Description.Fields, t.model); err != nil {
		return nil, err
	}
	return t.definition.Simulate(t.model, engine)
}

func (t *typed[M]) optimizer() instance {
	search := *t.definition.Optimizer
	search.Diagram = func(M, model.Metrics) model.Diagram { return t.diagram(nil) }
	return &typed[M]{definition: search, model: t.model}
}

// Package spec ties a model's typed Go form to its description: it reads a
// file's tree into the model's struct, and checks the struct against the
// described ranges. A struct field is matched to a described field by its json tag.
package spec

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

// Definition is all that the catalog needs of a model whose typed form is M.
// The keys "method" and "times" reach M through fields with those json tags.
type Definition[M any] struct {
	Description model.Description
	// Plan validates m, picks the method and refuses what is past a limit. It is quick.
	Plan func(m M) (model.Plan, error)
	// Solve fills in the result's method, exactness, metrics, warnings and, if asked, its report.
	Solve func(ctx context.Context, m M, request Request) (model.Result, error)
	// Diagram draws m, which has passed [Check] but perhaps not Plan. metrics is nil before the solve.
	Diagram func(m M, metrics model.Metrics) model.Diagram
	// Simulate builds the model on an engine, from its rules alone. m has passed [Check]; it may have any laws, and be unstable.
	Simulate func(m M, engine *sim.Engine) (sim.Measure, error)
	// Optimizer, if not nil, searches for better inputs and returns them as the result's edits. Its
	// description's fields reach M through a struct with the json tag "optimize". It needs no Diagram.
	Optimizer *Definition[M]
}

// Request says what a caller wants beyond the metrics.
type Request struct {
	// Report asks for the summary, tables and charts, which may cost further solves.
	Report bool
	// Steps asks for the worked solution.
	Steps bool
	// TimeUnit is for the report's sentences. It may be empty.
	TimeUnit string
}

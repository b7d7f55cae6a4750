package worker

import (
	"context"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// wholeResult solves as "queuelab solve --format json" does: every metric in full, and no report.
func wholeResult(ctx context.Context, file *modelfile.Node, request protocol.Request) protocol.Reply {
	if request.Method != "" {
		file = file.With("method", modelfile.Scalar(request.Method))
	}
	problem, err := catalog.Open(file)
	if err != nil {
		return refusal(err)
	}
	problem.WithSteps = request.WithSteps
	result, err := problem.Solve(ctx)
	if err != nil {
		return refusal(err)
	}
	return protocol.Reply{Done: true, Result: &result}
}

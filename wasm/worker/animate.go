package worker

import (
	"context"

	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/wasm/protocol"
)

func animate(context.Context, *modelfile.Node, protocol.Request) protocol.Reply {
	return protocol.Reply{Done: true}
}

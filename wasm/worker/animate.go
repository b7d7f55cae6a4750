package worker

import (
	"context"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/wasm/internal/scene"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// showing is the one thing that a worker keeps between requests, since a running simulator cannot be sent in a message.
// The page gives the animation a worker of its own.
var showing *scene.Scene

// animate starts the file's animation, or goes on with the last one.
func animate(_ context.Context, file *modelfile.Node, request protocol.Request) protocol.Reply {
	if request.Animation == nil {
		var err error
		if showing, err = scene.Start(file); err != nil {
			return refusal(err)
		}
		return protocol.Reply{Done: true, Animation: &protocol.AnimationReply{Cast: &showing.Cast, Frame: showing.Advance(0)}}
	}
	if showing == nil {
		return refusal(model.Errorf(model.NoAnswer, "", "the animation was interrupted; restart it"))
	}
	return protocol.Reply{Done: true, Animation: &protocol.AnimationReply{Frame: showing.Advance(request.Animation.Events)}}
}

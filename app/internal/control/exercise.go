package control

import (
	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/wasm/protocol"
)

var exerciseHandlers = map[action.Name]handler{}

func (c *Controller) startExercise(protocol.Request, *state.Run) func() { return func() {} }

package view

import (
	g "maragu.dev/gomponents"

	"github.com/queuelab/queuelab/app/internal/state"
)

func animateTab(*state.State) g.Node { return nil }

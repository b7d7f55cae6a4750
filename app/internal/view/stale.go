package view

import "github.com/queuelab/queuelab/app/internal/state"

// Mark is an attribute of an element in a region.
type Mark struct{ Region, ID, Attribute, Value string }

// StaleMarks say that the open Results tab is for earlier inputs. They leave the answer and
// the diagram alone: starting to grey those has them painted again, which holds up the new answer.
var StaleMarks = []Mark{
	{"glance", "glance", "data-status", string(state.Stale)},
	{"output", "output", "data-state", string(state.Stale)},
	{"output", "panel-" + string(state.ResultsTab), "data-state", string(state.Stale)},
}

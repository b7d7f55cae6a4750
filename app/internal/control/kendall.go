package control

import (
	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/state"
)

var kendallHandlers = map[action.Name]handler{action.SetKendall: (*Controller).setKendall}

// setKendall leaves the model alone until the name is one that can be used. The view gives the hint.
func (c *Controller) setKendall(event action.Event) {
	document := c.state.Document
	if document.Broken || !form.HasKendall(document.Tree) {
		return
	}
	c.state.Draft = state.Draft{Control: event.Control, Text: event.Value}
	if tree, err := form.WithKendall(document.Tree, event.Value); err == nil {
		c.state.Slider = form.Slider{}
		c.edit(document.WithTree(tree), event.Control)
	}
}

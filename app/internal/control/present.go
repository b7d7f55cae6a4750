package control

import (
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

var presentHandlers = map[action.Name]handler{
	action.SetView: func(c *Controller, e action.Event) {
		if view := state.View(e.Arg); c.state.View != state.Embedded && !c.state.Practising() && view != c.state.View {
			c.state.View, c.state.Prerendered = view, false
			c.writeAddress(false)
			c.focus("leave-stage", "share")
		}
	},
	action.SlideInput: func(c *Controller, e action.Event) {
		document := c.state.Document
		sliders := c.state.Sliders()
		if value, err := strconv.ParseFloat(e.Value, 64); err == nil && number(e) < len(sliders) {
			c.edit(document.WithTree(sliders[number(e)].Set(document.WithSliders(sliders), value)), e.Control)
		}
	},
	// AddSlider adds the input in Value, or removes the one in Arg.
	action.AddSlider: func(c *Controller, e action.Event) {
		document := c.state.Document
		kept := slices.DeleteFunc(c.state.Sliders(), func(s state.StageSlider) bool { return s.Path == e.Arg })
		tree := document.WithSliders(kept)
		if e.Value != "" {
			tree = tree.With(model.Path("present.sliders", len(kept)+1, "path"), modelfile.Scalar(e.Value))
		}
		c.restructure(tree)
	},
	action.CopySnippet: func(c *Controller, _ action.Event) {
		c.flushAddress()
		c.copy(view.Snippet(c.state), "The snippet is copied. Paste it into your page's HTML.", "Open Share and copy the snippet by hand.")
	},
}

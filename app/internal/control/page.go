package control

import (
	"time"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// noticeTime is how long good news stays.
const noticeTime = 5 * time.Second

// quietTime lets the old service worker finish before an update. Chromium fetches the icon
// after each change of address, and a fetch during the handover stalls it for half a minute.
const quietTime = 750 * time.Millisecond

var pageHandlers = map[action.Name]handler{
	action.ShowTab: func(c *Controller, e action.Event) {
		c.showTab(state.Tab(e.Arg))
		c.writeAddressSoon()
	},
	action.ShowField: (*Controller).showField,
	action.Navigate:  func(c *Controller, _ action.Event) { c.navigate() },
	action.Dismiss:   func(c *Controller, _ action.Event) { c.state.Notice = nil },
	action.OfferUpdate: func(c *Controller, _ action.Event) {
		c.state.UpdateReady = true
		c.writeAddress(false) // even an untouched example must outlast the update
	},
	action.ApplyUpdate: func(c *Controller, _ action.Event) {
		c.flushAddress()
		c.host.After(quietTime, c.host.ApplyUpdate)
	},
}

func (c *Controller) showTab(tab state.Tab) {
	c.state.Tab, c.state.Prerendered = tab, false
	c.refresh()
}

// showField goes to a fault: to its control if the form has one, and otherwise to its line.
// With neither a path nor a line it goes to the output.
func (c *Controller) showField(event action.Event) {
	line := number(event)
	if place, inForm := c.place(event.Path); inForm && (c.state.Tab != state.FileTab || line == 0) {
		var controls []string
		for at := &place; at.Parent != nil; at = at.Parent {
			controls = append(controls, view.ControlID(at.Path), view.ControlID(at.Path+".name"), view.ControlID(at.Path+".1"), view.ControlID(at.Path+".1.1"))
			if _, last := modelfile.SplitPath(at.Path); at.Parent.Field.Kind == model.ListField {
				c.state.Pages[at.Parent.Path] = (number(action.Event{Arg: last}) - 1) / state.RowsPerPage
			}
		}
		if c.focus(controls...) {
			return
		}
	}
	if event.Path == "" && line == 0 {
		c.focus("output")
		return
	}
	c.state.Tab = state.FileTab
	if c.focus(view.FileEditorID) && line > 0 {
		c.host.SelectLine(view.FileEditorID, line)
	}
}

func (c *Controller) tell(text string) {
	notice := &state.Notice{Text: text}
	c.state.Notice = notice
	c.later(noticeTime, func() {
		if c.state.Notice == notice {
			c.state.Notice = nil
		}
	})
}

func (c *Controller) complain(text string) { c.state.Notice = &state.Notice{Text: text, Problem: true} }

package control

import (
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/state"
)

// edit makes a changed document the open one. Edits in one control are undone together.
func (c *Controller) edit(document state.Document, control string) {
	if document.Text != c.state.Document.Text {
		c.state.History.Record(c.state.Document, control)
		c.show(document)
		c.writeAddressSoon()
	}
}

// open replaces the model with another, as a new entry of the browser's history.
func (c *Controller) open(text string) {
	c.flushAddress()
	c.state.History.Record(c.state.Document, "")
	c.replace(text)
	c.writeAddress(true)
}

// replace forgets what belonged to the model before.
func (c *Controller) replace(text string) {
	s := c.state
	s.Draft, s.Slider, s.Pages, s.Saved.Name = state.Draft{}, form.Slider{}, map[string]int{}, ""
	clear(s.Expanded)
	c.abandon()
	document := s.Document.WithText(text, s.Models)
	if tab := document.OpeningTab(); tab != state.ResultsTab || s.Tab == s.Document.OpeningTab() {
		s.Tab = tab
	}
	c.show(document)
}

func (c *Controller) show(document state.Document) {
	s := c.state
	if document.Model.Name != s.Document.Model.Name {
		s.Slider = form.Slider{}
		c.abandon()
	}
	s.Document, s.Prerendered = document, false
	if !s.Offers(s.Tab) {
		s.Tab = state.ResultsTab
	}
	c.refresh()
}

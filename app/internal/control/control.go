// Package control changes the page's state in answer to events. It reaches the
// browser only through [Host], so it is tested natively.
package control

import (
	"time"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/pool"
	"github.com/queuelab/queuelab/app/internal/shelf"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/solvers/model"
)

// Host is what the controller needs of a browser.
type Host interface {
	pool.Host
	shelf.Storage
	// Cores is how many workers can run at once.
	Cores() int
	// Patch makes the element with the given id look like html.
	Patch(id, html string)
	// SetAttribute changes one attribute of the element with the given id, if there is one.
	SetAttribute(id, name, value string)
	SetTitle(title string)
	// Focus moves the keyboard to a control, and reports whether it could.
	Focus(id string) bool
	// SelectLine selects a line, counted from 1, of a text area.
	SelectLine(id string, line int)
	// Address returns the page's address and the text kept with this entry of its history.
	Address() (url, kept string)
	// SetAddress replaces this entry of the history or, with push, adds one.
	SetAddress(url, kept string, push bool)
	Download(fileName, content string)
	ExportChart(id, format, fileName string)
	Copy(text string, done func(copied bool))
	// PrefersStillness reports whether the user has asked the browser for less motion.
	PrefersStillness() bool
	// WhenVisible calls back before the page is next painted, and so never while it is hidden.
	WhenVisible(call func())
	// ApplyUpdate reloads the page into the version that waits.
	ApplyUpdate()
}

// Controller runs the page.
type Controller struct {
	host  Host
	state *state.State
	pool  *pool.Pool
	shelf *shelf.Shelf
	// drawn holds each region's HTML as it was last patched in.
	drawn map[string]string

	errands map[state.Tab]errand
	player  player
	// renderDue is set while renderSoon waits, and renderTime is what its last drawing took.
	renderDue  bool
	renderTime time.Duration
	address    addressWriter
	// expecting is set while the answer on screen is only marked as stale: see expectAnswer.
	expecting bool
	// declined is set by a handler that leaves the event to the browser.
	declined bool
}

// Start takes over the prerendered page of the named model.
func Start(host Host, models []model.Description, name string) *Controller {
	c := &Controller{
		host: host, state: state.New(models, name), pool: pool.New(host, max(2, host.Cores())),
		shelf: shelf.New(host), drawn: map[string]string{}, errands: map[state.Tab]errand{},
	}
	c.state.Ready = true
	if !c.openAddress() {
		// The prerendered answer stays in place until the worker has repeated it.
		c.state.Prerendered = true
		c.refresh()
	}
	c.render()
	return c
}

type handler func(*Controller, action.Event)

// handlers gathers each file's table.
var handlers = merge(editHandlers, kendallHandlers, taskHandlers, animateHandlers, exerciseHandlers, stepHandlers, presentHandlers, studyHandlers, fileHandlers, savedHandlers, exportHandlers, pageHandlers)

func merge(tables ...map[action.Name]handler) map[action.Name]handler {
	all := map[action.Name]handler{}
	for _, table := range tables {
		for name, handle := range table {
			all[name] = handle
		}
	}
	return all
}

// Handle carries out an event and redraws. It reports whether the browser's own response should be held back.
func (c *Controller) Handle(event action.Event) bool {
	handle, known := handlers[event.Name]
	if !known {
		return false
	}
	shown := c.expecting || c.state.Solve.Status == state.Solved
	c.declined, c.expecting = false, false
	handle(c, event)
	handled := !c.declined
	if shown && (event.Name == action.Set || event.Name == action.Slide) {
		c.expectAnswer()
	}
	c.render()
	return handled
}

func (c *Controller) render() {
	for _, region := range view.Regions {
		if region.ShowsAnswer && (c.state.Prerendered || c.expecting && c.state.Solve.Status == state.Stale) {
			continue
		}
		if html := view.HTML(region.Draw(c.state)); html != c.drawn[region.ID] {
			c.drawn[region.ID] = html
			c.host.Patch(region.ID, html)
		}
	}
	c.host.SetTitle(view.Title(c.state))
}

// later runs change after a delay and redraws.
func (c *Controller) later(delay time.Duration, change func()) {
	c.host.After(delay, func() {
		change()
		c.render()
	})
}

// focus redraws, and moves the keyboard to the first of the controls that can take it.
func (c *Controller) focus(ids ...string) bool {
	c.render()
	for _, id := range ids {
		if c.host.Focus(id) {
			return true
		}
	}
	return false
}

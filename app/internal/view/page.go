// Package view draws the page from its state. Every function is pure, so the
// same views prerender each page at build time. A control names what it does
// in a data-on-EVENT attribute, which the controller looks up.
package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/state"
)

// Region is a part of the page that is patched on its own.
type Region struct {
	ID   string
	Draw func(*state.State) g.Node
	// ShowsAnswer marks the regions that need a worker's reply to be drawn in full.
	ShowsAnswer bool
}

// Regions lists the parts of the page in reading order.
var Regions = []Region{
	{"bar", bar, false},
	{"intro", intro, true},
	{"glance", glance, true},
	{"inputs", inputs, false},
	{"output", output, true},
	{"notices", notices, false},
}

// Page draws the whole page.
func Page(s *state.State) g.Node {
	return h.Div(h.ID("app"), h.Data("model", s.Document.Model.Name), h.Data("ready", strconv.FormatBool(s.Ready)),
		bar(s),
		h.Main(h.Div(h.Class("side"), intro(s), glance(s), inputs(s)), output(s)),
		notices(s),
	)
}

// HTML renders a view.
func HTML(node g.Node) string {
	var html strings.Builder
	_ = node.Render(&html) // a Builder cannot fail
	return html.String()
}

// Title returns the title of the browser's tab.
func Title(s *state.State) string { return s.Document.Title() + " – Queuelab" }

// PageOf returns the address of a model's own page.
func PageOf(modelName string) string { return modelName + ".html" }

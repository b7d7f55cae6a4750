package control

import (
	neturl "net/url"
	"strings"
	"time"

	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// A burst of writes goes to the address at once, so a reload loses no keystroke. Later ones are spaced out,
// which keeps a dragged slider under Safari's limit of 100 history writes in 10 seconds.
const (
	addressBurst = 10
	addressPause = 125 * time.Millisecond
)

// addressWriter is a leaky bucket of writes to the address: one leaves it after each pause.
type addressWriter struct {
	writes int
	behind bool
}

// openAddress opens the model that the address holds, and reports whether it held one.
// The text kept in the history comes first: it has the comments, and may not be YAML yet.
func (c *Controller) openAddress() bool {
	url, kept := c.host.Address()
	c.address.behind, c.state.View = false, ""
	if view := state.View(option(url, "view")); view == state.Presentation || view == state.Embedded || view == state.Student {
		c.state.View = view
	}
	c.state.Exercise.Seed, _ = neturl.PathUnescape(option(url, "seed"))
	defer c.updateLink()
	if kept == "" && modelfile.IsLink(url) {
		tree, err := modelfile.ParseLink(url)
		if err != nil {
			c.complain("This link could not be opened: " + model.Errors(err)[0].Message + ". An example is shown instead.")
			c.replace(c.state.Document.Model.Examples[0].Text)
			return true
		}
		kept = tree.YAML()
	}
	if kept != "" {
		c.replace(kept)
		if tab := state.Tab(option(url, "tab")); c.state.View == state.Student {
			c.showTab(state.ExerciseTab)
		} else if tab != "" && c.state.Offers(tab) {
			c.showTab(tab)
		}
	}
	return kept != ""
}

// option returns the value of a key that follows the model in an address, as in "#m=DATA&tab=sweep".
func option(url, key string) string {
	_, value, _ := strings.Cut(url, "&"+key+"=")
	value, _, _ = strings.Cut(value, "&")
	return value
}

// navigate follows Back, Forward, or a link pasted into the address bar.
func (c *Controller) navigate() {
	before := c.state.Document
	if url, _ := c.host.Address(); !c.openAddress() {
		page, _, _ := strings.Cut(url, "#")
		page, _, _ = strings.Cut(page, "?")
		c.replace(c.firstExample(strings.TrimSuffix(page[strings.LastIndex(page, "/")+1:], ".html")))
		c.updateLink()
	}
	if c.state.Document.Text != before.Text {
		c.state.History.Record(before, "")
	}
}

func (c *Controller) updateLink() {
	url, _ := c.host.Address()
	page := url[:strings.IndexAny(url+"#", "?#")]
	document := c.state.Document
	c.state.Link = page[:strings.LastIndex(page, "/")+1] + view.PageOf(document.Model.Name) + "#m=" + document.Tree.Link()
	if c.state.Tab != document.OpeningTab() && !document.Broken {
		c.state.Link += "&tab=" + string(c.state.Tab)
	}
}

func (c *Controller) writeAddress(push bool) {
	c.address.behind = false
	c.updateLink()
	address := c.state.LinkTo(c.state.View)
	if seed := c.state.Exercise.Seed; seed != "" && c.state.Practising() {
		address += "&seed=" + strings.ReplaceAll(neturl.QueryEscape(seed), "+", "%20")
	}
	c.host.SetAddress(address, c.state.Document.Text, push)
}

func (c *Controller) writeAddressSoon() {
	if c.address.writes == addressBurst {
		c.address.behind = true
		return
	}
	c.writeAddress(false)
	if c.address.writes++; c.address.writes == 1 {
		c.host.After(addressPause, c.leakAddressWrite)
	}
}

func (c *Controller) leakAddressWrite() {
	if c.address.writes--; c.address.writes > 0 {
		c.host.After(addressPause, c.leakAddressWrite)
	}
	if c.address.behind {
		c.writeAddressSoon()
		c.render()
	}
}

func (c *Controller) flushAddress() {
	if c.address.behind {
		c.writeAddress(false)
	}
}

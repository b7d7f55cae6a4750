//go:build browser

package browsertest

import (
	"context"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/tools/internal/browser"
)

// patience is how long any one step may take. It is generous: no test measures speed.
const patience = 45 * time.Second

// page is a tab. Its test fails on any console error, breach of the
// Content-Security-Policy (which is logged as one) or request to another origin.
type page struct {
	t     *testing.T
	ctx   context.Context
	host  *host
	close func()

	mu        sync.Mutex
	faults    []string
	tolerated []string
}

// open returns the live app at an address such as "index.html", in a browser with nothing stored.
func open(t *testing.T, address string) *page {
	t.Helper()
	p := newPage(t, newHost(t, quirks{}))
	p.visit(address)
	return p
}

// openModel opens a link to a model given in YAML or JSON.
func openModel(t *testing.T, text string) *page {
	t.Helper()
	return open(t, link(t, text))
}

// link returns the address of a model within the site.
func link(t *testing.T, text string) string {
	t.Helper()
	file, err := modelfile.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return "index.html#m=" + file.Link()
}

// newPage returns a blank tab with storage of its own.
func newPage(t *testing.T, h *host) *page {
	t.Helper()
	return newTab(chromium, t, h, chromedp.WithNewBrowserContext())
}

// secondTab returns a blank tab that shares this one's storage.
func (p *page) secondTab() *page {
	p.t.Helper()
	return newTab(p.ctx, p.t, p.host)
}

func newTab(parent context.Context, t *testing.T, h *host, options ...chromedp.ContextOption) *page {
	t.Helper()
	ctx, closeTab := chromedp.NewContext(parent, options...)
	p := &page{t: t, ctx: ctx, host: h, close: sync.OnceFunc(closeTab)}
	t.Cleanup(p.finish)
	p.must(chromedp.Do(ctx))
	p.watch()
	p.resize(1280, 900)
	return p
}

func (p *page) watch() {
	messages, requests := chromedp.Console(p.ctx), chromedp.Events(p.ctx, network.RequestWillBeSent)
	go func() {
		for message, err := range messages {
			if err != nil {
				return
			}
			if message.Type == chromedp.ConsoleError || message.IsException() {
				p.fault(message.String() + " " + message.URL)
			}
		}
	}()
	go func() {
		for sent, err := range requests {
			if err != nil {
				return
			}
			address := strings.TrimPrefix(sent.Request.URL, "blob:")
			if !strings.HasPrefix(address, p.host.server.URL+"/") && !strings.HasPrefix(address, "data:") {
				p.fault("request to another origin: " + address)
			}
		}
	}()
}

func (p *page) fault(text string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.faults = append(p.faults, text)
}

// tolerate excuses the console errors that hold this text, for a test that breaks something on purpose.
func (p *page) tolerate(text string) { p.tolerated = append(p.tolerated, text) }

func (p *page) finish() {
	p.close()
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, fault := range p.faults {
		if !slices.ContainsFunc(p.tolerated, func(text string) bool { return strings.Contains(fault, text) }) {
			p.t.Error(fault)
		}
	}
}

func (p *page) must(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

// do runs chromedp's own actions.
func (p *page) do(steps ...browser.Step) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	p.must(chromedp.Do(ctx, steps...))
}

// get runs an action and returns its value.
func get[T any](p *page, action chromedp.Action[T]) T {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	value, err := chromedp.Run(ctx, action)
	p.must(err)
	return value
}

// eval returns the value of a JavaScript expression, or of the promise that it gives.
func eval[T any](p *page, expression string) T {
	p.t.Helper()
	return get(p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

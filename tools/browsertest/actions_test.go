//go:build browser

package browsertest

import (
	"context"
	"fmt"
	"math"
	"os"
	"path/filepath"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/queuelab/queuelab/tools/internal/browser"
)

// field returns the selector of the input for a path such as "jobs.1.cpu.mean".
func field(path string) string { return fmt.Sprintf(`[id="f-%s"]`, path) }

// visit goes to an address within the site and waits until the app is live.
func (p *page) visit(address string) {
	p.t.Helper()
	p.do(chromedp.Navigate(p.host.url(address)), browser.Ready())
}

func (p *page) reload() {
	p.t.Helper()
	p.do(chromedp.Reload(), browser.Ready())
}

func (p *page) resize(width, height int) {
	p.t.Helper()
	p.do(browser.Screen(width, height, false))
}

// run evaluates JavaScript for its effect.
func (p *page) run(script string) {
	p.t.Helper()
	eval[chromedp.Void](p, script)
}

func (p *page) click(selector string) {
	p.t.Helper()
	p.do(browser.Click(selector))
}

// fill replaces the text of an input, key by key.
func (p *page) fill(selector, text string) {
	p.t.Helper()
	p.waitFor(selector)
	p.run("(input => { input.focus(); input.select() })(" + browser.Query(selector) + ")")
	if text == "" {
		text = kb.Backspace
	}
	p.press(text)
}

// press types at the focus. Package kb names the special keys.
func (p *page) press(keys string, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	p.do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// choose picks the option of a select that has this value.
func (p *page) choose(selector, value string) {
	p.t.Helper()
	p.waitFor(selector + " option[value=" + browser.Quote(value) + "]")
	p.run(fmt.Sprintf(`(select => {
		select.focus();
		select.value = %s;
		for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, {bubbles: true}));
	})(%s)`, browser.Quote(value), browser.Query(selector)))
}

// waitUntil waits for a JavaScript expression, which may use await, to be truthy.
func (p *page) waitUntil(expression string) {
	p.t.Helper()
	p.do(browser.Until(expression))
}

func (p *page) waitFor(selector string) {
	p.t.Helper()
	p.waitUntil(browser.Query(selector))
}

// waitForState waits for the output to be solved, stale, solving, confirm, cancelled or error.
func (p *page) waitForState(state string) {
	p.t.Helper()
	p.waitFor(`#output[data-state="` + state + `"]`)
}

func (p *page) has(selector string) bool {
	p.t.Helper()
	return eval[bool](p, browser.Query(selector)+" !== null")
}

func (p *page) text(selector string) string {
	p.t.Helper()
	p.waitFor(selector)
	return eval[string](p, browser.Query(selector)+".textContent")
}

func (p *page) value(selector string) string {
	p.t.Helper()
	p.waitFor(selector)
	return eval[string](p, browser.Query(selector)+".value")
}

// metric returns a displayed result at full precision, once the model is solved.
func (p *page) metric(name string) float64 {
	p.t.Helper()
	selector := `#output[data-state="solved"] [data-metric="` + name + `"]`
	p.waitFor(selector)
	return eval[float64](p, "Number("+browser.Query(selector)+".dataset.value)")
}

// wantMetric checks a displayed result to nine digits.
func (p *page) wantMetric(name string, want float64) {
	p.t.Helper()
	if got := p.metric(name); !(math.Abs(got-want) <= 1e-9*math.Abs(want)) {
		p.t.Errorf("%s = %v, want %v", name, got, want)
	}
}

// screenshot saves the whole page as NAME.png, which "go test -artifacts" keeps.
func (p *page) screenshot(name string) {
	p.t.Helper()
	picture, err := browser.Screenshot(p.ctx)
	p.must(err)
	p.must(os.WriteFile(filepath.Join(p.t.ArtifactDir(), name+".png"), picture, 0o644))
}

// download returns the name and content of the file that trigger makes the page download.
func (p *page) download(trigger func()) (name string, content []byte) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	folder := p.t.TempDir()
	_, err := chromedp.CallBrowser(ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior:         cdpbrowser.SetDownloadBehaviorBehaviorAllow,
		BrowserContextID: chromedp.FromContext(ctx).BrowserContextID,
		DownloadPath:     folder,
		EventsEnabled:    new(true),
	})
	p.must(err)
	events := chromedp.BrowserEvents(ctx, cdpbrowser.DownloadProgress)
	trigger()
	for progress, err := range events {
		p.must(err)
		if progress.State == cdpbrowser.DownloadProgressStateCompleted && filepath.Dir(progress.FilePath) == folder {
			name = progress.FilePath
			break
		}
	}
	content, err = os.ReadFile(name)
	p.must(err)
	return filepath.Base(name), content
}

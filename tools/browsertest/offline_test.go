//go:build browser

package browsertest

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/queuelab/queuelab/tools/internal/browser"
)

// soloJob never waits, so with a CPU mean of m the CPU is busy 2m / (2m + 6) of the time.
const soloJob = `
model: priority-cyclic
io_discipline: non-preemptive
jobs: [{cpu: {mean: 1}, io: {mean: 6}, io_probability: 0.5}]`

func (p *page) waitForOfflineCopy() {
	p.t.Helper()
	p.waitUntil(`navigator.serviceWorker.controller?.state === "activated"`)
}

func TestWorksOfflineAfterOneVisit(t *testing.T) {
	for name, q := range map[string]quirks{
		"sub-path and wrong wasm type": {folder: "/course/queue lab/", wrongWasmType: true, offline: true},
		"clean URLs":                   {cleanURLs: true, offline: true},
	} {
		t.Run(name, func(t *testing.T) {
			p := newPage(t, newHost(t, q))
			p.visit(link(t, soloJob))
			p.wantMetric("cpu_utilization", 0.25)
			p.waitForOfflineCopy()
			if p.has("#apply-update") {
				t.Error("a first visit offered an update")
			}
			p.host.stop()

			p.reload()
			p.wantMetric("cpu_utilization", 0.25)
			p.fill(field("jobs.1.cpu.mean"), "3")
			p.wantMetric("cpu_utilization", 0.5)

			for file := range builtSite {
				if file != "sw.js" && !eval[bool](p, "fetch("+browser.Quote(file)+").then(response => response.ok)") {
					t.Errorf("%s is not there offline", file)
				}
			}
			for _, address := range []string{"", "?from=mail", "index", "network.html?lang=en"} {
				p.visit(address)
				p.waitForState("solved")
			}
		})
	}
}

func TestIsInstallable(t *testing.T) {
	// Chromium installs nothing from a private context, so this tab uses the profile's own.
	p := newTab(chromium, t, newHost(t, quirks{folder: "/installable/", offline: true}))
	p.visit("")
	p.waitForOfflineCopy()
	manifest, err := chromedp.Call(p.ctx, cdppage.GetAppManifest, cdppage.GetAppManifestParams{})
	p.must(err)
	if manifest.Manifest == nil || manifest.Manifest.StartURL != p.host.url("") || len(manifest.Errors) > 0 {
		t.Errorf("manifest: %+v", manifest)
	}
	result, err := chromedp.Call(p.ctx, cdppage.GetInstallabilityErrors, cdp.Empty{})
	p.must(err)
	for _, fault := range result.InstallabilityErrors {
		t.Error(fault.ErrorID)
	}
}

func TestWithoutWebAssemblyThePageShowsItsExampleAndSaysWhy(t *testing.T) {
	p := newPage(t, newHost(t, quirks{}))
	p.host.deploy(siteWithout(t, "app.wasm"))
	p.tolerate("404")
	p.do(chromedp.Navigate(p.host.url("")))
	if notice := p.text(`.notice[role="alert"]`); !strings.Contains(notice, "could not load") {
		t.Errorf("notice: %q", notice)
	}
	p.waitFor("ql-chart svg")
	p.waitUntil(`document.querySelector("[data-metric]").checkVisibility({visibilityProperty: true})`)

	p.do(chromedp.Navigate(p.host.url(link(t, soloJob))))
	p.waitUntil(`document.querySelector('.notice[role="alert"]').checkVisibility({visibilityProperty: true})`)
	if eval[bool](p, `document.querySelector("[data-metric]").checkVisibility({visibilityProperty: true})`) {
		t.Error("a link shows the example's numbers")
	}
}

func TestSolverThatFailedToLoadIsTriedAgain(t *testing.T) {
	p := newPage(t, newHost(t, quirks{}))
	p.host.deploy(siteWithout(t, "solver.wasm"))
	p.tolerate("404")
	p.tolerate("integrity") // the offline copy misses the file too
	p.visit(link(t, soloJob))
	p.waitForState("error")
	p.host.deploy(builtSite)
	p.fill(field("jobs.1.cpu.mean"), "3")
	p.wantMetric("cpu_utilization", 0.5)
}

//go:build browser

package browsertest

import (
	"bytes"
	"maps"
	"path"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/tools/internal/browser"
	"github.com/queuelab/queuelab/tools/internal/site"
)

const runsNextVersion = `script[src^="assets/next/"]`

// nextVersion returns the built site with every asset at a new address, as if all had changed.
func nextVersion(t *testing.T) site.Files {
	t.Helper()
	files := site.Files{}
	for name, content := range builtSite {
		if extension := path.Ext(name); extension == ".html" || extension == ".js" && name != "sw.js" {
			content = bytes.ReplaceAll(content, []byte("assets/"), []byte("assets/next/"))
		}
		files[strings.Replace(name, "assets/", "assets/next/", 1)] = content
	}
	if err := files.Seal(); err != nil {
		t.Fatal(err)
	}
	return files
}

// checkForUpdate asks the host for a new version, and returns the state in which that version comes to rest.
func (p *page) checkForUpdate() string {
	p.t.Helper()
	return eval[string](p, `(async () => {
		const registration = await (await navigator.serviceWorker.ready).update();
		const next = registration.installing ?? registration.waiting;
		while (next?.state === "installing") await new Promise(resolve => next.onstatechange = resolve);
		return next?.state ?? "redundant";
	})()`)
}

func (p *page) applyUpdate() {
	p.t.Helper()
	p.click("#apply-update")
	p.waitFor(runsNextVersion)
	p.do(browser.Ready())
}

// installed returns a page whose offline copy is in place.
func installed(t *testing.T) *page {
	t.Helper()
	p := newPage(t, newHost(t, quirks{offline: true}))
	p.visit(link(t, soloJob))
	p.waitForOfflineCopy()
	return p
}

func TestUpdateWaitsForTheUserAndKeepsTheOpenModel(t *testing.T) {
	p := installed(t)
	const neighbour = `"queuelab /other/ 1"`
	p.run(`caches.open(` + neighbour + `).then(() => {})`)
	p.host.deploy(nextVersion(t))
	if state := p.checkForUpdate(); state != "installed" {
		t.Fatalf("the new version is %s", state)
	}
	p.waitFor("#apply-update")
	p.reload()
	if p.has(runsNextVersion) {
		t.Fatal("updated without being asked")
	}

	p.host.stop()
	p.fill(field("jobs.1.cpu.mean"), "3")
	p.applyUpdate()
	p.wantMetric("cpu_utilization", 0.5)
	if p.has("#apply-update") {
		t.Error("the update is still on offer")
	}
	p.waitUntil(`(await caches.keys()).length === 2 && await caches.has(` + neighbour + `)`)
}

func TestTabOnTheOldVersionKeepsItsFiles(t *testing.T) {
	p := installed(t)
	old := p.secondTab()
	old.visit(link(t, soloJob))
	p.host.deploy(nextVersion(t))
	p.checkForUpdate()
	p.applyUpdate()
	p.wantMetric("cpu_utilization", 0.25)

	if old.has(runsNextVersion) {
		t.Fatal("the second tab reloaded without being asked")
	}
	for _, name := range []string{"solver.js", "solver.wasm"} {
		if !eval[bool](old, "fetch("+browser.Quote(asset(t, builtSite, name))+").then(response => response.ok)") {
			t.Errorf("the old %s is gone", name)
		}
	}
	old.fill(field("jobs.1.cpu.mean"), "3")
	old.applyUpdate()
	old.wantMetric("cpu_utilization", 0.5)
}

func TestHalfDeployedUpdateIsNotInstalled(t *testing.T) {
	p := installed(t)
	next := nextVersion(t)
	half := maps.Clone(next)
	half["index.html"] = builtSite["index.html"]
	p.tolerate("integrity")
	p.host.deploy(half)
	if state := p.checkForUpdate(); state != "redundant" {
		t.Fatalf("the half-deployed version is %s", state)
	}
	if count := eval[int](p, "caches.keys().then(names => names.length)"); count != 1 || p.has("#apply-update") {
		t.Errorf("the half-deployed version left a trace: %d caches", count)
	}
	p.host.deploy(next)
	p.checkForUpdate()
	p.applyUpdate()
}

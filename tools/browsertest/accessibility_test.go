//go:build browser

package browsertest

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/queuelab/queuelab/tools/internal/browser"
)

// audit fails the test on any serious fault that axe-core finds in the page, in light or in dark.
func (p *page) audit(name string) {
	p.t.Helper()
	if !eval[bool](p, `"axe" in window`) {
		source, err := os.ReadFile("../../web/node_modules/axe-core/axe.min.js")
		p.must(err)
		p.run(string(source) + ";0")
	}
	for _, dark := range []bool{true, false} {
		p.do(browser.Screen(1280, 900, dark))
		faults := eval[[]string](p, `axe.run({iframes: false, preload: false, resultTypes: ["violations"]}).then(({violations}) => violations
			.filter(({impact}) => impact === "serious" || impact === "critical")
			.map(({id, nodes}) => id + ": " + nodes[0].html.slice(0, 200) + " " + nodes[0].failureSummary))`)
		for _, fault := range faults {
			p.t.Errorf("%s, dark %v: %s", name, dark, fault)
		}
	}
}

func TestNoTabHasASeriousAccessibilityFault(t *testing.T) {
	p := openModel(t, fourPlaces+"goal: {path: capacity, metric: loss_probability, at_most: 0.01}\nsimulation: {budget: 1e6}")
	for _, tab := range []string{"results", "steps", "sweep", "goal", "compare", "simulate", "animate", "exercise", "file"} {
		p.click("#tab-" + tab)
		p.waitFor(`#panel-` + tab + `:not([data-state="stale"], [data-state="solving"])`)
		p.audit(tab)
	}
	p.fill(field("capacity"), "-1")
	p.waitForState("error")
	p.click("#share")
	p.audit("an error and a menu")
}

func TestNoKindOfPageHasASeriousAccessibilityFault(t *testing.T) {
	p := newPage(t, newHost(t, quirks{}))
	for _, address := range []string{
		"network.html", "rigid-jobs.html", "markov.html",
		link(t, fourPlaces) + "&view=present", link(t, twoJobs) + "&view=embed", link(t, mm1Exercise) + "&view=exercise",
	} {
		p.do(chromedp.Navigate("about:blank"))
		p.visit(address)
		p.waitFor(`#output[data-state="solved"]`)
		p.audit(address)
	}
	for _, address := range []string{"lessons.html", "papers.html", firstLesson(t)} {
		p.do(chromedp.Navigate(p.host.url(address)))
		p.waitFor("h1")
		p.audit(address)
	}
}

const mm1Exercise = "model: queue\narrivals: {rate: 1}\nservice: {rate: 2}\nexercise: {ask: [response_time]}\n"

func firstLesson(t *testing.T) string {
	t.Helper()
	for _, name := range slices.Sorted(maps.Keys(builtSite)) {
		if strings.HasPrefix(name, "lesson-") {
			return name
		}
	}
	t.Fatal("the site has no lesson")
	return ""
}

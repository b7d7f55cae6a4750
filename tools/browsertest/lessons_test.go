//go:build browser

package browsertest

import (
	"bytes"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/queuelab/queuelab/tools/internal/site"
)

const firstFrame = `document.querySelector("ql-live iframe")`

func isCoursePage(file string) bool {
	return strings.HasPrefix(file, "lesson") || file == "papers.html"
}

func (p *page) visitLesson(address string) {
	p.t.Helper()
	p.do(chromedp.Navigate(p.host.url(address)))
	p.waitUntil(`customElements.get("ql-live")`)
}

func (p *page) wantInFirstFrame(metric, value string) {
	p.t.Helper()
	p.waitUntil(`Math.abs(` + firstFrame + `.contentDocument.querySelector('[data-ready="true"] [data-metric="` + metric + `"]').dataset.value - ` + value + `) < 1e-9`)
}

func TestLessonWorksOffline(t *testing.T) {
	p := newPage(t, newHost(t, quirks{folder: "/course/", cleanURLs: true, offline: true}))
	p.visit("")
	p.click("#lessons")
	p.waitFor(".contents")
	p.waitForOfflineCopy()
	p.host.stop()
	p.click(`a[href="lesson-knee.html"]`)
	p.waitFor("ql-math math")
	history := eval[int](p, "history.length")

	const reasonShows = `document.querySelector(".reason").checkVisibility()`
	if eval[bool](p, reasonShows) {
		t.Error("the reason shows before a choice is made")
	}
	if eval[bool](p, `document.querySelector("ql-live").checkVisibility()`) {
		t.Error("the model shows before a choice is made")
	}
	p.click(".prediction label:not(.right)")
	p.waitUntil(reasonShows + ` && document.querySelector(".prediction").innerText.includes("Not so.")`)

	// M/M/1 with a service time of 6 has a response time of 6/(1 - 6/gap).
	p.run(`document.querySelector("ql-live").scrollIntoView()`)
	p.wantInFirstFrame("response_time", "30")
	p.run(`(slider => { slider.value = 12; slider.dispatchEvent(new Event("input", {bubbles: true})) })(` + firstFrame + `.contentDocument.querySelector("[type=range]"))`)
	p.wantInFirstFrame("response_time", "12")
	p.waitUntil(`(frame => frame.dataset.fitted === "" && Math.abs(frame.contentDocument.body.offsetHeight - frame.clientHeight) <= 1)(` + firstFrame + `)`)

	if eval[int](p, "history.length") != history {
		t.Error("a live model added to the history")
	}
	if eval[bool](p, `performance.getEntriesByType("resource").some(({name}) => name.endsWith(".wasm"))`) {
		t.Error("the lesson itself loaded WebAssembly")
	}
	p.click(`a[rel="prev"]`)
	p.waitUntil(`document.title.startsWith("Markov chains")`)
}

func TestPapersAreComputedInTheBrowser(t *testing.T) {
	p := newPage(t, newHost(t, quirks{}))
	// With one figure spoilt, only a real solve can put it right.
	spoilt := site.Files{}
	for name, content := range builtSite {
		spoilt[name] = bytes.Replace(content, []byte(">0.6577</a>"), []byte(">0.1111</a>"), 1)
	}
	p.must(spoilt.Seal())
	p.host.deploy(spoilt)
	p.visitLesson("papers.html")
	p.waitFor(`#recomputed[data-state="solved"]`)
	if status, first := p.text("#recomputed"), p.text("[data-term]"); first != "0.6577" || !strings.Contains(status, " 1 of them changed") {
		t.Errorf("the first figure is %s, and the status %q", first, status)
	}
	p.click("[data-term]")
	p.waitUntil(`Math.abs(document.querySelector('[data-ready="true"] [data-metric="cpu_utilization"]').dataset.value - 0.65768) < 1e-5`)
}

func TestEveryLessonIsTypesetAndFitsAPhone(t *testing.T) {
	p := newPage(t, newHost(t, quirks{}))
	p.resize(360, 740)
	for file := range builtSite {
		if !isCoursePage(file) {
			continue
		}
		p.visitLesson(file)
		p.run(`document.querySelectorAll(".read-on input").forEach(box => box.click())`)
		if faults := eval[[]string](p, `[...document.querySelectorAll("ql-math[data-fault]")].map(formula => formula.dataset.tex)`); len(faults) > 0 {
			t.Errorf("%s has faulty LaTeX: %q", file, faults)
		}
		if eval[bool](p, `document.documentElement.scrollWidth > innerWidth`) {
			t.Errorf("%s scrolls sideways", file)
		}
	}
}

func TestLessonsHaveNoSeriousAccessibilityFault(t *testing.T) {
	p := newPage(t, newHost(t, quirks{}))
	for _, file := range []string{"lessons.html", "papers.html", "lesson-knee.html"} {
		p.visitLesson(file)
		p.run(`document.querySelector(".prediction input")?.click()`)
		p.audit(file)
	}
}

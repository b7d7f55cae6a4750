//go:build browser

package browsertest

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/queuelab/queuelab/tools/internal/browser"
)

// twoJobs has intensities r = CPU mean / I/O mean of 1 and 2.
const twoJobs = `model: priority-cyclic
jobs:
  - {name: first, cpu: {mean: 1}, io: {mean: 1}, io_probability: 1}
  - {name: second, cpu: {mean: 2}, io: {mean: 1}, io_probability: 1}
`

// twoJobUtilization is equation 6.24 of Mitrani (1972).
func twoJobUtilization(r1, r2 float64) float64 {
	return (1 + r1) * (r1 + r2 + r1*r2) / (1 + (1+r1)*(1+r1)*(1+r2))
}

func (p *page) wantText(selector, want string) {
	p.t.Helper()
	p.waitUntil(browser.Query(selector) + "?.textContent.includes(" + browser.Quote(want) + ")")
}

func (p *page) wantValue(selector, want string) {
	p.t.Helper()
	if got := p.value(selector); got != want {
		p.t.Errorf("%s holds %q, want %q", selector, got, want)
	}
}

func (p *page) paste(selector, text string) {
	p.t.Helper()
	p.run(`(() => {
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", ` + browser.Quote(text) + `);
		` + browser.Query(selector) + `.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
	})()`)
}

func TestResultsFollowEditing(t *testing.T) {
	p := openModel(t, twoJobs)
	p.wantMetric("cpu_utilization", twoJobUtilization(1, 2))

	p.fill(field("jobs.1.cpu.mean"), "0.25")
	p.wantMetric("cpu_utilization", twoJobUtilization(0.25, 2))
	p.choose(`[id="given-jobs.2.cpu"]`, "rate")
	p.wantMetric("cpu_utilization", twoJobUtilization(0.25, 0.5))
	p.click(`[id="down-jobs.1"]`)
	p.wantMetric("cpu_utilization", twoJobUtilization(0.5, 0.25))
	p.wantValue(field("jobs.1.name"), "second")

	p.choose(field("io_discipline"), "preemptive")
	p.wantMetric("cpu_utilization", 0.5*1.25/(1+0.5+0.5*0.25))
	p.wantText(".diagram", "38%")

	p.press("z", chromedp.ModifierCtrl)
	p.wantMetric("cpu_utilization", twoJobUtilization(0.5, 0.25))
	p.wantValue(field("io_discipline"), "")

	p.click(`[id="remove-jobs.1"]`)
	p.wantMetric("cpu_utilization", 0.25/1.25)
	p.click(field("jobs"))
	p.wantMetric("cpu_utilization", twoJobUtilization(0.25, 0.25))
}

func TestALawIsOneControl(t *testing.T) {
	p := openModel(t, twoJobs)
	p.click(`[id="remove-jobs.2"]`)
	p.choose(field("jobs.1.io"), "8")
	p.fill(field("jobs.1.io.values"), "2, 4.5 2.5")
	p.wantValue(field("jobs.1.io.values"), "2, 4.5 2.5")
	p.fill(field("jobs.1.io.values"), "2, 4.5, 2.5")
	p.wantMetric("cpu_utilization", 0.25)
}

func TestPastingRowsAndDraggingANumber(t *testing.T) {
	p := openModel(t, twoJobs)
	p.paste(field("jobs.1.name"), "a\t3\t1\t100%\r\nb\t0,5\t1\t1\r\n")
	p.wantMetric("cpu_utilization", twoJobUtilization(3, 0.5))

	p.click(field("jobs.1.cpu.mean"))
	p.waitFor("#slider")
	p.run(`(slider => { slider.value = 7; slider.dispatchEvent(new Event("input", {bubbles: true})) })(document.getElementById("slider"))`)
	p.wantValue(field("jobs.1.cpu.mean"), "7")
	p.wantMetric("cpu_utilization", twoJobUtilization(7, 0.5))
}

func TestAnInvalidValueIsExplainedAtItsField(t *testing.T) {
	p := openModel(t, twoJobs)
	p.waitForState("solved")
	input := field("jobs.2.io_probability")
	p.fill(input, "1.2")
	p.waitForState("error")
	p.wantText(`[id="fault-jobs.2"]`, "at most 1, not 1.2")
	p.waitFor(input + `[aria-invalid="true"]:focus`)
	p.waitFor(`#answer[data-stale="true"]`)
	p.wantValue(input, "1.2")

	p.reload()
	p.wantValue(input, "1.2")
	p.fill(input, "1")
	p.wantMetric("cpu_utilization", twoJobUtilization(1, 2))
}

func TestTheFileAndTheFormFollowEachOther(t *testing.T) {
	p := openModel(t, twoJobs)
	p.click("#tab-file")
	p.fill(field("jobs.1.cpu.mean"), "0.75")
	if text := p.value("#file-text"); !strings.Contains(text, "mean: 0.75") {
		t.Errorf("the file is\n%s", text)
	}

	p.fill("#file-text", "{model: priority-cyclic, jobs: [{cpu: {mean: 3}, io: {mean: 1}, io_probability: 1}]}")
	p.wantMetric("cpu_utilization", 0.75)
	p.wantValue(field("jobs.1.cpu.mean"), "3")

	p.fill("#file-text", "model: priority-cyclic\rjbos: []")
	p.wantText("#solve-status", `did you mean "jobs"? Line 2`)
}

func TestCancellingALongChainWhileTyping(t *testing.T) {
	job := "  - {cpu: {mean: 1}, io: {mean: 1}, io_probability: 0.9}\n"
	p := openModel(t, "model: priority-cyclic\nmethod: chain\njobs:\n"+strings.Repeat(job, 20))
	p.waitForState("confirm")
	p.wantText("#solve-status", "1,048,575 states")
	p.click("#about summary")
	p.click("#solve-button")
	p.waitFor("#solve-status progress[value]")

	p.fill(field("title"), "still alive")
	p.wantText("#output .title", "still alive")
	p.waitForState("solving")
	p.click("#solve-button")
	p.waitForState("cancelled")

	// Identical jobs give the utilization of first come, first served: equation 3.2 with r = 1/0.9.
	p.choose(field("method"), "levels")
	idle, term := 0.0, 1.0
	for range 21 {
		idle, term = idle+term, term/0.9
	}
	p.wantMetric("cpu_utilization", 1-1/idle)
}

func TestMarkupStaysText(t *testing.T) {
	const markup = `<img src=x onerror=alert(1)>`
	p := openModel(t, strings.Replace(twoJobs, "first", "'"+markup+"'", 1)+"title: '"+markup+"'\nnotes: '</textarea>"+markup+"'")
	p.waitForState("solved")
	p.wantText("#output .title", markup)
	p.wantText("#answer table", markup)
	if p.has("#app img") {
		t.Error("a name became an element")
	}
}

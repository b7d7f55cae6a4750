//go:build browser

package browsertest

import (
	"strings"
	"testing"

	"github.com/queuelab/queuelab/tools/internal/browser"
)

func TestAShareLinkOpensInAnotherBrowser(t *testing.T) {
	p := openModel(t, twoJobs)
	p.fill(field("jobs.2.cpu.mean"), "3.5")
	p.click("#share")
	_, address, _ := strings.Cut(p.value("#link"), p.host.url(""))

	other := newPage(t, p.host)
	other.visit(address)
	other.wantMetric("cpu_utilization", twoJobUtilization(1, 3.5))
}

func TestBackReturnsToTheEditedModel(t *testing.T) {
	p := openModel(t, twoJobs)
	p.fill(field("jobs.2.cpu.mean"), "3.5")
	p.click("#examples")
	p.click("#examples-menu button")
	p.wantText("#output .title", "editor")
	p.run("history.back()")
	p.wantText("#output .title", "Priority")
	p.wantMetric("cpu_utilization", twoJobUtilization(1, 3.5))
}

func TestDroppingAndDownloadingAFile(t *testing.T) {
	p := open(t, "index.html")
	text := "# my homework\n" + twoJobs + "title: Lab 1\n"
	p.run(`(() => {
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([` + browser.Quote(text) + `], "lab.yaml"));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
	})()`)
	p.wantText("#output .title", "Lab 1")
	p.wantMetric("cpu_utilization", twoJobUtilization(1, 2))

	p.click("#save")
	if name, content := p.download(func() { p.click("#download-yaml") }); name != "lab-1.yaml" || string(content) != text {
		t.Errorf("downloaded %s:\n%s", name, content)
	}
}

func TestSavedModelsOutliveThePage(t *testing.T) {
	p := openModel(t, twoJobs)
	p.click("#save")
	p.fill("#save-name", "Week 3\r")
	p.wantText("#notice", "Week 3")

	later := p.secondTab()
	later.visit("index.html")
	later.click("#open")
	later.click(`.saved [data-arg="Week 3"]`)
	later.wantValue(field("jobs.1.name"), "first")
	later.wantMetric("cpu_utilization", twoJobUtilization(1, 2))
}

func TestFullAndBlockedStorageAreExplained(t *testing.T) {
	p := openModel(t, twoJobs)
	p.run(`for (let size = 1 << 22, i = 0; size >= 1; i++) {
		try { localStorage.setItem(i, "x".repeat(size)) } catch { size >>= 1 }
	}`)
	p.click("#save")
	p.click("#save-here")
	p.wantText("#notice[role=alert]", "is full")

	p.run(`void Object.defineProperty(window, "localStorage", {get() { throw new DOMException("no", "SecurityError") }})`)
	p.click("#save")
	p.click("#save-here")
	p.wantText("#notice[role=alert]", "blocks storage")
}

//go:build browser

package browsertest

import (
	"strings"
	"testing"

	"github.com/queuelab/queuelab/tools/internal/browser"
)

// The station takes 2 with one job and 0.8 with both, and both are always there, so the throughput is 1.25.
const loadDependentJMVA = `<?xml version="1.0"?><model><parameters>
<classes number="1"><closedclass name="users" population="2"/></classes><stations number="1"><ldstation name="pool" servers="1">
<servicetimes><servicetimes customerclass="users">2.0;0.8</servicetimes></servicetimes><visits><visit customerclass="users">1.0</visit></visits>
</ldstation></stations></parameters></model>`

func (p *page) dropJMVA(text string) {
	p.t.Helper()
	p.run(`(() => {
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([` + browser.Quote(text) + `], "lab.jmva"));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
	})()`)
}

func TestAJMVAFileOpensAndDownloads(t *testing.T) {
	p := openModel(t, twoJobs)
	if p.has("#download-jmva") {
		t.Error("JMVA is offered for a model that is not a network")
	}
	p.dropJMVA(strings.ReplaceAll(loadDependentJMVA, "ldstation", "prioritystation"))
	p.wantText("#notice[role=alert]", `<prioritystation> "pool"`)
	p.wantValue(field("jobs.1.name"), "first")

	p.dropJMVA(loadDependentJMVA)
	p.wantValue(field("stations.1.name"), "pool")
	p.wantText("#output", "1.250")

	p.choose(field("stations.1.discipline"), "fcfs")
	p.click("#save")
	name, content := p.download(func() { p.click("#download-jmva") })
	if !strings.HasSuffix(name, ".jmva") || !strings.Contains(string(content), `"users">2;0.8</servicetimes>`) {
		t.Errorf("downloaded %s:\n%s", name, content)
	}
	p.wantText("#notice", "no disciplines")
}

//go:build browser

package browsertest

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// twoTerminals is the machine-repair model: 0, 1 and 2 jobs are present in the ratios 2:2:1.
const twoTerminals = `model: memory-limited
stations: [{name: cpu}]
classes:
  - {name: users, terminals: 2, think: {mean: 2}, memory_slots: 1, demands: [1]}
`

func TestMemoryLimitedFollowsEditing(t *testing.T) {
	p := openModel(t, twoTerminals)
	p.wantMetric("total_cpu_utilization", 0.6)
	p.wantMetric("total_waiting_mean", 0.2)
	p.wantText(".diagram", "2 terminals")

	p.fill(field("classes.1.memory_slots"), "2")
	p.wantMetric("total_in_memory_mean", 0.8)
	p.choose(field("method"), "iterative")
	p.wantText("#answer", "Iteration 1")
}

func TestMemoryLimitedComparesMethodsAndOrders(t *testing.T) {
	p := open(t, "memory-limited.html")
	p.wantText("#answer", "The methods compared")
	p.wantText("#answer", "Manifold in each order of the classes")
	p.wantText("#answer", "from exact")

	// On a phone the diagram scrolls, by keyboard too, instead of shrinking.
	p.resize(360, 700)
	p.waitUntil(`document.querySelector("#intro .diagram").getScreenCTM().a > 0.75`)
	p.run(`document.querySelector("#intro .drawing").focus()`)
	p.press(kb.ArrowRight)
	p.waitUntil(`document.querySelector("#intro .drawing").scrollLeft > 0`)
}

func TestEightClassManifoldShowsProgressAndCancels(t *testing.T) {
	// At a delay of 1, a class with a slot for each of its N terminals finishes N/(3 + 1) jobs in a unit of time.
	class := "  - {terminals: 4, think: {mean: 3}, memory_slots: 4, demands: [1]}\n"
	large := "  - {terminals: 400, think: {mean: 3}, memory_slots: 4, demands: [1]}\n"
	p := openModel(t, "model: memory-limited\nstations: [{discipline: delay}]\nclasses:\n"+strings.Repeat(class, 7)+large)
	p.waitForState("confirm")
	p.wantText("#solve-status", "390,625 states of memory")
	p.click("#solve-button")
	p.waitUntil(`document.querySelector("#solve-status progress")?.value > 0`)
	p.wantText("#solve-status", "Solving each class")
	p.click("#solve-button")
	p.waitForState("cancelled")

	// The last class is so overloaded that its four slots are always taken.
	p.click("#solve-button")
	p.wantMetric("total_throughput", 7*4.0/4+4)
}

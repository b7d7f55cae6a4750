//go:build browser

package browsertest

import (
	"strings"
	"testing"
)

// openServer is an M/M/1 queue with a service rate of 4.
const openServer = "model: network\nstations: [{name: cpu}]\nclasses: [{name: =web, arrivals: {rate: 2}, demands: [0.25]}]\n"

func TestATwoInputSweepAndItsExports(t *testing.T) {
	p := openModel(t, openServer)
	p.click("#tab-sweep")
	p.waitForTab("solved")
	p.wantText("#sweep-chart-0", "unstable")

	p.choose(field("sweep.vary.2.path"), "stations.1.servers")
	p.fill(field("sweep.vary.1.step"), "1")
	p.fill(field("sweep.vary.2.to"), "3")
	p.choose(field("sweep.metrics"), "response_time.1")
	p.choose(field("sweep.chart"), "heat-map")
	p.reload()
	p.click("#tab-sweep")
	p.wantText("#answer .summary", "11 points solved. The model is unstable at 1 more")

	_, csv := p.download(func() { p.click(`[data-on-click="export-table"][value="CSV"]`) })
	if !strings.Contains(string(csv), "\n'=web") && !strings.HasPrefix(string(csv), `"'=web`) || !strings.Contains(string(csv), "\n4,1,unstable") {
		t.Errorf("the CSV is\n%s", csv)
	}
	_, tex := p.download(func() { p.click(`[data-on-click="export-table"][value="LaTeX"]`) })
	_, svg := p.download(func() { p.click(`[data-on-click="export-chart"][value="SVG"]`) })
	if !strings.Contains(string(tex), `0.5000 \\`) || strings.Count(string(svg), "<rect") < 12 {
		t.Errorf("got\n%s\n%s", tex, svg)
	}
}

func TestCancellingASweepKeepsItsPoints(t *testing.T) {
	job := "  - {cpu: {mean: 1}, io: {mean: 1}, io_probability: 0.9}\n"
	p := openModel(t, "model: priority-cyclic\nmethod: chain\njobs:\n"+strings.Repeat(job, 14)+"sweep: {vary: [{path: jobs.1.cpu.mean, from: 1, to: 2000, step: 1}]}")
	p.click("#tab-sweep")
	p.wantText("#sweep-status", "2,000 points")
	p.click("#sweep-button")
	p.waitFor("#sweep-status progress[value]")
	p.click("#sweep-button")
	p.waitForTab("cancelled")
	p.waitFor("#answer tbody tr")
}

func TestSeekingAGoal(t *testing.T) {
	p := openModel(t, openServer)
	p.click("#tab-goal")
	p.choose(field("goal.find"), "largest")
	p.choose(field("goal.metric"), "response_time.1")
	p.fill(field("goal.at_most"), "2 s")
	p.wantText("#answer .summary", "at most 2.000")
	p.waitForTab("solved")
	p.wantMetric("value", 3.5)
	p.click("#apply")
	p.wantValue(field("classes.1.arrivals.rate"), "3.5")

	p.fill(field("goal.at_most"), "0.1")
	p.wantText("#search-status", "cannot be met")
}

func TestComparing(t *testing.T) {
	p := openModel(t, openServer)
	p.click("#tab-compare")
	p.click("#pin")
	p.fill(field("classes.1.arrivals.rate"), "3")
	p.wantText("#answer .summary", "200.0% from “Scenario A” to “Now”") // the mean queue, from 1 to 3

	p.click(`[data-on-click="restore"]`)
	p.wantText("#answer .summary", "agree")
	p.choose(field("compare.of"), "inputs")
	p.choose(field("compare.metric"), "response_time.1")
	p.wantText("#answer .summary", "changes by 2.000%")
}

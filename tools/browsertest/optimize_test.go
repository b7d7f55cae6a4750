//go:build browser

package browsertest

import (
	"fmt"
	"strings"
	"testing"
)

// waitForTab waits until the open tab's own work is in the given state.
func (p *page) waitForTab(state string) {
	p.t.Helper()
	p.waitFor(`[role="tabpanel"][data-state="` + state + `"]`)
}

func TestOneClickAppliesTheBestOrder(t *testing.T) {
	p := openModel(t, twoJobs)
	p.click("#tab-optimize")
	p.waitForTab("solved")
	p.wantMetric("gain_over_present", twoJobUtilization(2, 1)/twoJobUtilization(1, 2)-1)
	p.click("#apply")
	p.wantValue(field("jobs.1.name"), "second")
	p.click("#tab-results")
	p.wantMetric("cpu_utilization", twoJobUtilization(2, 1))

	p.click("#tab-optimize")
	p.choose(field("optimize.objective"), "revenue")
	p.wantText(`[id="fault-optimize.objective"]`, "is 0 in every order")
	p.click(`[id="expand-jobs"]`)
	p.fill(field("jobs.2.revenue"), "5")
	p.fill(field("jobs.2.io_probability"), "0.5")
	p.waitForTab("solved")
}

func TestALongSearchShowsProgressAndCancels(t *testing.T) {
	var jobs strings.Builder
	for i := range 9 {
		fmt.Fprintf(&jobs, "  - {cpu: {mean: %d}, io: {mean: 9}, io_probability: 0.9}\n", i+1)
	}
	p := openModel(t, "model: priority-cyclic\njobs:\n"+jobs.String())
	p.click("#tab-optimize")
	p.wantText("#search-status", "362,880 orders")
	p.click("#search-button")
	p.waitFor("#search-status progress[value]")
	p.click("#search-button")
	p.waitForTab("cancelled")
}

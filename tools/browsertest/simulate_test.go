//go:build browser

package browsertest

import (
	"math"
	"testing"
)

func TestARefusedLawIsSimulatedInOneClick(t *testing.T) {
	// The two jobs fall into step, with one at each server all the time.
	const job = "  - {cpu: {dist: deterministic, mean: 1}, io: {dist: deterministic, mean: 1}, io_probability: 1}\n"
	p := openModel(t, "model: priority-cyclic\njobs:\n"+job+job+"simulation: {budget: 1e6}")
	p.click("#simulate-instead")
	p.waitForTab("solved")
	if got := eval[float64](p, `Number(document.querySelector('[data-metric="cpu_utilization"]').dataset.value)`); math.Abs(got-1) > 1e-9 {
		t.Errorf("the CPU is busy for %v of the time", got)
	}
}

func TestEstimatesCloseInOnTheExactValue(t *testing.T) {
	p := openModel(t, twoJobs+"simulation: {precision: 1%}")
	p.click("#tab-simulate")
	p.waitForTab("solved")
	p.wantText("#answer .summary", "known to within 1%")
	p.wantText("#simulate-chart-0", "Exact")
	if got, want := p.metric("cpu_utilization"), twoJobUtilization(1, 2); math.Abs(got/want-1) > 0.01 {
		t.Errorf("got %v, want about %v", got, want)
	}
}

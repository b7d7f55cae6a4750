//go:build browser

package browsertest

import (
	"math"
	"testing"
)

const michiganPeriod15 = `model: load-control
terminal: {arrivals: {rate: 0.04544}, service: {rate: 0.07779}, capacity: 10}
batch: {arrivals: {rate: 0.03528}, service: {rate: 0.08594}}
breakpoints: [1, 2, 3, inf]
`

// With equal service rates and no loss, both kinds of job together form an M/M/1 queue under any policy.
const hundredTerminals = `model: load-control
terminal: {arrivals: {rate: 0.4}, service: {rate: 1}, capacity: 100}
batch: {arrivals: {rate: 0.4}, service: {rate: 1}}
breakpoints: [1, 2, 3, 4, 5, 6, 7, 8, 9, inf]
`

func TestLoadControlShowsAPeriodAndAppliesTheBestBreakpoints(t *testing.T) {
	p := openModel(t, michiganPeriod15)
	for _, text := range []string{"Michigan Terminal System, period 15", "63.28", "41.40", "13.80", "○ batch"} {
		p.wantText("#output", text)
	}
	present := p.metric("batch_response_time")
	p.click("#tab-optimize")
	p.waitForTab("solved")
	p.wantText(`[role="tabpanel"]`, "They are proven best")
	best := p.metric("batch_response_time")
	if !(best < present) {
		t.Errorf("the best turnaround is %v, and the present one %v", best, present)
	}
	p.click("#apply")
	p.click("#tab-results")
	p.wantMetric("batch_response_time", best)

	p.fill(field("batch.arrivals.rate"), "0.08")
	p.wantText("#output", "the batch queue is unstable")
}

func TestLoadControlSolvesAHundredTerminals(t *testing.T) {
	p := openModel(t, hundredTerminals)
	p.waitForState("confirm")
	p.wantText("#solve-status", "1,001 phases")
	p.click("#solve-button")
	p.wantMetric("utilization", 0.8)
	if jobs := p.metric("batch_queue_mean") + p.metric("terminal_queue_mean"); !(math.Abs(jobs-4) < 1e-9) {
		t.Errorf("%v jobs are present, want 4", jobs)
	}
}

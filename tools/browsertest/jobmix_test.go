//go:build browser

package browsertest

import "testing"

// Two M/M/1 queues of rates 4 and 1. The square-root rule leaves them spare rates of 2 and 1 thirds of 5 − 3.
const overloadedMix = `model: job-mix
arrivals: {rate: 3}
channels: [{service: {mean: 1}}]
classes:
  - {name: fast, share: 0.5, cpu: {rate: 4}, io_probability: 0, channel_probabilities: [1]}
  - {name: slow, share: 0.5, cpu: {rate: 1}, io_probability: 0, channel_probabilities: [1]}
`

func TestTheBestSplitMendsAnUnstableJobMix(t *testing.T) {
	p := openModel(t, overloadedMix)
	p.wantText("#output", "the processor of “slow”")
	p.click("#tab-optimize")
	p.waitForTab("solved")
	p.wantText(`[role="tabpanel"]`, "The present split is unstable")
	p.click("#apply")
	p.click("#tab-results")
	p.wantMetric("overall_response_time", (2+0.5)/3)
}

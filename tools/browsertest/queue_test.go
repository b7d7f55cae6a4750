//go:build browser

package browsertest

import (
	"math"
	"testing"
)

const textbookQueue = "model: queue\narrivals: {rate: 4}\nservice: {rate: 5}\ntarget_wait: 2\n"

func TestAQueueIsSolvedAndItsLimitNamed(t *testing.T) {
	p := openModel(t, textbookQueue)
	p.wantMetric("waiting_time", 0.8)
	p.wantMetric("service_level", 1-0.8*math.Exp(-2))
	p.fill(`[id="f-arrivals.rate"]`, "6")
	p.wantText("#output", "20.00% past that limit")
	p.fill("#f-servers", "2")
	p.wantMetric("wait_probability", 0.45)
	p.wantValue("#kendall", "M/M/2")
}

func TestAKendallNameRewritesTheQueue(t *testing.T) {
	p := openModel(t, textbookQueue)
	p.wantValue("#kendall", "M/M/1")
	p.fill("#kendall", "M/D/")
	p.wantText("#kendall-help", "Nothing changed")
	p.wantMetric("waiting_time", 0.8)
	p.fill("#kendall", "M/D/1")
	p.wantMetric("waiting_time", 0.4)
	p.fill("#kendall", "M/M/2/2")
	p.wantMetric("loss_probability", 0.32/2.12)
	p.wantValue("#f-capacity", "2")
}

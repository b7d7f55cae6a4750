//go:build browser

package browsertest

import "testing"

// The model has r = 1, where U = N/(N + 1) and the best N is the root of the outside queue.
func TestCyclicFollowsItsInputs(t *testing.T) {
	p := openModel(t, "{model: cyclic, jobs: 4, cpu: {mean: 1}, io: {mean: 2}, io_probability: 0.5, outside_queue: 49}")
	p.wantMetric("cpu_utilization", 0.8)
	p.wantText("#answer", "shortest with 7 jobs")
	p.wantText("#answer", "95th percentile")
	p.wantText("#answer", "Best number of jobs against intensity")

	p.fill(field("jobs"), "9")
	p.wantMetric("residence_time", 20)
	p.fill(field("outside_queue"), "144")
	p.wantText("#answer", "shortest with 12 jobs")

	p.fill(field("jobs"), "100000")
	p.wantMetric("cpu_utilization", 100000.0/100001)
	p.wantText("#answer", "Left out as too costly")
}

//go:build browser

package browsertest

import "testing"

const twoServers = `model: rigid-jobs
servers: 2
size_probabilities: [0.5, 0.5]
arrivals: {D0: [[-1]], D1: [[1]], rate: 0.8}
service: {rate: 1}
`

func TestRigidJobsFollowEditing(t *testing.T) {
	p := openModel(t, twoServers)
	p.wantMetric("max_arrival_rate", 2/(2-0.5*0.5))
	p.wantMetric("utilization", 0.8*1.5/2)
	p.wantText(".diagram", "2 servers")

	p.fill(field("arrivals.rate"), "1.2")
	p.wantText("main", "past the limit of 1.14286")
	p.fill(field("servers"), "4")
	p.wantMetric("utilization", 1.2*1.5/4)
}

func TestRigidJobsMAPEditor(t *testing.T) {
	const presets = `[id="preset-arrivals"]`
	p := openModel(t, twoServers)
	p.wantText(".law", "Rate 0.8")

	p.choose(presets, "Erlang, 2 phases")
	p.wantText(".law", "SCV of the gaps 0.5")
	p.choose(presets, "Negatively correlated")
	p.wantText(".law", "0.4889")
	p.wantText("main", "Autocorrelation of the arrivals")
	p.wantMetric("utilization", 0.6)

	p.fill(field("arrivals.D1.2.1"), "0.5")
	p.wantText("main", "row 2 of D0 + D1 adds up to")
	p.choose(presets, "Poisson")
	p.wantMetric("utilization", 0.6)
}

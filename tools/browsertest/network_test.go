//go:build browser

package browsertest

import "testing"

// With equal demands at K stations, N jobs have the throughput N/(N + K - 1) over the demand.
const balancedNetwork = `model: network
stations: [{name: cpu}, {name: disk}, {name: tape}]
classes:
  - {name: batch, population: 6, demands: [1, 1, 1]}
`

func TestNetworkFollowsEditing(t *testing.T) {
	p := openModel(t, balancedNetwork)
	p.wantMetric("total_throughput", 6.0/8)
	p.wantText(".diagram", "tape")

	p.fill(field("classes.1.population"), "998")
	p.wantMetric("total_throughput", 998.0/1000)

	p.fill(field("classes.1.demands.2"), "4")
	p.wantMetric("total_throughput", 1.0/4)
	p.wantText("#answer", "The bottleneck is “disk”")

	p.choose(field("method"), "linearizer")
	p.wantText("#answer", "is an approximation")
}

func TestNetworkNamesTheOverloadedStation(t *testing.T) {
	p := openModel(t, `model: network
stations: [{name: cpu}, {name: disk}]
classes:
  - {arrivals: {rate: 1}, demands: [0.5, 0.75]}
`)
	p.wantMetric("overall_response_without_delay", 1+3)

	p.fill(field("classes.1.demands.2"), "1.5")
	p.waitForState("error")
	p.wantText("#app", "capacity of “disk”")
}

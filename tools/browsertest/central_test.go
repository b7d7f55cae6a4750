//go:build browser

package browsertest

import "testing"

// balancedDevices gives each device as much work as the CPU, so that all states are equally likely.
const balancedDevices = `model: central-server
jobs: 6
cpu: {mean: 4}
devices:
  - {name: disk, probability: 0.5, service: {mean: 8}}
  - {name: tape, probability: 0.1, service: {mean: 40}}
`

func TestCentralServerFollowsEditing(t *testing.T) {
	p := openModel(t, balancedDevices+"state: [1, 2]\n")
	p.wantMetric("cpu_utilization", 6.0/8)
	p.wantMetric("state_probability", 1.0/28)
	p.wantText(".diagram", "tape")

	p.fill(field("jobs"), "30")
	p.choose(field("method"), "embedded-chain")
	p.wantMetric("cpu_utilization", 30.0/32)
	p.wantText("#answer", "embedded-chain")

	p.fill(field("devices.2.probability"), "0.6")
	p.waitForState("error")
	p.wantText("#app", "no job ever leaves")
}

func TestCentralServerFindsTheBestNumberOfJobs(t *testing.T) {
	// Up to three jobs, the paging device has as much work as the others.
	p := openModel(t, balancedDevices+"paging: {service: {mean: 10}, lifetimes: [10, 10, 10, 2, 1, 0.5]}\n")
	p.wantMetric("best_jobs", 3)
	p.wantMetric("best_cpu_utilization", 3.0/6)
	p.wantText("#answer", "thrashing")

	p.click(field("paging"))
	p.wantMetric("cpu_utilization", 6.0/8)
}

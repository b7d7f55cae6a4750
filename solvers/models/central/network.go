package central

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/law"
)

// network is a model at one number of jobs, with any paging device as its last device.
type network struct {
	jobs int
	cpu  law.Form
	// leave is the chance that a job ends after a burst, and chances that it goes to each device.
	leave   float64
	chances []float64
	rates   []float64
	// intensities has the thesis's r for each server, the CPU first: its work for each unit of CPU work.
	intensities []float64
	// faults is the number of page faults for each burst that ends of itself.
	faults float64
}

// network returns the model with the given number of jobs. Page faults cut the
// bursts short. The CPU's law is kept, and the devices are slowed to match.
func (m Model) network(jobs int) network {
	burst := m.CPU.Mean()
	n := network{jobs: jobs, cpu: law.Of(m.CPU), intensities: []float64{1}}
	if m.Paging != nil {
		n.faults = burst / m.Paging.lifetime(jobs)
	}
	add := func(visits, service float64) {
		n.chances = append(n.chances, visits/(1+n.faults))
		n.rates = append(n.rates, 1/service/(1+n.faults))
		n.intensities = append(n.intensities, visits*(service/burst))
	}
	for _, device := range m.Devices {
		add(device.Probability, device.Service.Mean())
	}
	if m.Paging != nil {
		add(n.faults, m.Paging.Service.Mean())
	}
	n.leave = m.leaveProbability() / (1 + n.faults)
	return n
}

func (n network) devices() int { return len(n.rates) }

// states is the number of ways to place the jobs. It may be +Inf.
func (n network) states() float64 { return placements(n.jobs, n.devices()) }

// placements is the number of ways to put at most the given jobs at the devices.
func placements(jobs, devices int) float64 {
	count := 1.0
	for k := 1; k <= min(jobs, devices); k++ {
		count = count * float64(max(jobs, devices)+k) / float64(k)
	}
	return math.Round(count)
}

// bottleneck is the first server of the highest intensity, with the CPU as 0.
func (n network) bottleneck() int { return slices.Index(n.intensities, slices.Max(n.intensities)) }

// limit is the CPU utilization that more and more jobs approach at these intensities (5.17).
func (n network) limit() float64 { return 1 / slices.Max(n.intensities) }

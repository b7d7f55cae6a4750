// Package central solves the central-server model of multiprogramming: a fixed
// number of jobs cycle between one CPU and several devices (Mitrani 1972, chapter 5).
package central

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/prose"
)

// Model is a CPU and its devices, each with a first-come, first-served queue.
// A job that leaves is replaced at once.
type Model struct {
	// Jobs is the degree of multiprogramming.
	Jobs int `json:"jobs"`
	// CPU is the law of one burst.
	CPU     dist.Law `json:"cpu"`
	Devices []Device `json:"devices"`
	// Paging, if set, adds a device after the others, whose traffic depends on Jobs.
	Paging *Paging `json:"paging"`
	// State, if set, asks for the probability of these numbers of jobs at the devices.
	State []int `json:"state"`
	// Method is chosen from the CPU's law when empty.
	Method Method `json:"method"`
}

// Device is one peripheral processor.
type Device struct {
	Name string `json:"name"`
	// Probability is the chance that a burst is followed by a request to this device.
	Probability float64 `json:"probability"`
	// Service must be exponential.
	Service dist.Law `json:"service"`
}

// Paging is a device that serves page faults. A job's lifetime is its mean CPU
// time between faults. Give either Curve or Lifetimes.
type Paging struct {
	// Service must be exponential.
	Service dist.Law       `json:"service"`
	Curve   *LifetimeCurve `json:"curve"`
	// Lifetimes has the lifetime with 1, 2, ... jobs in memory.
	Lifetimes []float64 `json:"lifetimes"`
}

// LifetimeCurve gives each of N jobs the lifetime Lifetime·(Memory/N/Pages)^Exponent.
type LifetimeCurve struct {
	// Memory is the number of pages that the jobs share equally.
	Memory float64 `json:"memory"`
	// Lifetime is that of a job which has Pages pages.
	Pages    float64 `json:"pages"`
	Lifetime float64 `json:"lifetime"`
	Exponent float64 `json:"exponent"`
}

// Method is a way to solve the model. Both are exact.
type Method string

// The methods.
const (
	// ProductForm is section 5.2. It is the default for exponential bursts, and needs them.
	ProductForm Method = "product-form"
	// EmbeddedChain is sections 5.4 and 5.5, corrected. It takes bursts of any law.
	EmbeddedChain Method = "embedded-chain"
)

func (p *Paging) lifetime(jobs int) float64 {
	if c := p.Curve; c != nil {
		return c.Lifetime * math.Pow(c.Memory/float64(jobs)/c.Pages, c.Exponent)
	}
	return p.Lifetimes[jobs-1]
}

// leaveProbability is the thesis's q₀.
func (m Model) leaveProbability() float64 {
	terms := []float64{1}
	for _, device := range m.Devices {
		terms = append(terms, -device.Probability)
	}
	return floats.SumCompensated(terms)
}

// serverNames has the CPU first, and any paging device last.
func (m Model) serverNames() []string {
	names := []string{"CPU"}
	for i, device := range m.Devices {
		names = append(names, prose.Name(device.Name, "device", i))
	}
	if m.Paging != nil {
		names = append(names, "paging device")
	}
	return names
}

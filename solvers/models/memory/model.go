// Package memory solves an interactive system whose memory holds a limited
// number of jobs of each class, while the others wait outside (Brandwajn 1982).
package memory

import (
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/station"
)

// Model is classes of terminals that share a computer. Give either Stations or Rates.
type Model struct {
	// Method is [Manifold] when empty.
	Method  Method  `json:"method"`
	Classes []Class `json:"classes"`
	// Stations are the network inside memory. The CPU is the one named "cpu", or else the first with a queue.
	Stations []Station `json:"stations"`
	// Rates has a row for each state of memory but the empty one, in any order.
	Rates []RateRow `json:"rates"`
	// Order lists the classes, counted from 1, as the approximations take them. It is 1, 2, ... when nil.
	Order []int `json:"order"`
}

// Station is the same type as package network's Station, which lists its fields and disciplines.
type Station = station.Station

// Class is a group of like terminals. Each thinks, submits a job, and waits for it to finish.
type Class struct {
	Name      string   `json:"name"`
	Terminals int      `json:"terminals"`
	Think     dist.Law `json:"think"`
	// MemorySlots is the most jobs of this class that may be in memory at once.
	MemorySlots int `json:"memory_slots"`
	// Demands has the mean total service that a job needs at each station. It is nil with [Model.Rates].
	Demands []float64 `json:"demands"`
}

// RateRow gives the rate at which each class's jobs finish while memory holds so many of each.
type RateRow struct {
	Name        string    `json:"name"`
	InMemory    []int     `json:"in_memory"`
	Throughputs []float64 `json:"throughputs"`
}

// Method is a way to solve the model. With one class, all agree with [Exact].
type Method string

// The methods.
const (
	// Manifold is the paper's equivalence and decomposition. It visits every state of memory.
	Manifold Method = "manifold"
	// Iterative holds the other classes at their mean jobs in memory. It is quicker and rougher.
	Iterative Method = "iterative"
	// Exact solves the chain on the numbers of jobs present.
	Exact Method = "exact"
)

func (m Model) className(i int) string { return prose.Name(m.Classes[i].Name, "class", i) }

func (m Model) stationName(k int) string { return station.Name(m.Stations, k) }

// cpu returns the number of the station that counts as the CPU.
func (m Model) cpu() int {
	if named := slices.IndexFunc(m.Stations, func(s Station) bool { return strings.EqualFold(s.Name, "cpu") }); named >= 0 {
		return named
	}
	return max(0, slices.IndexFunc(m.Stations, func(s Station) bool { return s.Discipline != station.Delay }))
}

func (m Model) sources() []source {
	sources := make([]source, len(m.Classes))
	for i, class := range m.Classes {
		sources[i] = source{terminals: class.Terminals, slots: min(class.MemorySlots, class.Terminals), submitting: 1 / class.Think.Mean()}
	}
	return sources
}

// order returns the order of the classes, counted from 0.
func (m Model) order() []int {
	order := lists.Indexes(len(m.Classes))
	for place, class := range m.Order {
		order[place] = class - 1
	}
	return order
}

func (m Model) terminals() float64 {
	total := 0.0
	for _, class := range m.Classes {
		total += float64(class.Terminals)
	}
	return total
}

// namesWhere returns the names of the classes that pass a test, or nil.
func (m Model) namesWhere(test func(i int) bool) []string {
	var names []string
	for i := range m.Classes {
		if test(i) {
			names = append(names, m.className(i))
		}
	}
	return names
}

// Package network solves product-form queueing networks with open and closed
// classes of jobs (Baskett, Chandy, Muntz and Palacios 1975).
package network

import (
	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/station"
)

// Model is a set of stations and the classes of jobs that visit them.
type Model struct {
	// Method is [Exact] when empty.
	Method   Method    `json:"method"`
	Stations []Station `json:"stations"`
	Classes  []Class   `json:"classes"`
}

// Station is a place where jobs are served. Its fields are all optional:
//
//	Name       string
//	Discipline Discipline // PS when empty
//	Servers    int        // 1 when 0
//	Speeds     []float64  // the total speed with 1, 2, ... jobs; the last value holds beyond
//	Law        dist.Law   // the shape of the service times; exponential when nil
type Station = station.Station

// Discipline is the order in which a station serves its jobs.
type Discipline = station.Discipline

// The disciplines.
const (
	// PS is processor sharing.
	PS = station.PS
	// FCFS is first come, first served. It needs exponential service times with one mean for all classes.
	FCFS = station.FCFS
	// LCFSPR is last come, first served, with preemption.
	LCFSPR = station.LCFSPR
	// Delay has a server for every job.
	Delay = station.Delay
)

// Class is a kind of job. It has either Population or Arrivals, and either Demands
// or ServiceTimes. ServiceTimes goes with either Visits or Routing. Lists are by station.
type Class struct {
	Name string `json:"name"`
	// Population makes the class closed: new(20) is 20 jobs that never leave.
	Population *int `json:"population"`
	// Arrivals makes the class open. The solver needs them Poisson.
	Arrivals dist.Arrivals `json:"arrivals"`
	// Demands is the mean service that a job needs over all its visits.
	Demands []float64 `json:"demands"`
	// ServiceTimes is the mean service in one visit.
	ServiceTimes []float64 `json:"service_times"`
	// Visits is the mean number of visits that a job makes.
	Visits []float64 `json:"visits"`
	// Routing[i][j] is the chance that station j follows station i. An open class leaves with what a row lacks of 1.
	Routing [][]float64 `json:"routing"`
	// Entry is the chance that an open class with Routing starts at each station. It starts at the first when nil.
	Entry []float64 `json:"entry"`
	// Reference is the station that a closed class with Routing visits once for each job done: its name,
	// or its number from 1. When empty, it is the first station whose row is not all zero.
	Reference string `json:"reference"`
}

// Method is a way to solve the closed classes. Open classes have closed forms under each.
type Method string

// The methods.
const (
	// Exact picks MVA or Convolution, whichever suits the model.
	Exact Method = "exact"
	// MVA is mean value analysis. Convolution stands in where load-dependent stations would make it unstable.
	MVA Method = "mva"
	// Convolution is exact, and also gives the distributions of the queues.
	Convolution Method = "convolution"
	// Schweitzer is a quick approximation for any population.
	Schweitzer Method = "schweitzer"
	// Linearizer is a closer approximation for any population.
	Linearizer Method = "linearizer"
)

func (m Model) className(r int) string { return prose.Name(m.Classes[r].Name, "class", r) }

func (m Model) stationName(k int) string { return station.Name(m.Stations, k) }

func (c Class) open() bool { return c.Arrivals != nil }

// Package jmva reads and writes the .jmva files of JMVA, the analytic solver
// of Java Modelling Tools, as model files of the model "network".
package jmva

import (
	"math"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Is reports whether data is for [Read] rather than for modelfile.Parse: that is, whether it starts as XML does.
func Is(data []byte) bool {
	return strings.HasPrefix(strings.TrimSpace(modelfile.Decode(data)), "<")
}

// The kinds of what-if analysis.
const (
	customers = "Number of Customers"
	arrivals  = "Arrival Rates"
	demands   = "Service Demands"
	mix       = "Population Mix"
)

// document is what a .jmva file says of a network, in both directions.
type document struct {
	description string
	classes     []class
	stations    []station
	// algorithm is JMVA's name for it.
	algorithm string
	whatIf    *whatIf
}

type class struct {
	name string
	line int
	open bool
	// size is the population, or the arrival rate.
	size float64
	// times and visits are by station. At a load-dependent station the time is that of a lone job.
	times, visits []float64
}

type station struct {
	name    string
	line    int
	delay   bool
	servers int
	// speeds is nil unless the station is load-dependent.
	speeds []float64
}

// whatIf varies one input. class is -1 for all classes, whose values are then factors; station is -1 for none.
type whatIf struct {
	kind           string
	class, station int
	values         []float64
}

// population counts the jobs of the closed classes, and reports whether there are open ones too.
func (d *document) population() (jobs float64, open bool) {
	for _, c := range d.classes {
		if c.open {
			open = true
		} else {
			jobs += c.size
		}
	}
	return jobs, open
}

// byDemands reports whether the visits add nothing to the service times.
func (c class) byDemands() bool {
	for k, visits := range c.visits {
		if visits != 1 && (visits != 0 || c.times[k] != 0) {
			return false
		}
	}
	return true
}

// timesKey is the key of the class's times in a model file.
func (c class) timesKey() string {
	if c.byDemands() {
		return "demands"
	}
	return "service_times"
}

func format(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

// tidy drops the rounding error of a product, so that 3 × 0.1 is written as 0.3.
func tidy(x float64) float64 {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 15, 64), 64) // it reads its own output
	if math.Abs(short-x) <= 4e-16*x {
		return short
	}
	return x
}

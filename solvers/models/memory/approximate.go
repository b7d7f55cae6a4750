package memory

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/productform"
)

const (
	// Up to separateClasses classes, none are merged.
	separateClasses = 6
	// maxLinearizerSeconds is the most that Linearizer may cost for one rate, before Schweitzer takes over.
	maxLinearizerSeconds = 0.5e-3
)

// approximateRates finds each rate by approximate MVA when it is asked for.
//
// A network with every class in it would make a pass quadratic in the classes. So the
// other classes are merged into one for each station at which some have most of their
// work, and their demands are averaged by throughput, which keeps every station's load.
type approximateRates struct {
	full   productform.Network
	method productform.Method
	// groups has each class's group.
	groups []int
	// By group, passed has the classes that this pass has solved, and ahead the others.
	passed, ahead []crowd
	// behind has, by class, the part of its group that comes after it.
	behind []crowd
	// last is the class that was solved last, or -1, and lastRates are its rates.
	last      int
	lastRates []float64
}

// crowd is several classes taken as one.
type crowd struct {
	jobs       int
	throughput float64
	// work is the sum of throughput times demand, by station.
	work []float64
}

func (c crowd) with(other crowd) crowd {
	if c.jobs == 0 {
		return other
	}
	if other.jobs == 0 {
		return c
	}
	work := slices.Clone(c.work)
	linalg.AddScaled(work, 1, other.work)
	return crowd{c.jobs + other.jobs, c.throughput + other.throughput, work}
}

func (c crowd) class() productform.Class {
	return productform.Class{Population: c.jobs, Demands: lists.Map(c.work, func(work float64) float64 { return work / c.throughput })}
}

func newApproximateRates(m Model) *approximateRates {
	a := &approximateRates{full: m.fullNetwork(), method: productform.Linearizer, groups: lists.Indexes(len(m.Classes))}
	if len(m.Classes) > separateClasses {
		a.groups = groupByHeaviestStation(m)
	}
	if a.typical().Cost(a.method).Seconds > maxLinearizerSeconds {
		a.method = productform.Schweitzer
	}
	return a
}

// groupByHeaviestStation numbers the groups from 0.
func groupByHeaviestStation(m Model) []int {
	capacities, numbers := m.capacities(), map[int]int{}
	return lists.Map(m.Classes, func(class Class) int {
		heaviest := 0
		for k, demand := range class.Demands {
			if demand/capacities[k] > class.Demands[heaviest]/capacities[heaviest] {
				heaviest = k
			}
		}
		if _, seen := numbers[heaviest]; !seen {
			numbers[heaviest] = len(numbers)
		}
		return numbers[heaviest]
	})
}

// typical returns a network as large as those that give the rates.
func (a *approximateRates) typical() productform.Network {
	classes := min(slices.Max(a.groups)+2, len(a.groups))
	return productform.Network{Stations: a.full.Stations, Classes: a.full.Classes[:classes]}
}

func (a *approximateRates) alone(class, jobs int, throughput float64) crowd {
	return crowd{jobs, throughput, lists.Map(a.full.Classes[class].Demands, func(demand float64) float64 { return throughput * demand })}
}

func (a *approximateRates) begin(ctx context.Context, held, order []int) error {
	whole := productform.Network{Stations: a.full.Stations, Classes: slices.Clone(a.full.Classes)}
	for class, jobs := range held {
		whole.Classes[class].Population = jobs
	}
	solution, err := whole.Solve(ctx, productform.Schweitzer)
	if err != nil {
		return err
	}
	groups := slices.Max(a.groups) + 1
	a.passed, a.ahead, a.behind, a.last = make([]crowd, groups), make([]crowd, groups), make([]crowd, len(held)), -1
	for _, class := range slices.Backward(order) {
		ahead := &a.ahead[a.groups[class]]
		a.behind[class], *ahead = *ahead, ahead.with(a.alone(class, held[class], solution.Throughput[class]))
	}
	return nil
}

func (a *approximateRates) along(ctx context.Context, class int, held []int, rates []float64) error {
	if a.last >= 0 {
		passed, jobs := &a.passed[a.groups[a.last]], held[a.last]
		*passed = passed.with(a.alone(a.last, jobs, a.lastRates[jobs]))
	}
	a.last, a.lastRates, a.ahead[a.groups[class]] = class, rates, a.behind[class]
	inside := productform.Network{Stations: a.full.Stations, Classes: []productform.Class{a.full.Classes[class]}}
	for group, passed := range a.passed {
		if others := passed.with(a.ahead[group]); others.jobs > 0 {
			inside.Classes = append(inside.Classes, others.class())
		}
	}
	for m := 1; m < len(rates); m++ {
		inside.Classes[0].Population = m
		solution, err := inside.Solve(ctx, a.method)
		if err != nil {
			return err
		}
		rates[m] = solution.Throughput[0]
	}
	return nil
}

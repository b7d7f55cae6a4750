package priority

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/race"
	"github.com/queuelab/queuelab/solvers/model"
)

// group is the n jobs of highest priority under non-preemptive I/O. It runs as
// if alone until it is full (an I/O service ends with all its jobs at the CPU)
// or drained (none is at the CPU). Only then can a lower job act, and the group
// then resumes in one of 2n + 1 entry states. A row sums up the run from each.
// A group is never changed, so longer groups may share it.
type group struct {
	jobs  []racer
	turns []*race.Turn // by job
	// field is the jobs that have yet to join.
	field  race.Field
	layout layout
	// single has in row j the run from "only job j is at the CPU".
	single linalg.Matrix
	// suffix has in row k the run from "all but the first k jobs are at the CPU".
	suffix linalg.Matrix
}

// A row holds the chance that the run ends full, then the I/O services that each
// job expects to start, then the chances that it ends drained, by job in service and phase.
const (
	fullColumn     = 0
	servicesColumn = 1
)

// layout has the column at which each job's phases start, and last the length of a row.
type layout []int

func (l layout) services(row []float64) []float64       { return row[servicesColumn:l[0]] }
func (l layout) drained(row []float64, j int) []float64 { return row[l[j]:l[j+1]] }
func (l layout) width() int                             { return l[len(l)-1] }

// newGroup returns the group of no jobs, which is always full.
func newGroup(field race.Field) *group {
	g := &group{field: field, layout: layout{servicesColumn}, suffix: linalg.NewMatrix(1, 1)}
	g.suffix.Row(0)[fullColumn] = 1
	return g
}

func solveLevels(ctx context.Context, jobs []Job, found *findings) ([]float64, error) {
	const setUpShare = 0.1
	field := fieldOf(jobs)
	racers, err := newRacers(model.Portion(ctx, 0, setUpShare), jobs, field)
	if err != nil {
		return nil, err
	}
	g := newGroup(field)
	for i, job := range racers {
		done := math.Pow(float64(i)/float64(len(racers)), 4)
		if err := model.Advance(ctx, setUpShare+(1-setUpShare)*done, "Adding jobs"); err != nil {
			return nil, err
		}
		g = g.extend(job)
		found.levels = append(found.levels, g.afterRequest())
	}
	return g.cycleTimes(ctx, found)
}

// outline sums up a run: the chances that it ends full and drained, and the I/O services that it starts.
type outline struct{ full, drained, services float64 }

// afterRequest outlines the run that starts when job 1 leaves a full group for I/O.
func (g *group) afterRequest() outline {
	row := g.suffix.Row(1)
	return outline{row[fullColumn], linalg.Sum(row[g.layout[0]:]), linalg.Sum(g.layout.services(row))}
}

// cycleTimes closes the system. With no lower jobs, a run that drains with job j
// in service goes on from single[j], and one that fills goes on from suffix[1]
// after an idle spell. These n + 1 entries form a small Markov chain.
func (g *group) cycleTimes(ctx context.Context, found *findings) ([]float64, error) {
	n := len(g.jobs)
	run := func(entry int) []float64 {
		if entry == n {
			return g.suffix.Row(1)
		}
		return g.single.Row(entry)
	}
	found.chain = markov.Chain{States: n + 1, Moves: func(moves []markov.Move, from int) []markov.Move {
		for j := range n {
			moves = append(moves, markov.Move{To: j, Weight: linalg.Sum(g.layout.drained(run(from), j))})
		}
		return append(moves, markov.Move{To: n, Weight: run(from)[fullColumn]})
	}}
	visits, err := markov.Stationary(ctx, found.chain)
	if err != nil {
		return nil, err
	}
	services := make([]float64, n)
	for entry, share := range visits {
		linalg.AddScaled(services, share, g.layout.services(run(entry)))
	}
	found.p, found.period = visits, newPeriod(g.jobs, services, visits[n])
	found.started = func(entry int) []float64 { return g.layout.services(run(entry)) }
	return found.period.cycleTimes(), nil
}

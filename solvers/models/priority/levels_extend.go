package priority

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/race"
)

// extension turns the rows of a group into those of the group with one more job.
type extension struct {
	old, next *group
	// steps has what the new job's turn does to the I/O service of each old job.
	steps []race.Step
}

// extend returns the group with one more, lower job, which must be of its field.
func (g *group) extend(job racer) *group {
	n := len(g.jobs)
	e := g.newExtension(job)
	next := e.next
	e.fillSuffixesAtCPU()
	served := e.served()
	for j := range n {
		e.waitForIO(next.single.Row(j), g.single.Row(j), served)
	}
	copy(next.single.Row(n), next.suffix.Row(n))
	e.waitForIO(next.suffix.Row(n+1), g.suffix.Row(n), served)
	return next
}

func (g *group) newExtension(job racer) extension {
	n := len(g.jobs) + 1
	turn, field := g.field.Take(job.cpuRate)
	next := &group{
		jobs:   append(slices.Clip(g.jobs), job),
		turns:  append(slices.Clip(g.turns), turn),
		field:  field,
		layout: make(layout, n+1),
	}
	steps := make([]race.Step, n)
	next.layout[0] = servicesColumn + n
	for j, member := range next.jobs {
		steps[j] = member.service.Step(turn)
		next.layout[j+1] = next.layout[j] + steps[j].Phases()
	}
	next.single = linalg.NewMatrix(n, next.layout.width())
	next.suffix = linalg.NewMatrix(n+1, next.layout.width())
	return extension{old: g, next: next, steps: steps[:n-1]}
}

// fillSuffixesAtCPU finds the runs from the old suffixes with the new job at the
// CPU. Whenever the old group drains, the new job races the service in progress.
// If it loses to job j's, the run goes on from single[j], and may drain again.
func (e extension) fillSuffixesAtCPU() {
	n := len(e.old.jobs)
	direct := linalg.NewMatrix(n, e.next.layout.width())
	again, ends := linalg.NewMatrix(n, n), make([]float64, n)
	for j := range n {
		row := direct.Row(j)
		e.raceOnce(row, again.Row(j), e.old.single.Row(j))
		ends[j] = row[fullColumn] + linalg.Sum(row[e.next.layout[0]:])
	}
	// Every run ends full or drained, and the new job can win any race, so each single has an exit.
	singles, _ := linalg.FactorAbsorbing(again.Data, ends)
	visits := linalg.NewMatrix(n+1, n)
	for k := range n + 1 {
		e.raceOnce(e.next.suffix.Row(k), visits.Row(k), e.old.suffix.Row(k))
		singles.SolveLeft(visits.Row(k))
	}
	e.next.suffix.AddProduct(visits, direct)
}

// raceOnce follows an old run and then, if it drains, one race of the new job.
// row gets the outcomes that end the new run, and lost the chance of losing to each job's service.
func (e extension) raceOnce(row, lost, run []float64) {
	from, to := e.old.layout, e.next.layout
	copy(row, run[:from[0]])
	for j, step := range e.steps {
		lost[j] = step.Run(to.drained(row, j), from.drained(run, j))
	}
}

// served returns the run from the start of the new job's I/O service, when all
// the others are at the CPU. They race it in order, until one loses or none is left.
func (e extension) served() []float64 {
	n, next := len(e.old.jobs), e.next
	service := next.jobs[n].service
	row := make([]float64, next.layout.width())
	next.layout.services(row)[n] = 1
	phases, spare := slices.Clone(service.Start), make([]float64, len(service.Start))
	for k, turn := range e.old.turns {
		step := service.Step(turn)
		spare = spare[:step.Phases()]
		linalg.AddScaled(row, step.Run(spare, phases), next.suffix.Row(k))
		phases, spare = spare, phases
	}
	service.Step(next.turns[n]).Pass(next.layout.drained(row, n), phases)
	return row
}

// waitForIO follows an old run with the new job waiting for the device, which it gets if the run ends full.
func (e extension) waitForIO(row, run, served []float64) {
	from, to := e.old.layout, e.next.layout
	copy(to.services(row), from.services(run))
	for j, step := range e.steps {
		step.Pass(to.drained(row, j), from.drained(run, j))
	}
	linalg.AddScaled(row, run[fullColumn], served)
}

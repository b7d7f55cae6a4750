package cyclic

import (
	"context"
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// answer is all that is known of a model. A part that was left out is nil.
type answer struct {
	m Model
	Solution
	found       balance
	eigenvalues []float64
	optimum     *Optimum
	evolution   *Evolution
	durations   [2]*Duration // by passage
	// costly names the results over time that were left out for their cost.
	costly   []string
	warnings []string
}

var (
	passageKeys  = [2]string{"residence_time", "interdeparture"}
	passageNames = [2]string{"residence time", "time between departures"}
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	s, found, err := solve(model.Portion(ctx, 0, 0.25), m)
	if err != nil {
		return model.Result{}, err
	}
	a := &answer{m: m, Solution: s, found: found, eigenvalues: Eigenvalues(m)}
	if err := a.addOptimum(model.Portion(ctx, 0.25, 0.3)); err != nil {
		return model.Result{}, err
	}
	if err := a.addTimes(model.Portion(ctx, 0.3, 1)); err != nil {
		return model.Result{}, err
	}
	a.addWarnings()
	r := model.Result{Method: string(s.Method), Exact: a.exact(), Metrics: a.metrics(), Warnings: a.warnings}
	if request.Steps {
		r.Steps = a.steps(r.Metrics)
	}
	if request.Report {
		r.Report, err = a.report(model.Portion(ctx, 1, 1), request.TimeUnit)
	}
	return r, err
}

func pastLimit(err error) bool { return err != nil && model.Errors(err)[0].Kind == model.PastLimit }

func (a *answer) addOptimum(ctx context.Context) error {
	if a.m.OutsideQueue == nil {
		return nil
	}
	optimum, err := BestJobs(ctx, a.m)
	if pastLimit(err) {
		a.warnings = append(a.warnings, "The best number of jobs is left out: outside_queue "+model.Errors(err)[0].Message+".")
		return nil
	}
	a.optimum = &optimum
	return err
}

func (a *answer) addTimes(ctx context.Context) error {
	if !a.m.followsTime() {
		return nil
	}
	switch evolution, err := a.m.transient(model.Portion(ctx, 0, 0.25), a.m.allowance()); {
	case pastLimit(err):
		a.costly = append(a.costly, "the queue over time")
	case err != nil:
		return err
	default:
		a.evolution = &evolution
	}
	if a.m.IOProbability == 1 {
		return nil
	}
	portions := [2]context.Context{model.Portion(ctx, 0.25, 0.75), model.Portion(ctx, 0.75, 1)}
	for which, name := range passageNames {
		d, err := a.m.duration(portions[which], passage(which), a.m.allowance())
		if pastLimit(err) {
			a.costly = append(a.costly, "all but the mean of the "+name)
			continue
		}
		if err != nil {
			return err
		}
		if a.durations[which] = &d; d.CDF == nil {
			a.costly = append(a.costly, "the distribution of the "+name)
		} else if !d.whole() {
			a.costly = append(a.costly, "the percentiles and the chart of the "+name)
		}
	}
	return nil
}

func (a *answer) exact() bool {
	overTime := a.evolution != nil || a.durations != [2]*Duration{}
	return a.Exact && (a.optimum == nil || a.optimum.Exact) && (!overTime || !a.m.needsFit())
}

func (a *answer) addWarnings() {
	if a.m.IOProbability == 1 {
		a.warnings = append(a.warnings, "With io_probability 1 no job ever leaves, so the throughput is 0 and the residence time is infinite.")
	}
	if !a.exact() {
		scope := "The results are approximate."
		if a.Method != PhaseChain {
			scope = "The steady state is exact, but results over time, percentiles, standard deviations and transforms are approximate."
		}
		a.warnings = append(a.warnings, strings.TrimSpace(scope+fitNote("CPU", a.m.CPU)+fitNote("I/O", a.m.IO)))
	}
	if a.costly != nil {
		cure := "Use fewer jobs, phases or times."
		if !a.m.asked() {
			cure = "Give times to allow more work, or use fewer jobs or phases."
		}
		a.warnings = append(a.warnings, fmt.Sprintf("Left out as too costly for %s: %s. %s", a.m.countJobs(), prose.List(a.costly), cure))
	}
}

func fitNote(server string, duration dist.Law) string {
	phases, exact := phasesOf(duration)
	if exact {
		return ""
	}
	return fmt.Sprintf(" The %s law (%s, SCV %.4g) was fitted by a phase-type law with the same mean, %s and SCV %.4g.",
		server, duration.Name(), duration.SCV(), prose.Count(len(phases.Start), "phase"), phases.SCV())
}

func (m Model) countJobs() string { return prose.Count(m.Jobs, "job") }

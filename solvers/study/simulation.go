package study

import (
	"cmp"
	"context"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

const (
	// replications is the number of independent runs in a round.
	replications = 20
	// studentT is the 97.5% point of Student's law with 19 degrees of freedom.
	studentT = 2.093024054408263

	firstEvents      = 2500
	defaultBudget    = 40_000_000
	defaultPrecision = 0.05
)

// Simulation estimates a model's metrics in rounds of independent runs, each round's longer than the last's.
// The caller carries out the runs that Next asks for, in any order and on any number of workers, and gives them to Add.
// Only the last round makes the estimates, so the warm-up grows with the run.
type Simulation struct {
	Seed      int     `json:"seed"`
	Precision float64 `json:"precision"`
	Budget    int     `json:"budget"`
	TimeUnit  string  `json:"time_unit,omitempty"`
	// Solved is the solver's answer, for comparison, if it has one that is quick. Unstable is its reason if it has none.
	Solved   *model.Result `json:"solved,omitempty"`
	Unstable string        `json:"unstable,omitempty"`

	rounds []round
}

// Run asks for one replication.
type Run struct {
	Seed   int `json:"seed"`
	Stream int `json:"stream"`
	Events int `json:"events"`
}

// Replication is one run's metrics after the warm-up: halfway through, and at its end.
type Replication struct {
	Halfway model.Metrics `json:"halfway"`
	Whole   model.Metrics `json:"whole"`
}

// Simulation reads the file's "simulation".
func (s Subject) Simulation(ctx context.Context) (*Simulation, error) {
	const quickSolve = 1.0
	var options struct {
		Seed      *int    `json:"seed"`
		Precision float64 `json:"precision"`
		Budget    int     `json:"budget"`
	}
	if err := s.read(modelfile.SimulationKey, &options); err != nil {
		return nil, err
	}
	simulation := &Simulation{
		Seed: *cmp.Or(options.Seed, new(1)), Precision: cmp.Or(options.Precision, defaultPrecision), Budget: cmp.Or(options.Budget, defaultBudget), TimeUnit: s.TimeUnit,
	}
	plan, err := s.plan(s.File)
	if err == nil && plan.Seconds < quickSolve {
		var result model.Result
		if result, err = s.solve(ctx, s.File); err == nil {
			result.Metrics = Brief(result.Metrics)
			simulation.Solved = &result
		}
	}
	if isUnstable(err) {
		simulation.Unstable = model.Errors(err)[0].Message
	}
	return simulation, nil
}

// Plan sizes the simulation by its budget. Seconds is 0 within the default budget, which is brief at worst.
func (s *Simulation) Plan() model.Plan {
	const secondsPerEvent = 80e-9
	plan := model.Plan{Size: "up to " + model.FormatCount(float64(s.Budget)) + " events"}
	if s.Budget > defaultBudget {
		plan.Seconds = float64(s.Budget) * secondsPerEvent
	}
	return plan
}

// Next returns the runs of the next round, or nil once the precision is reached or the budget spent.
func (s *Simulation) Next() []Run {
	events := firstEvents
	if len(s.rounds) > 0 {
		last := s.rounds[len(s.rounds)-1]
		// A half-width falls with the square root of the length.
		excess := last.widest / s.Precision
		growth := min(max(2, 1.3*excess*excess), 4)
		left := (s.Budget - s.spent()) / replications
		if events = int(growth * float64(last.events)); left < 3*events { // no room for a longer round after it
			events = min(left, 2*events)
		}
		if s.precise() || events <= last.events {
			return nil
		}
	}
	runs := make([]Run, replications)
	for i := range runs {
		runs[i] = Run{Seed: s.Seed, Stream: len(s.rounds)*replications + i, Events: events}
	}
	return runs
}

// Add takes the outcomes of the runs that Next returned, in their order.
func (s *Simulation) Add(d model.Description, runs []Run, outcomes []Replication) {
	s.rounds = append(s.rounds, newRound(d, runs[0].Events, outcomes, s.Precision))
}

// Progress says how much of the budget is spent, once so many runs of the present round have ended too.
func (s *Simulation) Progress(runs []Run, ended int) model.Progress {
	events := float64(s.spent() + ended*runs[0].Events)
	return model.Progress{Fraction: events / float64(s.Budget), Stage: model.FormatCount(events) + " events"}
}

// precise needs three rounds, since the first may be too short to show a slow drift.
func (s *Simulation) precise() bool {
	last := s.rounds[len(s.rounds)-1]
	return len(s.rounds) > 2 && last.widest <= s.Precision && len(last.drifting) == 0 && !last.patchy && s.Unstable == ""
}

func (s *Simulation) spent() (events int) {
	for _, r := range s.rounds {
		events += replications * r.events
	}
	return events
}

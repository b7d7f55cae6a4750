package race

import "github.com/queuelab/queuelab/solvers/internal/law"

// Step is what one job's turn does to one service. before holds the chances of
// the service's phases, and after, of length Phases, is overwritten.
type Step interface {
	// Phases is the number of phases after the step.
	Phases() int
	// Run gives the chances that the job ends first, in each phase, and returns the chance that the service does.
	Run(after, before []float64) float64
	// Pass gives the chances when the job does not run.
	Pass(after, before []float64)
}

// Service is a duration that the jobs of one field run against.
type Service struct {
	// Start has the chances of the phases before any job's turn.
	Start []float64
	// own is the law's own phases, or nil if the phase counts the field's jobs.
	own *law.PhaseType
}

// NewService returns a service of the given law, for a field from which no job has been taken.
func NewService(form law.Form, field Field) Service {
	if own, ok := ownPhases(form, field); ok {
		return Service{Start: own.Start, own: &own}
	}
	return Service{Start: law.Counts(form, field.rates)}
}

// Cost tells what [NewService] would make: the number of the law's own phases,
// or 0 if the phase counts the field's jobs, and the multiplications to set it up.
func Cost(form law.Form, field Field) (phases int, work float64) {
	if own, ok := ownPhases(form, field); ok {
		return len(own.Start), 0
	}
	return 0, law.CountsWork(form, field.rates)
}

// ownPhases prefers a law's own phases while they are the cheaper. Most work is
// done when the field is down to about a fifth of its size, and a race in own
// phases costs their square.
func ownPhases(form law.Form, field Field) (law.PhaseType, bool) {
	const fewest, most = 4, 32
	return law.AsPhaseType(form, min(max(fewest, len(field.rates)/5), most))
}

// Step returns the effect of a turn on the service.
func (s Service) Step(turn *Turn) Step {
	switch {
	case s.own == nil:
		return turn
	case len(s.Start) == 1:
		total := turn.rate + s.own.Exits[0]
		return &exponentialStep{carry: turn.rate / total, stop: s.own.Exits[0] / total}
	default:
		return &phaseStep{race: s.own.Against(turn.rate), phases: len(s.Start)}
	}
}

type exponentialStep struct{ carry, stop float64 }

func (*exponentialStep) Phases() int                  { return 1 }
func (*exponentialStep) Pass(after, before []float64) { after[0] = before[0] }

func (e *exponentialStep) Run(after, before []float64) float64 {
	after[0] = before[0] * e.carry
	return before[0] * e.stop
}

type phaseStep struct {
	race   law.PhaseRace
	phases int
}

func (p *phaseStep) Phases() int                { return p.phases }
func (*phaseStep) Pass(after, before []float64) { copy(after, before) }

func (p *phaseStep) Run(after, before []float64) float64 {
	copy(after, before)
	return p.race.Run(after)
}

package study

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// scanPoints is the size of the grid that looks for a bracket and for turns.
	scanPoints  = 32
	usualSolves = 2 * scanPoints
	// digits is the precision of an answer that need not be whole.
	digits = 7
	// slowSolve is the estimate, in seconds, past which a search does not go by its own choice.
	slowSolve = 0.25
)

// spreads are the factors, either way, of the ranges that are scanned in turn.
var spreads = []float64{8, 500, 1e6}

// trial is one solve. y is NaN if it gave no value.
type trial struct {
	x, y   float64
	result model.Result
	err    error
}

// seeker runs a goal's search.
type seeker struct {
	goal
	ctx    context.Context
	trials []trial // by rising x
}

// search scans a range, widens it while the answer may lie outside, and then bisects.
func (s *seeker) search() (trial, bool) {
	for _, spread := range spreads {
		s.scan(s.span(spread), scanPoints)
		if answer, met := s.extremeMet(); met {
			if _, inside := s.beyond(answer); inside {
				break
			}
		}
	}
	s.refineTurn()
	answer, met := s.extremeMet()
	for met && s.ctx.Err() == nil {
		beyond, inside := s.beyond(answer)
		if !inside || !s.try(answer.x/2+beyond.x/2) {
			break
		}
		answer, _ = s.extremeMet()
	}
	return answer, met
}

// span returns the range to scan: the user's bounds, or else the given factor either way while solves stay quick.
func (s *seeker) span(spread float64) [2]float64 {
	value := s.input.Typical()
	if value < s.from {
		value = s.from
	} else if value > s.to {
		value = s.to
	}
	usual, _ := s.Subject.plan(s.input.Set(s.File, s.tidy(value)))
	reach := func(given, factor float64) float64 {
		for math.IsNaN(given) {
			x := s.tidy(value * factor)
			plan, err := s.Subject.plan(s.input.Set(s.File, x))
			tooLarge := err != nil && model.Errors(err)[0].Kind == model.PastLimit || plan.Seconds > max(slowSolve, 4*usual.Seconds)
			if !tooLarge || math.Abs(math.Log(factor)) < 0.05 {
				return x
			}
			factor = math.Pow(factor, 0.8)
		}
		return s.tidy(given)
	}
	return [2]float64{reach(s.from, 1/spread), reach(s.to, spread)}
}

// tidy returns the nearest value that the input can take and that has few digits.
func (s *seeker) tidy(x float64) float64 {
	if s.input.IsWhole() {
		return s.input.within(math.Round(x))
	}
	return s.input.within(prose.Rounded(x, digits))
}

// scanSeconds estimates the first scan, and a bisection at its costliest point.
func (s *seeker) scanSeconds() (total float64) {
	const bisections = 16
	costliest := 0.0
	for _, x := range s.grid(s.span(spreads[0]), scanPoints) {
		plan, _ := s.Subject.plan(s.input.Set(s.File, s.tidy(x)))
		total, costliest = total+plan.Seconds, max(costliest, plan.Seconds)
	}
	return total + bisections*costliest
}

func (s *seeker) scan(span [2]float64, points int) {
	for _, x := range s.grid(span, points) {
		s.try(x)
	}
}

// grid is even in the logarithm if the span is wide.
func (s *seeker) grid(span [2]float64, points int) (values []float64) {
	from, to := span[0], span[1]
	shift := 0.0
	if s.input.IsWhole() {
		shift = 1
	}
	for k := range points + 1 {
		part := float64(k) / float64(points)
		if from+shift > 0 && to > 4*from && (!s.input.IsWhole() || to-from > float64(points)) {
			values = append(values, (from+shift)*math.Pow((to+shift)/(from+shift), part)-shift)
		} else {
			values = append(values, from+(to-from)*part)
		}
	}
	return values
}

// try solves at x, and reports whether that was a new value.
func (s *seeker) try(x float64) bool {
	x = s.tidy(x)
	at, tried := slices.BinarySearchFunc(s.trials, x, func(t trial, x float64) int { return cmp.Compare(t.x, x) })
	if tried || model.Advance(s.ctx, 1-math.Exp(-float64(len(s.trials))/usualSolves*2), "Searching") != nil {
		return false
	}
	result, err := s.solve(s.ctx, s.input.Set(s.File, x))
	y := s.output.Of(result.Metrics)
	result.Metrics = nil
	s.trials = slices.Insert(s.trials, at, trial{x, y, result, err})
	return true
}

// refineTurn closes in on the best value while none meets the target, since a peak between two trials might.
func (s *seeker) refineTurn() {
	for range 8 {
		if _, met := s.extremeMet(); met || len(s.solved()) == 0 {
			return
		}
		best := s.closest().x
		i := slices.IndexFunc(s.trials, func(t trial) bool { return t.x == best })
		s.scan([2]float64{s.trials[max(0, i-1)].x, s.trials[min(i+1, len(s.trials)-1)].x}, 8)
	}
}

// shortfall is how far a trial is from meeting the target.
func (s *seeker) shortfall(t trial) float64 {
	if s.atMost {
		return t.y - s.target
	}
	return s.target - t.y
}

func (s *seeker) extremeMet() (answer trial, met bool) {
	// A value that equals the target but for rounding meets it.
	slack := 1e-13 * math.Abs(s.target)
	for _, t := range s.trials {
		if s.shortfall(t) <= slack && (s.largest || !met) {
			answer, met = t, true
		}
	}
	return answer, met
}

// beyond returns the next trial on the side where the target should fail.
func (s *seeker) beyond(answer trial) (trial, bool) {
	i := slices.IndexFunc(s.trials, func(t trial) bool { return t.x == answer.x }) - 1
	if s.largest {
		i += 2
	}
	if i < 0 || i >= len(s.trials) {
		return trial{}, false
	}
	return s.trials[i], true
}

func (s *seeker) solved() []trial {
	return slices.DeleteFunc(slices.Clone(s.trials), func(t trial) bool { return math.IsNaN(t.y) })
}

func (s *seeker) closest() trial {
	return slices.MinFunc(s.solved(), func(a, b trial) int { return cmp.Compare(s.shortfall(a), s.shortfall(b)) })
}

// turn returns where the output changes direction by more than the solvers' own error, if it does.
func (s *seeker) turn() (x float64, found bool) {
	const noise = 1e-7
	solved := s.solved()
	last, direction := solved[0], 0.0
	for _, t := range solved {
		change := t.y - last.y
		switch {
		case !(math.Abs(change) > noise*max(math.Abs(last.y), math.Abs(s.target))):
		case change*direction < 0:
			return last.x, true
		default:
			last, direction = t, change
		}
	}
	return 0, false
}

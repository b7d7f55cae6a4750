package queue

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// maxSeconds is the longest estimate that is not refused.
	maxSeconds = 60
	// secondsPerProduct is the cost of one step of an inner loop on one native core.
	secondsPerProduct = 1.5e-9
)

// solver is one method.
type solver struct {
	name Method
	fits func(*system) bool
	// size gives the plan's Size and Seconds, or refuses what is too large.
	size  func(*system) (model.Plan, error)
	solve func(context.Context, *system) (outcome, error)
}

// solvers is in order of preference: the quicker first, and those that give more.
var solvers = []solver{
	{Cobham, fitsClasses, closedForm, solveClasses},
	{BirthDeath, fitsBirthDeath, sizeBirthDeath, solveBirthDeath},
	{NoWaiting, fitsNoWaiting, closedForm, solveNoWaiting},
	{Crommelin, fitsConstant, sizeConstant, solveConstant},
	{PollaczekKhinchine, fitsSingle, sizeSingle, solveSingle},
	{ArrivalChain, fitsArrivalChain, sizeArrivalChain, solveArrivalChain},
	{MatrixGeometric, fitsMatrixGeometric, sizeMatrixGeometric, solveMatrixGeometric},
	{PhaseChain, fitsPhaseChain, sizePhaseChain, solvePhaseChain},
	{DepartureChain, fitsDepartureChain, sizeDepartureChain, solveDepartureChain},
	{AllenCunneen, fitsApproximation, closedForm, solveApproximation},
}

func closedForm(*system) (model.Plan, error) {
	return model.Plan{Size: "a formula", Seconds: 1e-4}, nil
}

func plan(m Model) (model.Plan, error) {
	s, err := m.check()
	if err != nil {
		return model.Plan{}, err
	}
	_, planned, err := s.orFitted().choose()
	return planned, err
}

// choose returns the first method that fits and is not too large. A queue that is
// merely too large for an exact method is approximated only when the user asks.
func (s *system) choose() (solver, model.Plan, error) {
	var tooLarge error
	for _, one := range solvers {
		switch {
		case s.Method != "" && s.Method != one.name, len(s.Classes) > 0 && one.name != Cobham, !one.fits(s):
			continue
		case one.name == AllenCunneen && tooLarge != nil:
			continue
		}
		planned, err := one.size(s)
		if err == nil && planned.Seconds > maxSeconds {
			err = s.pastLimit(planned.Size + ", or about " + model.FormatCount(math.Ceil(planned.Seconds)) + " s where the most is 60 s")
		}
		if err == nil {
			planned.Method = string(one.name)
			return one, planned, nil
		}
		if tooLarge == nil {
			tooLarge = err
		}
	}
	if tooLarge != nil {
		return solver{}, model.Plan{}, tooLarge
	}
	return solver{}, model.Plan{}, s.noMethod()
}

func (s *system) pastLimit(need string) error {
	cure := "use smaller numbers, or simulate it"
	if len(s.Classes) == 0 && fitsApproximation(s) {
		cure = "set method to " + string(AllenCunneen) + " for an approximation, or simulate it"
	}
	return model.Errorf(model.PastLimit, "", "this %s queue needs %s; %s", s.kendall(), need, cure)
}

func (s *system) noMethod() error {
	path, cure := "", "use exponential, Erlang, hyperexponential or phase-type laws"
	switch {
	case s.Method != "":
		return model.Errorf(model.Invalid, "method", "%q does not solve this %s queue; leave it out to have one chosen", s.Method, s.kendall())
	case len(s.Classes) > 0:
		path, cure = "classes", "give classes Poisson arrivals, no capacity, population or patience, and either one server or one exponential service time"
	case s.shares():
		path, cure = "discipline", "give processor sharing Poisson arrivals or exponential service"
	case finite(s.sources) && !s.poisson():
		path, cure = "arrivals", "make the idle time of a source exponential"
	case s.impatience > 0 && !finite(s.places):
		path, cure = "patience", "make both laws exponential, or set a capacity and "+cure
	}
	return model.Errorf(model.Invalid, path, "no method solves this %s queue; %s, or simulate it", s.kendall(), cure)
}

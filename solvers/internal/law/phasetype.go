package law

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// PhaseType is the time until a Markov chain leaves its phases. It keeps the
// moves and the exits apart, so that no rate has to be found by subtraction.
type PhaseType struct {
	valid
	// Start is the chance to start in each phase.
	Start []float64
	// Moves has the rates between phases, row by row, with a zero diagonal.
	Moves []float64
	// Exits has the rate at which each phase ends the duration.
	Exits []float64

	mean, scv float64
}

// Hyperexponential returns the law that is exponential with mean means[i] with chance weights[i].
func Hyperexponential(weights, means []float64) Form {
	if err := checkList("means", means, maxPhases, checkTime); err != nil {
		return invalid{err: err}
	}
	if err := checkWeights("probabilities", weights, "means", len(means)); err != nil {
		return invalid{err: err}
	}
	exits := make([]float64, len(means))
	for i, mean := range means {
		exits[i] = 1 / mean
	}
	return newPhaseType(normalized(weights), make([]float64, len(means)*len(means)), exits)
}

// BalancedHyperexponential returns the law whose two exponential branches each give half of the mean.
func BalancedHyperexponential(mean, scv float64) Form {
	scvFault := checkRange("scv", scv, 1, maxSCV)
	if scv < 1 {
		scvFault = refuse("scv", "must be at least 1, not %g; for less variation use dist: gamma", scv)
	}
	if form := checked(nil, checkTime("mean", mean), scvFault); form != nil {
		return form
	}
	p := balancedBranches(mean, scv)
	return newPhaseType(p.Start, p.Moves, p.Exits)
}

func balancedBranches(mean, scv float64) PhaseType {
	root := math.Sqrt((scv - 1) / (scv + 1))
	often, seldom := (1+root)/2, 1/((scv+1)*(1+root))
	return PhaseType{
		Start: []float64{often, seldom}, Moves: make([]float64, 4), Exits: []float64{2 * often / mean, 2 * seldom / mean},
		mean: mean, scv: scv,
	}
}

// FromSubgenerator returns the phase-type law (alpha, t).
func FromSubgenerator(alpha []float64, t [][]float64) Form {
	n := len(t)
	if n == 0 || n > maxPhases {
		return invalid{err: refuse("T", "must have from 1 to %d rows, not %d", maxPhases, n)}
	}
	if err := checkWeights("alpha", alpha, "T", n); err != nil {
		return invalid{err: err}
	}
	moves, exits := make([]float64, n*n), make([]float64, n)
	for i, row := range t {
		if err := checkSubgeneratorRow(row, i, n); err != nil {
			return invalid{err: model.Within(model.Path("T", i+1), err)}
		}
		copy(moves[i*n:], row)
		moves[i*n+i] = 0
		if exit := -floats.SumCompensated(row); exit > rounding*-row[i] {
			exits[i] = exit
		}
	}
	return newPhaseType(normalized(alpha), moves, exits)
}

// rounding is the share of a rate that may be lost in writing decimals as floats.
const rounding = 1e-15

func checkSubgeneratorRow(row []float64, i, n int) error {
	if len(row) != n {
		return refuse("", "must have %d entries, so that T is square, not %d", n, len(row))
	}
	if row[i] >= 0 {
		return refuse(model.Path(i+1), "must be below 0, not %g: the diagonal is minus the rate of leaving the phase", row[i])
	}
	for j, rate := range row {
		check := checkTimeOrZero(model.Path(j+1), rate)
		if j == i {
			check = checkRange(model.Path(j+1), rate, -maxTime, -minTime)
		}
		if check != nil {
			return check
		}
	}
	if sum := floats.Sum(row); sum > sumTolerance*-row[i] {
		return refuse("", "must add up to 0 or less, not %g: make its diagonal entry more negative", sum)
	}
	return nil
}

func newPhaseType(start, moves, exits []float64) Form {
	p := PhaseType{Start: start, Moves: moves, Exits: exits}
	chain, ok := p.factor(0)
	if !ok {
		return invalid{err: refuse("T", "has phases that never end: let some row that they lead to add up to less than 0")}
	}
	stay := slices.Clone(start)
	chain.SolveLeft(stay)
	p.mean = floats.Sum(stay)
	if !(p.mean <= 2*maxTime) {
		return invalid{err: refuse("T", "gives a mean above %g: raise its rates", maxTime)}
	}
	if p.memoryless(stay) {
		return gamma{mean: p.mean, shape: 1}
	}
	chain.SolveLeft(stay)
	p.scv = 2*floats.Sum(stay)/p.mean/p.mean - 1
	return p
}

// memoryless reports whether all phases in which some time is spent end at one rate.
func (p PhaseType) memoryless(stay []float64) bool {
	for i, exit := range p.Exits {
		if stay[i] > 0 && math.Abs(exit*p.mean-1) > 10*rounding {
			return false
		}
	}
	return true
}

// factor returns rate·I - T, factored.
func (p PhaseType) factor(rate float64) (linalg.Absorbing, bool) {
	exits := slices.Clone(p.Exits)
	floats.AddConst(rate, exits)
	return linalg.FactorAbsorbing(slices.Clone(p.Moves), exits)
}

// Mean implements [Form].
func (p PhaseType) Mean() float64 { return p.mean }

// SCV implements [Form].
func (p PhaseType) SCV() float64 { return p.scv }

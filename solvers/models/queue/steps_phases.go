package queue

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	neuts = "Neuts 1981"
	// mostRatePhases bounds the work of writing out R, which the solver does without.
	mostRatePhases = 200
)

// countPhases opens the steps of a chain of levels and phases. first has the chances of its first states, level by level.
func (w *working) countPhases(p phased, first []float64) {
	arrivals, service := w.phaseCounts()
	busy := w.busyAt(w.places)
	spreads := cmp.Or(steps.Join(int(service)-1, ` \cdot `, func(i int) string { return fmt.Sprintf(`\frac{%.0f + %d}{%[2]d}`, busy, i+1) }), "1")
	step := w.Add("Phases", "A state is a pair (jobs, phase), where the phase combines one of the mₐ phases of arrival with a way to spread the busy servers over the mₛ phases of service.", neuts).
		Formula(`m = «m_a» \cdot «\prod_{0<k<m_s} \frac{c + k}{k}»`, arrivals, spreads).Gives(float64(p.width(int(busy))), model.Count)
	if chain := p.firstLevels(first); chain.Drawn > p.width(0) {
		step.Chain(chain)
	}
}

// firstLevels returns as many whole levels as can be drawn, and the one above them, which leads into them.
func (p phased) firstLevels(chances []float64) (chain steps.Chain) {
	most := statemap.MostStates
	if p.width(len(p.crews)) == 1 {
		most = mostDrawn
	}
	for n, first := 0, 0; float64(n) <= p.places && first == chain.Drawn && first+p.width(n) <= len(chances); n++ {
		firsts := [...]int{first - p.width(max(0, n-1)), first, first + p.width(n)}
		for phase := range p.width(n) {
			name := fmt.Sprintf("(%d, %d)", n, phase+1)
			if most == mostDrawn {
				name = strconv.Itoa(n)
			}
			chain.Names = append(chain.Names, name)
			p.moves(n, phase, func(change, to int, rate float64) {
				if to += firsts[change+1]; to != first+phase {
					chain.Moves = append(chain.Moves, steps.Move{From: first + phase, To: to, Weight: rate})
				}
			})
		}
		if first = firsts[2]; first <= most {
			chain.Drawn = first
		}
	}
	chain.Probabilities = chances[:len(chain.Names)]
	return chain
}

func (w *working) phaseChain(p phased, steady []float64) {
	w.countPhases(p, steady)
	w.Add("Steady state", "The flows into and out of each of the "+model.FormatCount(float64(len(steady)))+
		" states balance, and the chance of n jobs is the sum over that level's phases.", "The balance equations").
		Formula(`\pi Q = 0, \quad \sum \pi = 1, \quad p_n = \sum_j \pi_{n,j}`)
	if w.poisson() {
		w.fromCounts(`\lambda_n\, p_n`)
	} else {
		w.fromCounts(`\sum_j \pi_{n,j} \cdot (\text{rate of arrivals in phase } j)`)
	}
	if w.exponential() || !w.canWait() {
		return
	}
	w.serviceLevel = func(target float64) steps.Step {
		return w.Add("Service level", "An admitted job starts in what it finds, α, and T has the rates of the jobs ahead until its wait ends.", "The phase-type distribution").
			Formula(`P(\text{wait} \le t) = 1 - \alpha\, e^{T \cdot «t»}\, \mathbf{1}`, target)
	}
}

func (w *working) matrixGeometric(p phased, chain qbd.Chain, steady *qbd.Solution) {
	var first []float64
	for _, level := range steady.Levels() {
		if len(first) > statemap.MostStates {
			break
		}
		first = append(first, level...)
	}
	w.countPhases(p, first)
	w.blocks(chain[len(chain)-1])
	w.rateMatrix(steady, p.width(int(w.servers)))
	full, joining := steady.Boundary[int(w.servers)], chain[int(w.servers)].Up
	w.Add("All servers busy, none waiting", "The balance equations of the levels up to c, with all probabilities adding up to 1, give each phase's chance at level c.", neuts).
		Formula(`\pi_c = ` + steps.Vector(full))
	w.Add("Levels with a line", "Each level above c is the one below it times R, so their sum is a geometric series of matrices.", neuts).
		Formula(`x = «\pi_c R (I - R)^{-1}»`, steps.Vector(steady.Tail))
	w.Add("Jobs that wait", "A job waits if it arrives at level c or above, so each phase counts by its rate of arrivals.", "").
		Formula(`P_w = \frac{«\pi_c A_0 \mathbf{1}» + «x A_0 \mathbf{1}»}{«\lambda»}`, joining.Flow(full), joining.Flow(steady.Tail), w.rate).
		Result(model.Share, "wait_probability")
	w.Add("Jobs waiting", "Level c + k has k jobs waiting, and the sum over k has one term for each phase.", neuts).
		Formula(`L_q = «x (I - R)^{-1} \mathbf{1}»`, steps.Sum(steady.TailHeight)).Result(model.Jobs, "waiting_mean")
	w.serviceLevel = func(target float64) steps.Step {
		return w.Add("Service level", "A wait that is not 0 is phase-type, with a start α and rates T that the solver finds by treating the wait as a fluid level.", "Sengupta 1989; Asmussen and Møller 2001").
			Formula(`P(\text{wait} \le t) = 1 - «P_w» \cdot \alpha\, e^{T \cdot «t»}\, \mathbf{1}`, w.solution.WaitProbability, target)
	}
}

func (w *working) blocks(level qbd.Level) {
	out := make([]float64, level.Phases)
	for _, block := range []qbd.Block{level.Up, level.Local, level.Down} {
		for _, move := range block {
			out[move.From] += move.Rate
		}
	}
	matrix := func(block qbd.Block, diagonal []float64) string {
		return steps.Matrix(level.Phases, level.Phases, func(i, j int) (rate float64) {
			for _, move := range block {
				if move.From == i && move.To == j {
					rate += move.Rate
				}
			}
			if diagonal != nil && i == j {
				rate -= diagonal[i]
			}
			return rate
		})
	}
	w.Add("Rates up a level", "While all servers are busy, these are the rates from phase to phase at which a job arrives.", neuts).Formula(`A_0 = ` + matrix(level.Up, nil))
	w.Add("Rates within a level", "These moves change only the phase, and the diagonal is minus all rates out of the state.", neuts).Formula(`A_1 = ` + matrix(level.Local, out))
	w.Add("Rates down a level", "These moves end one service and start the next.", neuts).Formula(`A_2 = ` + matrix(level.Down, nil))
}

func (w *working) rateMatrix(steady *qbd.Solution, phases int) {
	step := w.Add("Rate matrix", fmt.Sprintf("R is the least solution of A₀ + RA₁ + R²A₂ = 0 with no negative entry, "+
		"which the solver reaches by way of the first passage down a level (doublings: %d).", steady.Passage.Doublings), neuts)
	if phases > mostRatePhases {
		step.Formula(`A_0 + R A_1 + R^2 A_2 = 0`)
		return
	}
	r := steady.R()
	step.Formula(`R = ` + steps.Matrix(phases, phases, func(i, j int) float64 { return r.Row(i)[j] }))
}

package queue

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/internal/qbdsteps"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

// countPhases opens the steps of a chain of levels and phases. first has the chances of its first states, level by level.
func (w *working) countPhases(p phased, first []float64) {
	arrivals, service := w.phaseCounts()
	busy := w.busyAt(w.places)
	spreads := cmp.Or(steps.Join(int(service)-1, ` \cdot `, func(i int) string { return fmt.Sprintf(`\frac{%.0f + %d}{%[2]d}`, busy, i+1) }), "1")
	step := w.Add("Phases", "A state is a pair (jobs, phase), where the phase combines one of the mₐ phases of arrival with a way to spread the busy servers over the mₛ phases of service.", steps.Neuts).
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
	process := qbdsteps.Process{Chain: chain, Solution: steady}
	process.Blocks(&w.Work, nil)
	process.RateMatrix(&w.Work)
	full, joining := steady.Boundary[int(w.servers)], chain[int(w.servers)].Up
	w.Add("All servers busy, none waiting", "The balance equations of the levels up to c, with all probabilities adding up to 1, give each phase's chance at level c.", steps.Neuts).
		Formula(`\pi_c = ` + steps.Vector(full))
	w.Add("Levels with a line", "Each level above c is the one below it times R, so their sum is a geometric series of matrices.", steps.Neuts).
		Formula(`x = «\pi_c R (I - R)^{-1}»`, steps.Vector(steady.Tail))
	w.Add("Jobs that wait", "A job waits if it arrives at level c or above, so each phase counts by its rate of arrivals.", "").
		Formula(`P_w = \frac{«\pi_c A_0 \mathbf{1}» + «x A_0 \mathbf{1}»}{«\lambda»}`, joining.Flow(full), joining.Flow(steady.Tail), w.rate).
		Result(model.Share, "wait_probability")
	w.Add("Jobs waiting", "Level c + k has k jobs waiting, and the sum over k has one term for each phase.", steps.Neuts).
		Formula(`L_q = «x (I - R)^{-1} \mathbf{1}»`, steps.Sum(steady.TailHeight)).Result(model.Jobs, "waiting_mean")
	w.serviceLevel = func(target float64) steps.Step {
		return w.Add("Service level", "A wait that is not 0 is phase-type, with a start α and rates T that the solver finds by treating the wait as a fluid level.", "Sengupta 1989; Asmussen and Møller 2001").
			Formula(`P(\text{wait} \le t) = 1 - «P_w» \cdot \alpha\, e^{T \cdot «t»}\, \mathbf{1}`, w.solution.WaitProbability, target)
	}
}

package queue

import (
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// maxLawPhases is the most phases that one law is written out in.
const maxLawPhases = 1000

// phased is the queue as a Markov chain. A level is a number of jobs. A phase within it is a crew,
// which says how many busy servers are in each phase of service, times the phases of arrival, plus one of those.
type phased struct {
	*system
	arrivals *arrival.MAP
	// crews has the crews of 0, 1, ... busy servers.
	crews [][]crew
}

// crew has the moves of one crew.
type crew struct {
	// changes keep the number busy. ends and starts lower and raise it, and a start's weight is a chance.
	changes, ends, starts []markov.Move
}

// phaseCounts returns the phases of the arrivals and of a service, or 0 for a law that has none.
func (s *system) phaseCounts() (arrivals, service float64) {
	count := func(form law.Form) float64 {
		phases, _ := law.AsPhaseType(form, maxLawPhases)
		return float64(len(phases.Start))
	}
	if s.process.MAP != nil {
		return float64(s.process.MAP.Phases()), count(s.service)
	}
	return count(s.process.Gap), count(s.service)
}

func (s *system) hasPhases() bool {
	arrivals, service := s.phaseCounts()
	return arrivals > 0 && service > 0 && s.countsAsFCFS()
}

// phaseSizes returns the phases of a level with all servers busy, and the states of the levels up to it.
func (s *system) phaseSizes() (phases, states float64) {
	arrivals, service := s.phaseCounts()
	servers := s.busyAt(s.places)
	phases = arrivals
	for k := 1.0; k < service; k++ {
		phases *= (servers + k) / k
	}
	return math.Round(phases), math.Round(phases * (servers + service) / service)
}

func (s *system) newPhased() phased {
	p := phased{system: s}
	p.arrivals, _ = s.process.AsMAP(maxLawPhases)
	service, _ := law.AsPhaseType(s.service, maxLawPhases)
	n, servers := len(service.Start), int(s.busyAt(s.places))
	level, below := newRoster(), newRoster()
	level.number(make([]int, n))
	for busy := 0; busy <= servers; busy++ {
		crews, above := make([]crew, len(level.members)), newRoster()
		for i, members := range level.members {
			c := &crews[i]
			for from, count := range members {
				if busy < servers { // every phase is listed, even one in which no service starts
					c.starts = appendMove(c.starts, above.number(shifted(members, -1, from)), service.Start[from])
				}
				if count == 0 {
					continue
				}
				c.ends = appendMove(c.ends, below.number(shifted(members, from, -1)), float64(count)*service.Exits[from])
				for to, rate := range service.Moves[from*n:][:n] {
					if rate > 0 {
						c.changes = appendMove(c.changes, level.number(shifted(members, from, to)), float64(count)*rate)
					}
				}
			}
		}
		p.crews, below, level = append(p.crews, crews), level, above
	}
	return p
}

func appendMove(moves []markov.Move, to int, weight float64) []markov.Move {
	if weight == 0 {
		return moves
	}
	return append(moves, markov.Move{To: to, Weight: weight})
}

// shifted moves one server between two phases, where -1 is idle.
func shifted(members []int, from, to int) []int {
	members = slices.Clone(members)
	if from >= 0 {
		members[from]--
	}
	if to >= 0 {
		members[to]++
	}
	return members
}

// roster numbers the crews of one size as they are met.
type roster struct {
	members [][]int
	numbers map[string]int
}

func newRoster() *roster { return &roster{numbers: map[string]int{}} }

func (r *roster) number(members []int) int {
	key := fmt.Sprint(members)
	if _, met := r.numbers[key]; !met {
		r.numbers[key], r.members = len(r.members), append(r.members, members)
	}
	return r.numbers[key]
}

func (p phased) crewsAt(level int) []crew { return p.crews[min(level, len(p.crews)-1)] }

func (p phased) width(level int) int { return len(p.crewsAt(level)) * p.arrivals.Phases() }

// serviceMoves calls move with the change of level, the new crew and the rate of each move that the servers or impatience make.
func (p phased) serviceMoves(level, from int, move func(change, to int, rate float64)) {
	c, servers := p.crewsAt(level)[from], len(p.crews)-1
	for _, change := range c.changes {
		move(0, change.To, change.Weight)
	}
	for _, end := range c.ends {
		if level <= servers {
			move(-1, end.To, end.Weight)
			continue
		}
		for _, start := range p.crews[servers-1][end.To].starts {
			move(-1, start.To, end.Weight*start.Weight)
		}
	}
	if level > servers && p.impatience > 0 {
		move(-1, from, float64(level-servers)*p.impatience)
	}
}

// moves calls move with the change of level, the new phase and the rate of each move out of a state.
func (p phased) moves(level, phase int, move func(change, to int, rate float64)) {
	n := p.arrivals.Phases()
	from, a := phase/n, phase%n
	p.serviceMoves(level, from, func(change, to int, rate float64) { move(change, to*n+a, rate) })
	for b, rate := range p.arrivals.Silent.Row(a) {
		if rate > 0 {
			move(0, from*n+b, rate)
		}
	}
	for b, rate := range p.arrivals.Arriving.Row(a) {
		switch rate *= p.rateAt(float64(level)) / p.rate; {
		case rate == 0:
		case float64(level) == p.places:
			move(0, from*n+b, rate)
		case float64(level) >= p.servers:
			move(1, from*n+b, rate)
		default:
			for _, start := range p.crews[level][from].starts {
				move(1, start.To*n+b, rate*start.Weight)
			}
		}
	}
}

package cyclic

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// place is where one tagged job is: its server, that server's queue, and its position from 1, in service.
type place struct {
	atIO            bool
	queue, position int
}

// placesAtServer is the number of places at either server.
func (s system) placesAtServer() int { return s.jobs * (s.jobs + 1) / 2 }

// block returns the first state of a place. Places are in the order in which a job passes
// them, so that only the moves from the I/O device back to the CPU go far backward.
func (s system) block(p place) int {
	row := s.jobs - p.position
	index := row*(row+1)/2 + p.queue - p.position
	if p.atIO {
		index += s.placesAtServer()
	}
	return index * s.pairs
}

func (s system) placeOf(state int) place {
	index := state / s.pairs % s.placesAtServer()
	row := int((math.Sqrt(float64(8*index+1)) - 1) / 2)
	position := s.jobs - row
	return place{atIO: state/s.pairs >= s.placesAtServer(), queue: position + index - row*(row+1)/2, position: position}
}

// taggedChain follows one job until it leaves.
func (s system) taggedChain() markov.Chain {
	end := 2 * s.placesAtServer() * s.pairs
	return markov.Chain{States: end, Moves: func(moves []markov.Move, from int) []markov.Move {
		p := s.placeOf(from)
		here, joined := s.block(p), s.block(place{p.atIO, p.queue + 1, p.position})
		served := s.block(place{p.atIO, p.queue - 1, p.position - 1})
		if p.position == 1 {
			other := s.jobs - p.queue + 1
			served = s.block(place{!p.atIO, other, other})
		}
		if p.atIO {
			return s.moves(moves, s.jobs-p.queue, from-here, routes{here: here, ioRequest: joined, departure: here, ioEnd: served})
		}
		to := routes{here: here, ioRequest: served, departure: end, departureEnds: true, ioEnd: joined}
		if p.position > 1 {
			to.departure, to.departureEnds = s.block(place{false, p.queue, p.position - 1}), false
		}
		return s.moves(moves, p.queue, from-here, to)
	}}
}

// taggedStart puts a new job at the back of the CPU's queue, given the system's state just after it enters.
func (s system) taggedStart(entry []float64) []float64 {
	start := make([]float64, 2*s.placesAtServer()*s.pairs)
	for n := 1; n <= s.jobs; n++ {
		copy(start[s.block(place{false, n, n}):], entry[n*s.pairs:][:s.pairs])
	}
	return start
}

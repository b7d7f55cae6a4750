package sim

import "github.com/queuelab/queuelab/solvers/internal/lists"

// Sightings is a [Tally] of a whole number that is seen at events, such as the queue that a job joins.
type Sightings struct {
	tally  *Tally
	counts []float64
}

// NewSightings returns a gauge that has seen nothing.
func (e *Engine) NewSightings() *Sightings {
	s := &Sightings{tally: e.NewTally(), counts: make([]float64, 1, 256)}
	e.gauges = append(e.gauges, s)
	return s
}

// Add records a number, which must not be negative.
func (s *Sightings) Add(value int) {
	s.tally.Add(float64(value))
	for len(s.counts) <= value {
		s.counts = append(s.counts, 0)
	}
	s.counts[value]++
}

// Mean returns the average number seen.
func (s *Sightings) Mean() float64 { return s.tally.Mean() }

// Distribution returns the share of the sightings at each value, from 0 to the highest seen.
func (s *Sightings) Distribution() []float64 {
	return lists.Map(s.counts, func(count float64) float64 { return count / s.tally.count })
}

func (s *Sightings) reset() { clear(s.counts) }

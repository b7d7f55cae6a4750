// Package race follows one service of any law while exponential jobs run
// against it, one after another. Each job of a known set either runs or passes,
// once, in any order. What is left of the service is a short vector of chances
// over its phases, and every step on it is a sum of positive terms.
//
// A small phase-type law keeps its own phases. For any other law, the phase is
// the number of the jobs still to come that would finish in the rest of the
// service if they ran fastest first. That is enough to know: an exponential time
// of rate μ is one of a higher rate λ followed, with chance 1 - μ/λ, by another of
// rate μ, so the total time of any subset of the jobs is a mixture of those
// fastest-first totals. n jobs need n + 1 phases, however stiff the rates are.
package race

import "slices"

// Field is the set of jobs that have not yet had their turn.
type Field struct {
	rates []float64 // falling
}

// NewField returns the field of the jobs with the given rates.
func NewField(rates []float64) Field {
	sorted := slices.Sorted(slices.Values(rates))
	slices.Reverse(sorted)
	return Field{sorted}
}

// Take returns the turn of a job of the field, known by its rate, and the field without it.
func (f Field) Take(rate float64) (*Turn, Field) {
	place := slices.Index(f.rates, rate)
	turn := &Turn{rate: rate, place: place, ratios: make([]ratio, len(f.rates))}
	for k, other := range f.rates {
		slow, fast := min(rate, other), max(rate, other)
		turn.ratios[k] = ratio{slow / fast, (fast - slow) / fast}
	}
	return turn, Field{slices.Concat(f.rates[:place], f.rates[place+1:])}
}

// Turn is one job's turn. It is also the [Step] of each service whose phase counts the field's jobs.
type Turn struct {
	rate float64
	// place is the job's index in the field, fastest first.
	place int
	// ratios compares the job with each job of the field.
	ratios []ratio
}

// ratio is the lower of two rates over the higher, and 1 minus that.
type ratio struct{ share, rest float64 }

// Phases implements [Step].
func (t *Turn) Phases() int { return len(t.ratios) }

// Run implements [Step]. The job uses up the ticks of the field from the last
// one down. It surely ends at a tick of its own rate or less, and at a faster
// one with the ratio of the rates as its chance.
func (t *Turn) Run(after, before []float64) float64 {
	copy(after[t.place:], before[t.place+1:])
	running := before[t.place]
	for k := t.place - 1; k >= 0; k-- {
		after[k] = running * t.ratios[k].share
		running = running*t.ratios[k].rest + before[k]
	}
	return running
}

// Pass implements [Step]. Without the job, a count that included it falls by
// one, unless the time it leaves over is enough for the next, slower job.
func (t *Turn) Pass(after, before []float64) {
	last := len(t.ratios) - 1
	copy(after, before[:t.place])
	for k := t.place; k < last; k++ {
		after[k] = before[k]*t.ratios[k].share + before[k+1]*t.ratios[k+1].rest
	}
	after[last] = before[last]*t.ratios[last].share + before[last+1]
}

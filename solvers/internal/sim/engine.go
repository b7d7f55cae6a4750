// Package sim is the discrete-event engine. A model's simulator builds stations, arrivals and gauges on an
// [Engine] from the model's rules, and uses none of its solver's mathematics. Once warm, an event allocates nothing.
package sim

import (
	"math/rand/v2"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/model"
)

// Measure returns a simulator's metrics since the warm-up, under the solver's names.
// A mean of no observations is NaN. It may be called more than once, and changes nothing.
type Measure func() model.Metrics

// Engine is one run of a simulation.
type Engine struct {
	// Now is the simulated time.
	Now    float64
	Random *rand.Rand
	// Watch, if not nil, hears of each job's moves.
	Watch func(job *Job, node string, state State)

	timers   heap[*Timer]
	sequence uint64
	// since is the end of the warm-up.
	since  float64
	gauges []interface{ reset() }
	spare  []*Job
	jobs   int // in the system
	lastID int
	// blurred counts the delays that were too short for the clock to hold to two digits.
	blurred int
}

// New returns an engine whose random numbers depend only on the seed and the stream.
func New(seed, stream uint64) *Engine {
	// ChaCha spreads the two numbers, since nearby seeds give PCG related starts.
	var key [32]byte
	for i := range 8 {
		key[i], key[8+i] = byte(seed>>(8*i)), byte(stream>>(8*i))
	}
	spread := rand.NewChaCha8(key)
	return &Engine{Random: rand.New(rand.NewPCG(spread.Uint64(), spread.Uint64()))}
}

// Durations returns a function that draws from a law.
func (e *Engine) Durations(of dist.Law) func() float64 { return law.Sampler(law.Of(of), e.Random) }

// Choices returns a function that draws an index with a chance in proportion to its weight. Some weight must be above 0.
func (e *Engine) Choices(weights []float64) func() int { return law.Chooser(weights, e.Random) }

// Step carries out the next event, and reports whether there was one.
func (e *Engine) Step() bool {
	if len(e.timers) == 0 {
		return false
	}
	timer := e.timers[0].item
	e.Now = e.timers[0].key
	e.timers.remove(0)
	timer.fire()
	return true
}

// Next returns the time of the next event, or the present time if there is none.
func (e *Engine) Next() float64 {
	if len(e.timers) == 0 {
		return e.Now
	}
	return e.timers[0].key
}

// Timer calls a function at a set time. Make timers while building, and set them as often as needed.
type Timer struct {
	slot
	engine *Engine
	fire   func()
}

// NewTimer returns a timer that is not set.
func (e *Engine) NewTimer(fire func()) *Timer { return &Timer{slot: slot{-1}, engine: e, fire: fire} }

// After sets the timer, in place of any earlier setting. Timers set for one instant fire in the order they were set.
func (t *Timer) After(delay float64) {
	t.Stop()
	e := t.engine
	e.sequence++
	if delay < 1e-14*e.Now && delay > 0 {
		e.blurred++
	}
	e.timers.push(entry[*Timer]{e.Now + delay, e.sequence, t, &t.slot})
}

// Stop unsets the timer.
func (t *Timer) Stop() {
	if t.index >= 0 {
		t.engine.timers.remove(t.index)
	}
}

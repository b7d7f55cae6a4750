package sim

import "math"

// Gauges forget the warm-up by themselves.

// Elapsed returns the simulated time since the warm-up.
func (e *Engine) Elapsed() float64 { return e.Now - e.since }

// Level is a whole number that is averaged over time, such as the length of a queue.
type Level struct {
	engine   *Engine
	value    int
	at, area float64
	// stays has the time spent at each value, once it is asked for.
	stays []float64
}

// NewLevel returns a level at 0.
func (e *Engine) NewLevel() *Level {
	l := &Level{engine: e}
	e.gauges = append(e.gauges, l)
	return l
}

// KeepDistribution makes Distribution available, and returns the level.
func (l *Level) KeepDistribution() *Level {
	l.stays = make([]float64, l.value+1, l.value+256)
	return l
}

// Value returns the level now.
func (l *Level) Value() int { return l.value }

// Add changes the level.
func (l *Level) Add(change int) { l.Set(l.value + change) }

// Set replaces the level, which must not be negative.
func (l *Level) Set(value int) {
	stay := l.engine.Now - l.at
	l.area += stay * float64(l.value)
	if l.stays != nil {
		l.stays[l.value] += stay
		for len(l.stays) <= value {
			l.stays = append(l.stays, 0)
		}
	}
	l.value, l.at = value, l.engine.Now
}

// Mean returns the average over time.
func (l *Level) Mean() float64 {
	l.Add(0)
	return l.area / l.engine.Elapsed()
}

// Distribution returns the share of the time at each value, from 0 to the highest seen.
func (l *Level) Distribution() []float64 {
	l.Add(0)
	shares := make([]float64, len(l.stays))
	for value, stay := range l.stays {
		shares[value] = stay / l.engine.Elapsed()
	}
	return shares
}

// SD returns the standard deviation over time of a level that keeps its distribution.
func (l *Level) SD() float64 {
	mean, variance := l.Mean(), 0.0
	for value, share := range l.Distribution() {
		variance += (float64(value) - mean) * (float64(value) - mean) * share
	}
	return math.Sqrt(variance)
}

func (l *Level) reset() {
	l.at, l.area = l.engine.Now, 0
	clear(l.stays)
}

// Tally averages observations, such as waiting times, and counts them.
type Tally struct {
	engine     *Engine
	count, sum float64
}

// NewTally returns a tally of nothing.
func (e *Engine) NewTally() *Tally {
	t := &Tally{engine: e}
	e.gauges = append(e.gauges, t)
	return t
}

// NewTallies returns a tally for each class or station.
func (e *Engine) NewTallies(n int) []*Tally {
	tallies := make([]*Tally, n)
	for i := range tallies {
		tallies[i] = e.NewTally()
	}
	return tallies
}

// Add records one observation.
func (t *Tally) Add(x float64) { t.count, t.sum = t.count+1, t.sum+x }

// AddIf records 1 if something happened and 0 if not, so that the mean is its probability.
func (t *Tally) AddIf(happened bool) {
	if t.count++; happened {
		t.sum++
	}
}

// Mean returns the average observation.
func (t *Tally) Mean() float64 { return t.sum / t.count }

// Rate returns the observations in a unit of time.
func (t *Tally) Rate() float64 { return t.count / t.engine.Elapsed() }

func (t *Tally) reset() { t.count, t.sum = 0, 0 }

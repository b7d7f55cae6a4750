package central

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// clock follows a burst of any law by uniformization: devices finish only at its
// ticks. It slows down as the fast devices surely run empty, so the number of
// ticks grows with the logarithm of the spread of the rates.
type clock struct {
	// rates has the rate of each tick.
	rates []float64
	// ends[k] is the chance that the burst ends after k ticks, and beyond[k] after k or more.
	ends, beyond []float64
	// emptyTime is the mean time that the burst goes on after the last tick, with all devices empty.
	emptyTime float64
}

const (
	// unlikely is the chance of the long bursts that are cut short.
	unlikely = 1e-17
	// logSure is minus the logarithm of the chance that a device still has jobs when it is taken as empty.
	logSure = 46
)

// tickRates returns the rates of enough ticks to pass the horizon, or fewer if all devices are empty by then.
func tickRates(n network, horizon float64) (rates []float64, emptied bool) {
	most := n.jobs - 1 // at the devices while the CPU works
	left := slices.Sorted(slices.Values(n.rates))
	for elapsed := 0.0; most > 0 && len(left) > 0; {
		rate := linalg.Sum(left[max(0, len(left)-most):])
		if n.devices() > 1 {
			rate *= 1 + 1e-12 // ahead of every state's total rate, however that was rounded
		} else if len(rates) == most {
			break // each tick has ended a service
		}
		if ticks := len(rates); ticks > 0 && surelyMore(float64(ticks), horizon*float64(ticks)/elapsed) {
			return rates, false
		}
		rates, elapsed = append(rates, rate), elapsed+1/rate
		for len(left) > 0 && surelyMore(left[len(left)-1]*elapsed, float64(most)) {
			left = left[:len(left)-1]
		}
	}
	return rates, true
}

// surelyMore is Chernoff's bound: a count of independent events with mean a is surely above b.
func surelyMore(a, b float64) bool { return a > b && a-b-b*math.Log(a/b) > logSure }

func newClock(n network) clock {
	for horizon := law.Horizon(n.cpu, unlikely); ; horizon = 2*horizon + n.cpu.Mean() {
		rates, emptied := tickRates(n, horizon)
		c := clock{rates: rates, ends: countTicks(n.cpu, rates)}
		c.beyond = slices.Clone(c.ends)
		for k := len(rates) - 1; k >= 0; k-- {
			c.beyond[k] += c.beyond[k+1]
		}
		for k := 2; k <= len(rates); k++ {
			if c.beyond[k] <= unlikely*c.beyond[1] {
				c.rates, c.ends[k], c.beyond = rates[:k], c.beyond[k], c.beyond[:k+1]
				return c
			}
		}
		if emptied {
			c.emptyTime = c.timeLeft(n.cpu.Mean())
			return c
		}
	}
}

// countTicks returns the chance of each number of ticks within a burst.
func countTicks(cpu law.Form, rates []float64) []float64 {
	switch {
	case len(rates) == 0:
		return []float64{1}
	case rates[0] == rates[len(rates)-1]:
		return law.PoissonCounts(cpu, rates[0], len(rates))
	default:
		return law.Counts(cpu, rates)
	}
}

// countWork estimates the multiplications that countTicks makes.
func countWork(cpu law.Form, rates []float64) float64 {
	switch {
	case len(rates) == 0:
		return 0
	case rates[0] == rates[len(rates)-1]:
		return law.PoissonDuringWork(cpu, rates[0], len(rates))
	default:
		return law.CountsWork(cpu, rates)
	}
}

// timeLeft is the part of a mean burst after the last tick. Its error is a rounding of the mean.
func (c clock) timeLeft(mean float64) float64 {
	for k, rate := range c.rates {
		mean -= c.beyond[k+1] / rate
	}
	return max(mean, 0)
}

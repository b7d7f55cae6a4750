package productform

import (
	"context"
	"math"
	"slices"
)

// Bounds encloses a closed class's throughput.
type Bounds struct {
	// Lower and Upper are the asymptotic bounds: a job waits for all the others, or for none until a station is full.
	Lower, Upper float64
	// BalancedLower and BalancedUpper are the balanced-job bounds of Zahorjan, Sevcik, Eager and Galler (1982), which
	// need constant speeds, and for the upper one a single closed class. Otherwise they repeat the asymptotic ones.
	BalancedLower, BalancedUpper float64
}

// Bounds returns each class's bounds. An open class has its rate for all four.
func (n Network) Bounds(ctx context.Context) ([]Bounds, error) {
	c, err := n.close(ctx)
	if err != nil {
		return nil, err
	}
	all := make([]Bounds, len(n.Classes))
	for r, class := range n.Classes {
		all[r] = Bounds{class.Rate, class.Rate, class.Rate, class.Rate}
	}
	least, most := make([]float64, len(c.centers)), make([]float64, len(c.centers))
	for k, at := range c.centers {
		least[k], most[k] = at.stretchRange()
	}
	for i, r := range c.classes {
		all[r] = c.asymptotic(i, least, most)
		if !c.loadDependent() {
			c.balance(i, &all[r])
		}
	}
	return all, nil
}

// stretchRange returns the least and the most time that a unit of demand can take.
func (c center) stretchRange() (least, most float64) {
	least = c.stretch(max(c.visitors-1, 0))
	most = least
	for found := range min(len(c.speeds), c.visitors) {
		least, most = min(least, c.stretch(found)), max(most, c.stretch(found))
	}
	return least, most
}

func (c closed) asymptotic(r int, least, most []float64) Bounds {
	shortest, longest, ceiling := 0.0, 0.0, math.Inf(1)
	for k, at := range c.centers {
		demand := at.demands[r]
		shortest, longest = shortest+demand*least[k], longest+demand*most[k]
		if at.speeds != nil && demand > 0 {
			ceiling = min(ceiling, slices.Max(at.speeds)/demand)
		}
	}
	jobs := float64(c.populations[r])
	lower, upper := jobs/longest, min(jobs/shortest, ceiling)
	return Bounds{lower, upper, lower, upper}
}

// balance tightens b, with delays as in Lazowska, Zahorjan, Graham and Sevcik (1984), section 5.4.
func (c closed) balance(r int, b *Bounds) {
	var think, sum, largest, stations, everyone float64
	for _, at := range c.centers {
		if at.speeds == nil {
			think += at.demands[r]
		} else if demand := at.demands[r] / at.speeds[0]; demand > 0 {
			sum, largest, stations = sum+demand, max(largest, demand), stations+1
		}
	}
	if stations == 0 {
		return
	}
	for _, jobs := range c.populations {
		everyone += float64(jobs)
	}
	jobs, waiting := float64(c.populations[r]), everyone-1
	if len(c.populations) == 1 {
		b.BalancedUpper = min(b.Upper, jobs/(think+sum+waiting*sum/stations/(1+think/sum)))
		waiting /= 1 + think/(jobs*sum)
	}
	b.BalancedLower = max(b.Lower, jobs/(think+sum+waiting*largest))
}

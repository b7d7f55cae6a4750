package productform

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// pointsPerReport is how many points of a lattice pass between reports of progress.
const pointsPerReport = 1 << 14

// mva is the mean value analysis of Reiser and Lavenberg (1980), for constant speeds and delays.
// A point needs none further back than the longest stride, so the queues are kept in a ring.
func (c closed) mva(ctx context.Context) (means, error) {
	demands, thinks, width := c.constantDemands()
	strides, size := stridesOf(c.populations)
	slots := 1
	if len(strides) > 0 {
		slots += strides[len(strides)-1]
	}
	// ring holds 1 + the mean queue: what an arriving job has to get through, itself included.
	ring, times := make([]float64, slots*width), make([]float64, len(demands))
	for k := range width {
		ring[k] = 1
	}
	m, point, slot := c.newMeans(), make([]int, len(strides)), 0
	for i := 1; i < size; i++ {
		if i%pointsPerReport == 0 {
			if err := model.Advance(ctx, float64(i)/float64(size), "Adding jobs"); err != nil {
				return means{}, err
			}
		}
		advance(point, c.populations)
		if slot++; slot == slots {
			slot = 0
		}
		now := ring[slot*width:][:width]
		for k := range now {
			now[k] = 1
		}
		for r, jobs := range point {
			if jobs == 0 {
				continue
			}
			earlier := slot - strides[r]
			if earlier < 0 {
				earlier += slots
			}
			m.throughput[r] = addClass(now, ring[earlier*width:], demands[r*width:], times[r*width:], thinks[r], float64(jobs))
		}
		if c.trace != nil && traced(i-1, size-1) {
			c.trace.addMeans(point, m.throughput, now)
		}
	}
	if c.trace != nil {
		c.trace.addFound(c, func(r int) []float64 { return ring[(slot-strides[r]+slots)%slots*width:] })
	}
	c.fillConstant(m, times, width)
	return m, nil
}

// addClass finds one class's times from the queues that it meets, adds its jobs to now, and returns its throughput.
func addClass(now, met, demands, times []float64, cycle, jobs float64) float64 {
	met, demands, times = met[:len(now)], demands[:len(now)], times[:len(now)]
	for k, demand := range demands {
		time := demand * met[k]
		times[k] = time
		cycle += time
	}
	throughput := jobs / cycle
	for k, time := range times {
		now[k] += throughput * time
	}
	return throughput
}

// constantDemands returns the demands over the speeds at the width queueing stations, class by class, and each class's total delay.
func (c closed) constantDemands() (demands, thinks []float64, width int) {
	thinks = make([]float64, len(c.classes))
	for r := range c.classes {
		width = 0
		for _, at := range c.centers {
			if at.speeds == nil {
				thinks[r] += at.demands[r]
			} else {
				demands = append(demands, at.demands[r]/at.speeds[0])
				width++
			}
		}
	}
	return demands, thinks, width
}

// fillConstant completes m from its throughputs and the times at the queueing stations.
func (c closed) fillConstant(m means, times []float64, width int) {
	column := 0
	for k, at := range c.centers {
		if at.speeds == nil {
			c.fillDelay(m, k)
			continue
		}
		for r, throughput := range m.throughput {
			m.queue[k][r] = throughput * times[r*width+column]
		}
		m.stretch[k] = (1 + linalg.Sum(m.queue[k])) / at.speeds[0]
		column++
	}
}

func (c closed) fillDelay(m means, k int) {
	for r, throughput := range m.throughput {
		m.queue[k][r] = throughput * c.centers[k].demands[r]
	}
	m.stretch[k] = 1
}

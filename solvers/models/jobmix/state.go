package jobmix

import "math"

// StateSolution has the chances of the state that a model gives.
type StateSolution struct {
	// Probability is that of the given numbers of jobs, in any order.
	Probability float64
	// OrderedProbability is that of one particular order in each channel's queue: the paper's equation 3.
	OrderedProbability float64
}

// state works in logarithms, since the number of orders can overflow while the chance of each underflows.
func (s system) state(shares []float64, classes []Class) StateSolution {
	ordered, orders := logEmpty(s.loads(shares)), 0.0
	queues := make([]int, len(s.demands[0]))
	place := func(class, station, jobs int) {
		if jobs > 0 {
			ordered += float64(jobs) * math.Log(s.rate*shares[class]*s.demands[class][station])
			orders += logFactorial(queues[station]+jobs) - logFactorial(queues[station]) - logFactorial(jobs)
			queues[station] += jobs
		}
	}
	for i, class := range classes {
		place(i, i, class.atCPU())
		for k, jobs := range class.AtChannels {
			place(i, len(classes)+k, jobs)
		}
	}
	return StateSolution{Probability: math.Exp(ordered + orders), OrderedProbability: math.Exp(ordered)}
}

func logEmpty(loads []float64) (sum float64) {
	for _, load := range loads {
		sum += math.Log1p(-load)
	}
	return sum
}

func logFactorial(n int) float64 {
	value, _ := math.Lgamma(float64(n) + 1)
	return value
}

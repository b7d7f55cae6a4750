package network

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

func (s *simulation) measure() model.Metrics {
	classes, stations := len(s.Classes), len(s.Stations)
	throughputs := lists.Make(classes, s.throughput)
	queues := lists.Make(classes, func(r int) []float64 {
		return lists.Make(stations, func(k int) float64 { return s.stations[k].ClassJobs[r].Mean() })
	})
	perJob := func(r int, perTime []float64) []float64 {
		if !s.Classes[r].hasJobs() {
			return perTime
		}
		return lists.Make(stations, func(k int) float64 { return perTime[k] / throughputs[r] })
	}
	residences := lists.Make(classes, func(r int) []float64 { return perJob(r, queues[r]) })
	present := lists.Make(stations, func(k int) float64 { return s.stations[k].Jobs.Mean() })
	all := model.Metrics{
		"total_throughput":               linalg.Sum(throughputs),
		"overall_response_without_delay": s.withoutDelay(present) / linalg.Sum(throughputs),
		"throughput":                     throughputs,
		"response_time":                  lists.Make(classes, s.response),
		"response_without_delay":         lists.Make(classes, func(r int) float64 { return s.withoutDelay(residences[r]) }),
		"utilization":                    lists.Make(stations, s.utilization),
		"station_queue_mean":             present,
		"queue_mean":                     queues,
		"residence_time":                 residences,
		"queue_distribution":             lists.Make(stations, func(k int) []float64 { return s.stations[k].Jobs.Distribution() }),
	}
	if k := s.bottleneck(); k >= 0 {
		all["bottleneck_utilization"] = s.utilization(k)
	}
	if !slices.ContainsFunc(s.Classes, func(c Class) bool { return c.Demands != nil || !c.hasJobs() }) {
		all["visits"] = lists.Make(classes, func(r int) []float64 { return perJob(r, lists.Map(s.visits[r], (*sim.Tally).Rate)) })
	}
	return all
}

// throughput is NaN, not 0, if the run was too short for any of the class's jobs to finish.
func (s *simulation) throughput(r int) float64 {
	if rate := s.responses[r].Rate(); rate > 0 || !s.Classes[r].hasJobs() {
		return rate
	}
	return math.NaN()
}

func (s *simulation) response(r int) float64 {
	if !s.Classes[r].hasJobs() {
		return 0
	}
	return s.responses[r].Mean()
}

func (s *simulation) utilization(k int) float64 {
	if s.Stations[k].Discipline == Delay {
		return 0
	}
	return s.stations[k].Busy.Mean() / float64(s.stations[k].Servers)
}

// bottleneck is chosen from the warm-up, since the largest of several noisy utilizations would be too high. It is -1 if there is none.
func (s *simulation) bottleneck() int {
	busiest, highest := -1, 0.0
	for k, work := range s.early {
		if pressure := work / s.speedWhenFull(k); s.Stations[k].Discipline != Delay && pressure > highest {
			busiest, highest = k, pressure
		}
	}
	return busiest
}

func (s *simulation) speedWhenFull(k int) float64 {
	speeds, jobs := s.Stations[k].Speeds, 0
	if len(speeds) == 0 {
		return float64(s.stations[k].Servers)
	}
	for r, class := range s.Classes {
		switch {
		case s.work[r].Demands[k] == 0:
		case class.open():
			jobs += len(speeds)
		default:
			jobs += *class.Population
		}
	}
	return speeds[min(max(jobs, 1), len(speeds))-1]
}

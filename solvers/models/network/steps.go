package network

import (
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

// worked follows one closed class and one open class through the method. The others go the same way.
type worked struct {
	answer
	*steps.Work
}

func (a answer) steps(metrics model.Metrics) []model.Step {
	w := worked{a, &steps.Work{Metrics: metrics}}
	w.demands()
	if k, _ := a.core.Overloaded(); a.core.OpenLoad(k) > 0 {
		w.openLoad(k)
	}
	if len(a.trace.Classes) > 0 {
		w.closedClass(slices.Min(a.trace.Classes))
	}
	if r := slices.IndexFunc(a.Classes, Class.open); r >= 0 {
		w.openClass(r)
	}
	w.headlines()
	return w.Steps
}

// featured is the station at which class r's steps are shown: the one with a queue where it stays longest.
func (w worked) featured(r int) int {
	times, best := w.solution.Classes[r].ResidenceTime, -1
	for k, time := range times {
		if w.trace.Speeds[k] != nil && time > 0 && (best < 0 || time > times[best]) {
			best = k
		}
	}
	if best < 0 {
		return slices.Index(times, slices.Max(times))
	}
	return best
}

func (w worked) classAt(r, k int) string {
	return prose.Quote(w.className(r)) + " at " + prose.Quote(w.stationName(k))
}

func (w worked) demands() {
	if r := slices.IndexFunc(w.Classes, func(c Class) bool { return c.Routing != nil }); r >= 0 {
		w.traffic(r)
	}
	if r := slices.IndexFunc(w.Classes, func(c Class) bool { return c.Demands == nil }); r >= 0 {
		k := w.featured(r)
		w.Add("Demand of "+w.classAt(r, k), "The means depend only on a job's total service at each station, not on its route.", "").
			Formula(`D_{rk} = «V_{rk}» \cdot «S_{rk}»`, w.work[r].Visits[k], w.work[r].ServiceTimes[k]).Gives(w.work[r].Demands[k], model.Time)
	}
	w.Add("Demands", "Row r is a class and column k a station, in the model's order.", "").
		Formula(`D = ` + steps.Matrix(len(w.Classes), len(w.Stations), func(r, k int) float64 { return w.work[r].Demands[k] }))
}

func (w worked) traffic(r int) {
	class, why := w.Classes[r], "A visit is an entry from outside or a move from some station, which gives one linear equation for each station."
	equations := `V = e + V P`
	if !class.open() {
		equations, why = `V = V P,\quad V_{\text{reference}} = 1`, "Each visit follows a visit to some station, and one visit to the reference station is one job."
	}
	routing := steps.Matrix(len(w.Stations), len(w.Stations), func(i, j int) float64 { return class.Routing[i][j] })
	w.Add("Traffic equations of "+prose.Quote(w.className(r)), why, "Jackson's traffic equations").Formula(equations + `,\quad P = ` + routing)
	w.Add("Visits of "+prose.Quote(w.className(r)), "These solve the traffic equations.", "").Formula(`V = ` + steps.Vector(w.work[r].Visits))
}

// flows writes the sum of throughput times demand at station k, over the classes that pass a test.
func (w worked) flows(k int, counts func(Class) bool) string {
	var classes []int
	for r, class := range w.Classes {
		if counts(class) && w.work[r].Demands[k] > 0 {
			classes = append(classes, r)
		}
	}
	return steps.Products(len(classes), func(i int) (x, y float64) {
		return w.solution.Classes[classes[i]].Throughput, w.work[classes[i]].Demands[k]
	})
}

// topSpeed is a queueing station's speed with very many jobs.
func (w worked) topSpeed(k int) float64 {
	s := w.core.Stations[k]
	return s.Speed(max(s.Servers, len(s.Speeds), 1))
}

func (w worked) headlines() {
	classes := w.solution.Classes
	w.Add("Total throughput", "Each class's throughput is found as above, and an open class's is its arrival rate.", "").
		Formula(`X = «\sum_r X_r»`, steps.Sum(lists.Make(len(classes), func(r int) float64 { return classes[r].Throughput }))).Result(model.Rate, "total_throughput")
	k := w.solution.Bottleneck
	if k < 0 {
		return
	}
	title := "Utilization of the bottleneck, " + prose.Quote(w.stationName(k))
	if len(w.Stations[k].Speeds) > 0 {
		w.Add(title, "Where the speed changes with the load, the utilization is the chance of not being empty.", "").
			Formula(`U_k = 1 - p_k(0)`).Result(model.Share, "bottleneck_utilization")
	} else {
		w.Add(title, "The work that arrives in a unit of time is shared by the c servers, and no other station is nearer to its capacity.", steps.UtilizationLaw).
			Formula(`U_k = \frac{«\sum_r X_r D_{rk}»}{«c_k»}`, w.flows(k, Class.hasJobs), w.topSpeed(k)).Result(model.Share, "bottleneck_utilization")
	}
	var queues []float64
	for k, at := range w.solution.Stations {
		if w.Stations[k].Discipline != Delay {
			queues = append(queues, at.QueueMean)
		}
	}
	w.Add("Response without delays", "Divide the mean jobs at the stations that are not delays by the rate at which jobs finish.", steps.Little).
		Formula(`R = \frac{«\sum_k Q_k»}{«X»}`, steps.Sum(queues), w.Metrics.At("total_throughput")).Result(model.Time, "overall_response_without_delay")
}

func (w worked) responseSum(r int) {
	w.Add("Response time of "+prose.Quote(w.className(r)), "Add the times at all stations; at a delay the time is the demand.", "").
		Formula(`R_r = «\sum_k R_{rk}»`, steps.Sum(w.solution.Classes[r].ResidenceTime)).Result(model.Time, "response_time", r)
}

func (w worked) queueByLittle(r, k int) {
	class := w.solution.Classes[r]
	w.Add("Mean queue of "+w.classAt(r, k), fmt.Sprintf("Jobs pass at the class's throughput, and each stays for its time at %s.", prose.Quote(w.stationName(k))), steps.Little).
		Formula(`Q_{rk} = «X_r» \cdot «R_{rk}»`, class.Throughput, class.ResidenceTime[k]).Result(model.Jobs, "queue_mean", r, k)
}

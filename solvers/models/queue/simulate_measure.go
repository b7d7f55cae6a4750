package queue

import (
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

// clockNoise is the rounding in a difference of clock times, as a share of the clock.
const clockNoise = 1e-14

// observations is what a simulation records about jobs.
type observations struct {
	// lost and gaveUp are over all arrivals, and the rest over admitted jobs.
	lost, gaveUp, delayed, served, inTime, responses *sim.Tally
	waits                                            *sim.Histogram
	classWait, classResponse                         []*sim.Tally
}

func newObservations(e *sim.Engine, classes int) observations {
	return observations{
		lost: e.NewTally(), gaveUp: e.NewTally(), delayed: e.NewTally(), served: e.NewTally(), inTime: e.NewTally(), responses: e.NewTally(),
		waits: e.NewHistogram(), classWait: e.NewTallies(classes), classResponse: e.NewTallies(classes),
	}
}

// record notes an admitted job as it leaves.
func (q *simulator) record(job *sim.Job, wait float64, served bool) {
	response := q.engine.Now - job.Entered
	if wait < clockNoise*q.engine.Now {
		wait = 0
	}
	if !q.slowsService() { // a job that comes just as a server is freed does not wait
		q.delayed.AddIf(wait > 0)
	}
	q.waits.Add(wait)
	q.responses.Add(response)
	q.classWait[job.Class].Add(wait)
	q.classResponse[job.Class].Add(response)
	q.gaveUp.AddIf(!served)
	if q.TargetWait != nil {
		q.inTime.AddIf(served && wait <= *q.TargetWait+clockNoise*q.engine.Now)
	}
}

func (q *simulator) measure() model.Metrics {
	counts, waiting := q.station.Jobs.Distribution(), 0.0
	for n, share := range counts {
		waiting += share * q.waitingAt(float64(n))
	}
	all := model.Metrics{
		"response_time": q.responses.Mean(), "throughput": q.served.Rate(),
		"jobs_mean": q.station.Jobs.Mean(), "jobs_distribution": counts, "empty_probability": counts[0],
		"waiting_time": q.waits.Mean(), "waiting_mean": waiting,
	}
	if finite(q.servers) {
		all["utilization"] = q.station.Busy.Mean() / q.servers
	}
	if q.canWait() {
		all["wait_probability"] = q.delayed.Mean()
	}
	if q.places < q.sources {
		all["loss_probability"] = q.lost.Mean()
	}
	if q.patience != nil {
		all["abandon_probability"] = q.gaveUp.Mean()
	}
	if !q.shares() {
		q.measureWaits(all)
	}
	if len(q.Classes) > 0 {
		all["waiting_time_by_class"] = lists.Map(q.classWait, (*sim.Tally).Mean)
		all["response_time_by_class"] = lists.Map(q.classResponse, (*sim.Tally).Mean)
		all["jobs_mean_by_class"] = lists.Map(q.station.ClassJobs, (*sim.Level).Mean)
	}
	return all
}

func (q *simulator) measureWaits(all model.Metrics) {
	all["waiting_time_p50"], all["waiting_time_p90"] = q.waits.Percentile(0.5), q.waits.Percentile(0.9)
	all["waiting_time_p95"], all["waiting_time_p99"] = q.waits.Percentile(0.95), q.waits.Percentile(0.99)
	if len(q.Times) > 0 {
		all["waiting_time_cdf"] = q.waits.CDF(q.Times)
	}
	if q.TargetWait == nil {
		return
	}
	// Without patience the two shares are the same, and the count is finer than the histogram.
	all["service_level"] = q.inTime.Mean()
	if q.patience != nil {
		all["service_level"], all["served_in_time"] = q.waits.CDF([]float64{*q.TargetWait})[0], q.inTime.Mean()
	}
}

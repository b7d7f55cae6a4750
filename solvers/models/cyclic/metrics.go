package cyclic

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
)

var byCount, byTime = []string{"count"}, []string{"time"}

var metrics = slices.Concat([]model.Metric{
	{Name: "cpu_utilization", Label: "CPU utilization", Unit: model.Share, Headline: true, Meaning: "Share of the time that the CPU is busy."},
	{Name: "io_utilization", Label: "I/O utilization", Unit: model.Share, Headline: true, Meaning: "Share of the time that the I/O device is busy."},
	{Name: "throughput", Label: "Throughput", Unit: model.Rate, Headline: true, Meaning: "Rate at which jobs finish."},
	{Name: "residence_time", Label: "Residence time", Unit: model.Time, Headline: true, Meaning: "Mean time from a job's entry to its finish."},
	{Name: "turnaround_time", Label: "Turnaround time", Unit: model.Time, Meaning: "Mean time from joining the outside queue to the finish."},
	{Name: "best_jobs", Label: "Best number of jobs", Unit: model.Count, Meaning: "Number of jobs with the least turnaround time."},
	{Name: "best_turnaround_time", Label: "Best turnaround time", Unit: model.Time, Meaning: "Turnaround time with the best number of jobs."},
	{Name: "intensity", Label: "Intensity r", Meaning: "CPU time needed for each unit of I/O time. Above 1 the CPU is the bottleneck."},
	{Name: "cycle_time", Label: "Cycle time", Unit: model.Time, Meaning: "Mean time from one I/O request of a job, or its replacement, to the next."},
	{Name: "cpu_queue_mean", Label: "Jobs at the CPU", Unit: model.Jobs, Meaning: "Mean number at the CPU, waiting or in service."},
	{Name: "io_queue_mean", Label: "Jobs at the I/O device", Unit: model.Jobs, Meaning: "Mean number at the device, waiting or in service."},
	{Name: "cpu_queue_seen_mean", Label: "CPU queue on joining", Unit: model.Jobs, Meaning: "Mean queue that a job finds at the CPU, itself included."},
	{Name: "io_queue_seen_mean", Label: "I/O queue on joining", Unit: model.Jobs, Meaning: "Mean queue that a job finds at the device, itself included."},
	{Name: "relaxation_time", Label: "Relaxation time", Unit: model.Time, Meaning: "Time in which the slowest trace of the start shrinks by a factor of e."},
	{Name: "eigenvalues", Label: "Eigenvalue", By: []string{"rank"}, Meaning: "The generator's nonzero eigenvalues, slowest first, per time unit."},
	{Name: "cpu_queue_distribution", Label: "Share of the time", Unit: model.Probability, By: byCount, Meaning: "Chance of each number of jobs at the CPU."},
	{Name: "after_entry_distribution", Label: "After an entry", Unit: model.Probability, By: byCount, Meaning: "Jobs at the CPU just after a new job enters (Mitrani 1972, Lemma 1)."},
	{Name: "after_io_request_distribution", Label: "After an I/O request", Unit: model.Probability, By: byCount, Meaning: "Jobs at the CPU just after one leaves for I/O (Mitrani 1972, Lemma 2)."},
	{Name: "after_io_end_distribution", Label: "After an I/O service", Unit: model.Probability, By: byCount, Meaning: "Jobs at the CPU just after one comes back from I/O (Mitrani 1972, Lemma 3)."},
	{Name: "transient_times", Label: "Time", Unit: model.Time, By: byTime, Meaning: "The times of the transient results."},
	{Name: "transient_distribution", Label: "Probability", Unit: model.Probability, By: []string{"time", "count"}, Meaning: "Chance of each number of jobs at the CPU at each time."},
	{Name: "transient_mean", Label: "Mean at the CPU", Unit: model.Jobs, By: byTime, Meaning: "Mean number of jobs at the CPU at each time."},
}, durationMetrics(residence, "Residence time"), durationMetrics(interdeparture, "Departure gap"))

func durationMetrics(which passage, label string) []model.Metric {
	key, name, byPoint := passageKeys[which], passageNames[which], []string{"point"}
	all := []model.Metric{
		{Name: key + "_sd", Label: label + ", SD", Unit: model.Time, Meaning: "Standard deviation of the " + name + "."},
		{Name: key + "_cdf", Label: label + " ≤ t", Unit: model.Probability, By: byTime, Meaning: "Chance that the " + name + " is at most each time."},
		{Name: key + "_cdf_times", Label: "Time", Unit: model.Time, By: byTime, Meaning: "The times of " + key + "_cdf."},
		{Name: key + "_transform", Label: "Transform", Unit: model.Probability, By: byPoint, Meaning: "Laplace transform of the " + name + "."},
		{Name: key + "_transform_points", Label: "s", Unit: model.Rate, By: byPoint, Meaning: "The points of " + key + "_transform."},
	}
	for _, percent := range []string{"50", "90", "95", "99"} {
		all = append(all, model.Metric{
			Name: key + "_p" + percent, Label: label + ", " + percent + "th percentile", Unit: model.Time,
			Meaning: "The " + name + " is at most this in " + percent + "% of cases.",
		})
	}
	return all
}

func (a *answer) metrics() model.Metrics {
	all := model.Metrics{
		"cpu_utilization": a.CPUUtilization, "io_utilization": a.IOUtilization, "intensity": a.Intensity,
		"throughput": a.Throughput, "residence_time": a.ResidenceTime, "cycle_time": a.CycleTime,
		"cpu_queue_mean": a.CPUQueueMean, "io_queue_mean": a.IOQueueMean,
		"cpu_queue_seen_mean": a.CPUQueueSeenMean, "io_queue_seen_mean": a.IOQueueSeenMean,
		"cpu_queue_distribution":        a.CPUQueueDistribution,
		"after_io_request_distribution": a.AfterIORequest, "after_io_end_distribution": a.AfterIOEnd,
	}
	if a.AfterEntry != nil {
		all["after_entry_distribution"] = a.AfterEntry
	}
	if a.eigenvalues != nil {
		all["eigenvalues"], all["relaxation_time"] = a.eigenvalues, -1/a.eigenvalues[0]
	}
	if a.m.OutsideQueue != nil {
		all["turnaround_time"] = a.TurnaroundTime
	}
	if a.optimum != nil {
		all["best_jobs"], all["best_turnaround_time"] = float64(a.optimum.Jobs), a.optimum.TurnaroundTime
	}
	if e := a.evolution; e != nil {
		all["transient_times"], all["transient_distribution"], all["transient_mean"] = e.Times, e.Distribution, e.Mean
	}
	for which, d := range a.durations {
		key := passageKeys[which]
		if d != nil {
			d.addMetrics(all, key)
		} else if a.m.IOProbability == 1 && len(a.m.Times) > 0 {
			all[key+"_cdf_times"], all[key+"_cdf"] = a.m.Times, make([]float64, len(a.m.Times))
		}
	}
	return all
}

func (d *Duration) addMetrics(all model.Metrics, key string) {
	all[key+"_sd"], all[key+"_transform"], all[key+"_transform_points"] = d.SD, d.Transform, d.TransformPoints
	if d.CDF != nil {
		all[key+"_cdf_times"], all[key+"_cdf"] = d.Times, d.CDF
	}
	if d.whole() {
		all[key+"_p50"], all[key+"_p90"], all[key+"_p95"], all[key+"_p99"] = d.P50, d.P90, d.P95, d.P99
	}
}

// noValue is shown as a dash.
var noValue = math.NaN()

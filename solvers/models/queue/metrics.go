package queue

import "github.com/queuelab/queuelab/solvers/model"

var byClass = []string{"classes"}

var metrics = []model.Metric{
	{Name: "waiting_time", Label: "Mean wait", Unit: model.Time, Headline: true, Meaning: "Mean time in the queue, not counting service."},
	{Name: "wait_probability", Label: "Jobs that wait", Unit: model.Share, Headline: true, Meaning: "Share of admitted jobs that find no server free."},
	{Name: "service_level", Label: "Service level", Unit: model.Share, Headline: true, Meaning: "Share of admitted jobs that wait no longer than the target."},
	{Name: "utilization", Label: "Utilization", Unit: model.Share, Headline: true, Meaning: "Share of the time that a server is busy."},
	{Name: "response_time", Label: "Response time", Unit: model.Time, Meaning: "Mean time from arriving to leaving: wait and service."},
	{Name: "waiting_mean", Label: "Jobs waiting", Unit: model.Jobs, Meaning: "Mean length of the line."},
	{Name: "jobs_mean", Label: "Jobs present", Unit: model.Jobs, Meaning: "Mean number waiting or in service."},
	{Name: "throughput", Label: "Throughput", Unit: model.Rate, Meaning: "Rate at which services end."},
	{Name: "loss_probability", Label: "Jobs lost", Unit: model.Share, Meaning: "Share of arrivals that find every place taken."},
	{Name: "abandon_probability", Label: "Jobs that give up", Unit: model.Share, Meaning: "Share of arrivals that run out of patience."},
	{Name: "served_in_time", Label: "Served in time", Unit: model.Share, Meaning: "Share of admitted jobs that start service within the target, without giving up."},
	{Name: "waiting_time_p50", Label: "Median wait", Unit: model.Time, Meaning: "Half of the jobs wait no longer."},
	{Name: "waiting_time_p90", Label: "Wait, 90th percentile", Unit: model.Time, Meaning: "9 jobs in 10 wait no longer."},
	{Name: "waiting_time_p95", Label: "Wait, 95th percentile", Unit: model.Time, Meaning: "19 jobs in 20 wait no longer."},
	{Name: "waiting_time_p99", Label: "Wait, 99th percentile", Unit: model.Time, Meaning: "99 jobs in 100 wait no longer."},
	{Name: "empty_probability", Label: "Time empty", Unit: model.Share, Meaning: "Share of the time with no jobs at all."},
	{Name: "max_arrival_rate", Label: "Stability limit", Unit: model.Rate, Meaning: "The arrival rate at which the line grows without end."},
	{Name: "jobs_distribution", Label: "Jobs present", Unit: model.Probability, By: []string{"count"}, Meaning: "Share of the time with 0, 1, ... jobs present. A long tail is cut off."},
	{Name: "waiting_time_cdf", Label: "Waits up to t", Unit: model.Probability, By: []string{"times"}, Meaning: "Chance that an admitted job waits no longer than each time."},
	{Name: "waiting_time_by_class", Label: "Mean wait", Unit: model.Time, By: byClass, Meaning: "Mean time present but not in service, interruptions included."},
	{Name: "response_time_by_class", Label: "Response time", Unit: model.Time, By: byClass, Meaning: "Mean time from arriving to leaving."},
	{Name: "jobs_mean_by_class", Label: "Jobs present", Unit: model.Jobs, By: byClass, Meaning: "Mean number of the class waiting or in service."},
}

func (s *system) metrics(solution Solution) model.Metrics {
	all := model.Metrics{
		"waiting_time": solution.WaitingTime, "wait_probability": solution.WaitProbability, "utilization": solution.Utilization,
		"response_time": solution.ResponseTime, "waiting_mean": solution.WaitingMean, "jobs_mean": solution.JobsMean,
		"throughput": solution.Throughput, "loss_probability": solution.LossProbability, "abandon_probability": solution.AbandonProbability,
	}
	if s.unbounded() {
		all["max_arrival_rate"] = s.drain()
	}
	if list := solution.JobsDistribution; list != nil {
		all["jobs_distribution"], all["empty_probability"] = list, list[0]
	}
	if w := solution.Waits; w != nil {
		all["waiting_time_p50"], all["waiting_time_p90"], all["waiting_time_p95"], all["waiting_time_p99"] = w.P50, w.P90, w.P95, w.P99
		all["waiting_time_cdf"] = w.CDF
		if s.TargetWait != nil {
			all["service_level"] = w.ServiceLevel
		}
		if w.ServedInTime != nil {
			all["served_in_time"] = *w.ServedInTime
		}
	}
	if solution.Classes != nil {
		var waits, responses, jobs []float64
		for _, class := range solution.Classes {
			waits, responses, jobs = append(waits, class.WaitingTime), append(responses, class.ResponseTime), append(jobs, class.JobsMean)
		}
		all["waiting_time_by_class"], all["response_time_by_class"], all["jobs_mean_by_class"] = waits, responses, jobs
	}
	return all
}

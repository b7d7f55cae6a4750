package central

import "github.com/queuelab/queuelab/solvers/model"

var byDevice = []string{"devices"}

var metrics = []model.Metric{
	{
		Name: "cpu_utilization", Label: "CPU utilization", Unit: model.Share, Headline: true,
		Meaning: "Share of the time that the CPU is busy.",
	},
	{Name: "throughput", Label: "Throughput", Unit: model.Rate, Headline: true, Meaning: "Rate at which jobs finish."},
	{
		Name: "residence_time", Label: "Residence time", Unit: model.Time, Headline: true,
		Meaning: "Mean time from a job's start to its finish.",
	},
	{
		Name: "best_jobs", Label: "Best number of jobs", Unit: model.Count, Headline: true,
		Meaning: "Keeps the CPU busiest, despite paging.",
	},
	{Name: "best_cpu_utilization", Label: "Best CPU utilization", Unit: model.Share, Meaning: "CPU utilization with the best number of jobs."},
	{Name: "cpu_queue_mean", Label: "CPU queue", Unit: model.Jobs, Meaning: "Mean number of jobs at the CPU, the running one included."},
	{
		Name: "cpu_utilization_limit", Label: "Limit of CPU utilization", Unit: model.Share,
		Meaning: "CPU utilization that more and more jobs approach.",
	},
	{Name: "throughput_limit", Label: "Limit of throughput", Unit: model.Rate, Meaning: "Throughput that more and more jobs approach."},
	{
		Name: "bottleneck", Label: "Bottleneck", Unit: model.Count,
		Meaning: "Number of the busiest device, or 0 if the CPU is at least as busy.",
	},
	{Name: "state_probability", Label: "Probability of the state", Unit: model.Probability, Meaning: "Share of the time in the state that was asked for."},
	{Name: "paging_utilization", Label: "Paging utilization", Unit: model.Share, Meaning: "Share of the time that the paging device is busy."},
	{Name: "paging_queue_mean", Label: "Paging queue", Unit: model.Jobs, Meaning: "Mean number of jobs at the paging device."},
	{
		Name: "device_intensity", Label: "Intensity", By: byDevice,
		Meaning: "The device's work for each unit of CPU work.",
	},
	{Name: "device_utilization", Label: "Utilization", Unit: model.Share, By: byDevice, Meaning: "Share of the time that the device is busy."},
	{
		Name: "device_queue_mean", Label: "Mean queue", Unit: model.Jobs, By: byDevice,
		Meaning: "Mean number of jobs at the device, the one in service included.",
	},
	{
		Name: "cpu_queue_distribution", Label: "CPU queue distribution", Unit: model.Probability, By: []string{"count"},
		Meaning: "Share of the time with each number of jobs at the CPU.",
	},
	{
		Name: "device_queue_distribution", Label: "Device queue distribution", Unit: model.Probability, By: []string{"devices", "count"},
		Meaning: "Share of the time with each number of jobs at the device.",
	},
	{
		Name: "paging_queue_distribution", Label: "Paging queue distribution", Unit: model.Probability, By: []string{"count"},
		Meaning: "Share of the time with each number of jobs at the paging device.",
	},
}

func (s Solution) metrics(m Model) model.Metrics {
	var intensities, utilizations, means []float64
	var distributions [][]float64
	for _, device := range s.Devices[:len(m.Devices)] {
		intensities, utilizations = append(intensities, device.Intensity), append(utilizations, device.Utilization)
		means, distributions = append(means, device.QueueMean), append(distributions, device.QueueDistribution)
	}
	all := model.Metrics{
		"cpu_utilization": s.CPU.Utilization, "throughput": s.Throughput, "residence_time": s.ResidenceTime,
		"cpu_queue_mean": s.CPU.QueueMean, "bottleneck": float64(s.Bottleneck),
		"device_intensity": intensities, "device_utilization": utilizations, "device_queue_mean": means,
	}
	if s.CPU.QueueDistribution != nil {
		all["cpu_queue_distribution"], all["device_queue_distribution"] = s.CPU.QueueDistribution, distributions
	}
	if len(m.State) > 0 {
		all["state_probability"] = s.StateProbability
	}
	if m.Paging == nil {
		all["cpu_utilization_limit"], all["throughput_limit"] = s.UtilizationLimit, m.throughput(s.UtilizationLimit)
		return all
	}
	paging := s.Devices[len(m.Devices)]
	all["paging_utilization"], all["paging_queue_mean"] = paging.Utilization, paging.QueueMean
	if paging.QueueDistribution != nil {
		all["paging_queue_distribution"] = paging.QueueDistribution
	}
	if s.BestJobs > 0 {
		all["best_jobs"], all["best_cpu_utilization"] = float64(s.BestJobs), s.UtilizationByJobs[s.BestJobs-1]
	}
	return all
}

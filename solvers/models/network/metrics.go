package network

import "github.com/queuelab/queuelab/solvers/model"

var (
	byClass   = []string{"classes"}
	byStation = []string{"stations"}
	byBoth    = []string{"classes", "stations"}
)

var metrics = []model.Metric{
	{Name: "total_throughput", Label: "Total throughput", Unit: model.Rate, Headline: true, Meaning: "Rate at which jobs of all classes finish."},
	{
		Name: "overall_response_without_delay", Label: "Overall response less think time", Unit: model.Time, Headline: true,
		Meaning: "Mean time that a job takes, leaving out think time and any other delay station.",
	},
	{
		Name: "bottleneck_utilization", Label: "Bottleneck utilization", Unit: model.Share, Headline: true,
		Meaning: "Utilization of the station that is nearest to its capacity.",
	},
	{Name: "bottleneck", Label: "Bottleneck's number", Unit: model.Count, Meaning: "The station that is nearest to its capacity, counted from 1."},
	{Name: "throughput", Label: "Throughput", Unit: model.Rate, By: byClass, Meaning: "Rate at which the class's jobs finish."},
	{Name: "response_time", Label: "Response time", Unit: model.Time, By: byClass, Meaning: "Mean time that a job spends at all stations, delay stations included."},
	{
		Name: "response_without_delay", Label: "Response less think time", Unit: model.Time, By: byClass,
		Meaning: "The response time, leaving out think time and any other delay station.",
	},
	{Name: "throughput_lower_bound", Label: "Lower bound", Unit: model.Rate, By: byClass, Meaning: "The highest of the lower bounds on the throughput."},
	{Name: "throughput_upper_bound", Label: "Upper bound", Unit: model.Rate, By: byClass, Meaning: "The lowest of the upper bounds on the throughput."},
	{
		Name: "utilization", Label: "Utilization", Unit: model.Share, By: byStation,
		Meaning: "Share of the time that one server is busy. With speeds, the chance of not being empty. It is 0 at a delay station.",
	},
	{Name: "station_queue_mean", Label: "Mean queue", Unit: model.Jobs, By: byStation, Meaning: "Mean jobs of all classes at the station, waiting or in service."},
	{Name: "queue_mean", Label: "Mean queue", Unit: model.Jobs, By: byBoth, Meaning: "Mean jobs of the class at the station, waiting or in service."},
	{Name: "residence_time", Label: "Residence time", Unit: model.Time, By: byBoth, Meaning: "Mean time that a job spends at the station, over all its visits."},
	{Name: "visits", Label: "Visits", By: byBoth, Meaning: "Mean visits that a job makes to the station. A class given by demands makes one."},
	{
		Name: "queue_distribution", Label: "Probability", Unit: model.Probability, By: []string{"stations", "count"},
		Meaning: "Chance of 0, 1, ... jobs at the station. Only convolution gives it.",
	},
}

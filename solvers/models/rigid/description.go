package rigid

import (
	"embed"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

//go:embed examples/*.yaml
var examples embed.FS

// Definition is the model's entry in the catalog.
var Definition = spec.Definition[Model]{
	Description: model.Description{
		Name:      "rigid-jobs",
		Title:     "Parallel jobs that need several servers",
		Topic:     "How long will jobs wait?",
		Question:  "How long do jobs wait, and how much capacity is lost, when each needs several servers at once?",
		Source:    "Chakravarthy and Karatza 2013",
		Fields:    fields,
		Methods:   []model.Method{{Name: method, Help: "A quasi-birth-death process over the number of jobs, solved with no truncation."}},
		Metrics:   append(metrics, percentileMetrics()...),
		Examples:  spec.Examples(examples),
		UsesTimes: true,
	},
	Plan:     plan,
	Solve:    result,
	Diagram:  diagram,
	Simulate: simulate,
}

var fields = []model.Field{
	{
		Key: "servers", Kind: model.IntegerField, Label: "Servers", Symbol: "c", Unit: model.Count, Range: model.AtLeast(1), Starter: "2",
		Help: "The number of like servers that the jobs share.",
	},
	{
		Key: "size_probabilities", Kind: model.VectorField, Label: "Job sizes", Symbol: "p", Unit: model.Probability,
		Range: model.Between(0, 1), SumsToOne: true, MaxItems: maxServers, Starter: "[0.5, 0.5]",
		Help: "The chances that a job needs 1, 2, 3, … servers at once, with 0 for a size that never occurs.",
	},
	{
		Key: "arrivals", Kind: model.ArrivalsField, Label: "Arrivals", Unit: model.Time, Starter: "{rate: 0.8}",
		Help: "The time between arrivals, or a Markovian arrival process for bursts and correlation.",
	},
	{
		Key: "service", Kind: model.DurationField, Label: "Run time", Unit: model.Time, Optional: true, OneOf: "Run times", Starter: "{rate: 1}",
		Help: "Time for which a job holds all its servers. The exact solution needs it to be exponential.",
	},
	{
		Key: "service_rates", Kind: model.VectorField, Label: "Rate by size", Symbol: "μ", Unit: model.Rate,
		Range: model.Above(0), MaxItems: maxServers, Optional: true, OneOf: "Run times", Starter: "[1, 1]",
		Help: "One over the mean run time of a job of size 1, 2, ...",
	},
}

var bySize, byCount, byTime = []string{"size"}, []string{"count"}, []string{"time"}

var metrics = []model.Metric{
	{Name: "waiting_time", Label: "Mean wait", Unit: model.Time, Headline: true, Meaning: "Mean time from a job's arrival to its start."},
	{Name: "utilization", Label: "Utilization", Unit: model.Share, Headline: true, Meaning: "Share of the servers that is busy."},
	{Name: "lost_capacity", Label: "Lost capacity", Unit: model.Share, Headline: true, Meaning: "Share of the servers that idles behind a blocked job."},
	{Name: "max_arrival_rate", Label: "Stability limit", Unit: model.Rate, Headline: true, Meaning: "The arrival rate at which the queue grows without end."},
	{Name: "max_utilization", Label: "Highest utilization", Unit: model.Share, Meaning: "Utilization at the stability limit."},
	{Name: "response_time", Label: "Response time", Unit: model.Time, Meaning: "Mean time from a job's arrival to its end."},
	{Name: "wait_probability", Label: "Chance to wait", Unit: model.Probability, Meaning: "Chance that a job cannot start at once."},
	{Name: "jobs_mean", Label: "Jobs present", Unit: model.Jobs, Meaning: "Mean number of jobs, waiting or running."},
	{Name: "jobs_sd", Label: "Jobs present, deviation", Unit: model.Jobs, Meaning: "Standard deviation of the number of jobs."},
	{Name: "waiting_mean", Label: "Jobs waiting", Unit: model.Jobs, Meaning: "Mean number of jobs that have not started."},
	{Name: "empty_probability", Label: "Chance of no jobs", Unit: model.Probability, Meaning: "Share of the time with no job present."},
	{Name: "jobs_distribution", Label: "Distribution of jobs present", Unit: model.Probability, By: byCount, Meaning: "Chances of 0, 1, ... jobs."},
	{Name: "waiting_distribution", Label: "Distribution of jobs waiting", Unit: model.Probability, By: byCount, Meaning: "Chances of 0, 1, ... waiting jobs."},
	{Name: "waiting_time_by_size", Label: "Mean wait by size", Unit: model.Time, By: bySize, Meaning: "Mean wait of a job that needs 1, 2, ... servers."},
	{Name: "wait_probability_by_size", Label: "Chance to wait by size", Unit: model.Probability, By: bySize, Meaning: "Chance that such a job cannot start at once."},
	{Name: "waiting_time_times", Label: "Time", Unit: model.Time, By: byTime, Meaning: "The times of waiting_time_cdf."},
	{Name: "waiting_time_cdf", Label: "Distribution of the wait", Unit: model.Probability, By: byTime, Meaning: "Chance to wait at most each time."},
	{
		Name: "waiting_time_cdf_by_size", Label: "Distribution of the wait by size", Unit: model.Probability, By: []string{"size", "time"},
		Meaning: "Chance that a job of each size waits at most each time.",
	},
}

func percentileMetrics() []model.Metric {
	var all []model.Metric
	for _, percent := range percents {
		name, label := "waiting_time_p"+percent, "Wait, "+percent+"th percentile"
		all = append(all,
			model.Metric{Name: name, Label: label, Unit: model.Time, Meaning: percent + "% of jobs wait no longer than this."},
			model.Metric{Name: name + "_by_size", Label: label + " by size", Unit: model.Time, By: bySize, Meaning: percent + "% of the jobs of each size wait no longer than this."})
	}
	return all
}

package rigid

import (
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

func (s *simulator) measure() model.Metrics {
	listed := func(count *sim.Level) []float64 {
		shares := count.Distribution()
		return shares[:min(len(shares), mostEntries)]
	}
	all := model.Metrics{
		"utilization": s.busy.Mean() / float64(s.Servers), "lost_capacity": s.wasted.Mean() / float64(s.Servers),
		"jobs_mean": s.jobs.Mean(), "jobs_sd": s.jobs.SD(), "waiting_mean": s.line.Length.Mean(),
		"jobs_distribution": listed(s.jobs), "waiting_distribution": listed(s.line.Length),
		"empty_probability": s.jobs.Distribution()[0], "response_time": s.responses.Mean(),
	}
	add := func(name string, figure func(*sim.Histogram) float64) {
		all[name], all[name+"_by_size"] = figure(s.waits), lists.Map(s.waitsBySize, figure)
	}
	add("waiting_time", (*sim.Histogram).Mean)
	add("wait_probability", func(h *sim.Histogram) float64 { return 1 - h.CDF([]float64{0})[0] })
	for i, share := range []float64{0.5, 0.9, 0.95, 0.99} {
		add("waiting_time_p"+percents[i], func(h *sim.Histogram) float64 { return h.Percentile(share) })
	}
	if len(s.Times) > 0 {
		all["waiting_time_cdf"] = s.waits.CDF(s.Times)
		all["waiting_time_cdf_by_size"] = lists.Map(s.waitsBySize, func(h *sim.Histogram) []float64 { return h.CDF(s.Times) })
	}
	return all
}

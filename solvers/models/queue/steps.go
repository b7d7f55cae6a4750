package queue

import (
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

// working is a worked solution, with the solve that it tells of.
type working struct {
	*system
	steps.Work
	solution Solution
	o        outcome
	// serviceLevel, if not nil, is the method's step to the share of waits within the target.
	serviceLevel func(target float64) steps.Step
}

// steps starts from the load, lets the method reach the mean queue, and goes on from there by Little's law.
func (s *system) steps(solution Solution, o outcome, metrics model.Metrics) []model.Step {
	w := &working{system: s, Work: steps.Work{Metrics: metrics}, solution: solution, o: o}
	w.loads()
	o.explain(w)
	w.means()
	if metrics["service_level"] != nil && w.serviceLevel != nil {
		w.serviceLevel(*s.TargetWait).Result(model.Share, "service_level")
	}
	return w.Steps
}

func (w *working) loads() {
	if streams := w.streams(); len(streams) > 0 {
		w.Add("Mean service time", "Each class's mean service time Sₖ counts by its share fₖ of the arrivals.", "").
			Formula(`S = «\sum_k f_k S_k»`, steps.Products(len(streams), func(i int) (x, y float64) {
				return streams[i].share, streams[i].service.Mean()
			})).Gives(w.mean, model.Time)
	}
	if finite(w.sources) {
		return
	}
	w.Add("Offered load", "Jobs come at the rate λ and need a mean time S each, so their work would keep this many servers busy.", "").
		Formula(`a = «\lambda» \cdot «S»`, w.rate, w.mean).Gives(w.offered(), "")
	if w.unbounded() {
		w.Add("Utilization", "Every job is served, so the c servers share the whole load, and the queue is stable because this is below 1.", steps.UtilizationLaw).
			Formula(`\rho = \frac{«a»}{«c»}`, w.offered(), w.servers).Result(model.Share, "utilization")
	}
}

func (w *working) means() {
	s, rate, busy := w.solution, w.admittedSymbol(), `«a»`
	if w.turnsAway() || w.impatience > 0 {
		busy = `«B»`
	}
	w.Add("Mean wait", "The mean length of the line is the rate at which jobs are admitted times their mean wait.", steps.Little).
		Formula(`W = \frac{«L_q»}{`+rate+`}`, s.WaitingMean, w.o.admitted).Result(model.Time, "waiting_time")
	w.Add("Jobs present", "A job that is present either waits or keeps one server busy.", "").
		Formula(`L = «L_q» + `+busy, s.WaitingMean, s.BusyMean).Result(model.Jobs, "jobs_mean")
	w.Add("Response time", "The law that gave the wait holds for the line and the servers together too.", steps.Little).
		Formula(`T = \frac{«L»}{`+rate+`}`, s.JobsMean, w.o.admitted).Result(model.Time, "response_time")
}

// turnsAway reports whether jobs are admitted at another rate than the model's.
func (w *working) turnsAway() bool { return finite(w.places) }

func (w *working) admittedSymbol() string {
	if w.turnsAway() {
		return `«\lambda_a»`
	}
	return `«\lambda»`
}

func (w *working) nobodyWaits(why string) {
	w.Add("Jobs that wait", why, "").Formula(`P_w = L_q = 0`).Result(model.Share, "wait_probability")
	w.serviceLevel = func(float64) steps.Step {
		return w.Add("Service level", "A wait of 0 meets any target.", "").Formula(`P(\text{wait} \le t) = 1`)
	}
}

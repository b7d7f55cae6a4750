package loadcontrol

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

const saturationSource = paper + ", terminal saturation"

// saturationSteps works out the worst case, and then the formula that the paper prints for it.
func (s system) saturationSteps(w *steps.Work, saturation *Saturation) {
	run, givesWay := s.longestRun()
	switch {
	case saturation == nil:
		w.Add("Worst case", "A longer run of terminal jobs can keep the server where a shorter one gives it up, so the formula for a full terminal queue does not apply.", "")
	case !givesWay:
		w.Add("Guaranteed batch rate", "A full terminal queue reaches every breakpoint, so it would keep the server for ever.", "").
			Result(model.Rate, "guaranteed_batch_rate")
	default:
		s.worstCaseSteps(w, run, saturation.BatchResponseTime)
		s.printedStep(w)
	}
}

func (s system) worstCaseSteps(w *steps.Work, run int, turnaround float64) {
	mean, square := s.effectiveService(run)
	w.Add("Guaranteed batch rate", "With the terminal queue always full, each batch job costs the time X of its own service and a run of k terminal jobs.", saturationSource).
		Formula(`\frac{1}{E(X)} = \frac{1}{«k»/«\mu_T» + 1/«\mu_B»}`, run, s.terminalService, s.batchService).Result(model.Rate, "guaranteed_batch_rate")
	if math.IsInf(turnaround, 1) {
		w.Add("Worst-case batch load", "This load is not below 1, so a terminal queue that stayed full would make the batch queue grow without end.", "").
			Formula(`\rho = «\lambda_B» \cdot «E(X)»`, s.batchArrival, mean).Gives(s.batchArrival*mean, "")
		return
	}
	w.Add("Second moment of X", "The variances of the exponential services add up.", saturationSource).
		Formula(`E(X^2) = \frac{«k»}{«\mu_T»^2} + \frac{1}{«\mu_B»^2} + «E(X)»^2`, run, s.terminalService, s.batchService, mean).Gives(square, "")
	w.Add("Worst-case batch turnaround", "A batch job waits as in an M/G/1 queue with the service X, and also for the terminal job that it finds in service.", "Pollaczek–Khinchine formula").
		Formula(`W_{\max} = \frac{1}{«\mu_B»} + \frac{1}{«\mu_T»} + \frac{«\lambda_B» \cdot «E(X^2)»}{2 \cdot (1 - «\lambda_B E(X)»)}`,
			s.batchService, s.terminalService, s.batchArrival, square, s.batchArrival*mean).
		Result(model.Time, "saturated_batch_response_time")
}

func (s system) printedStep(w *steps.Work) {
	const why = "The paper counts a run of L terminal jobs, more than the policy allows, and no job found in service"
	mean, square := s.effectiveService(len(s.policy))
	printed := s.pollaczekKhinchine(len(s.policy))
	if math.IsInf(printed, 1) {
		w.Add("The worst case as printed", why+"; its load is then not below 1, so it gives no turnaround.", saturationSource).
			Formula(`\rho_L = «\lambda_B» \cdot («L»/«\mu_T» + 1/«\mu_B»)`, s.batchArrival, len(s.policy), s.terminalService, s.batchService).Gives(s.batchArrival*mean, "")
		return
	}
	w.Add("The worst case as printed", why+", so its X is longer.", saturationSource).
		Formula(`W_{\text{printed}} = \frac{1}{«\mu_B»} + \frac{«\lambda_B» \cdot «E(X_L^2)»}{2 \cdot (1 - «\lambda_B E(X_L)»)}`,
			s.batchService, s.batchArrival, square, s.batchArrival*mean).Gives(printed, model.Time)
}

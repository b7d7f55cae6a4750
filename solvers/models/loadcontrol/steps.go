package loadcontrol

import (
	"fmt"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/qbdsteps"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

const paper = "Landwehr 1976"

func (s system) steps(solution Solution, st steadyState, metrics model.Metrics) ([]model.Step, error) {
	backlog, err := s.backlog()
	if err != nil {
		return nil, err
	}
	w := &steps.Work{Metrics: metrics}
	process := qbdsteps.Process{Chain: s.chain(), Solution: st.batch, Count: "N_B", Counted: "Batch jobs"}
	s.stateSteps(w, process)
	w.Add("Largest stable batch rate", "Behind an endless batch queue the phases form a chain of their own, "+
		"and batch jobs can leave only in its share of the time with S = 0.", "Neuts 1981, drift condition").
		Formula(`\lambda_{\max} = «\mu_B» \cdot «P(S = 0 \mid \text{endless queue})»`, s.batchService, backlog.batchShare).
		Result(model.Rate, "max_batch_rate")
	process.Blocks(w, new(s.phaseTable()))
	process.RateMatrix(w)
	process.Levels(w)
	process.Mean(w, "Batch queue", "batch_queue_mean")
	w.Add("Batch turnaround", "No batch job is lost, so they pass through at their arrival rate.", steps.Little).
		Formula(`E(W_B) = \frac{«E(N_B)»}{«\lambda_B»}`, solution.Batch.Mean, s.batchArrival).Result(model.Time, "batch_response_time")
	w.Add("Utilization", "The server idles only in the empty state; the solver adds up the other states, which keeps more digits.", "").
		Formula(`U = 1 - «\pi_{0,0,0}»`, st.batch.Boundary[0][0]).Result(model.Share, "utilization")
	s.terminalSteps(w, solution.Terminal)
	s.saturationSteps(w, solution.Saturation)
	return w.Steps, nil
}

func (s system) stateSteps(w *steps.Work, process qbdsteps.Process) {
	const drawn = 7 // the states that two arrivals reach
	w.Add("Who goes next", "The server state S counts the terminal jobs served in a row, and when both kinds wait, it picks the breakpoint.", paper+", decision algorithm").
		Formula(`\text{a terminal job goes next if } N_T \ge b_S`).Table(policyTable("", s))
	step := w.Add("States", "A state is (terminal jobs, batch jobs, S); the batch count is its level, and the other two are its phase.", paper).
		Formula(`\text{phases} = «M» \cdot «L» + 1`, s.capacity, len(s.policy)).Gives(float64(s.someBatch().size()), model.Count)
	process.Draw(step, drawn, func(batchJobs, index int) string {
		p := s.levelAt(batchJobs).phase(index)
		return fmt.Sprintf("(%d,%d,%d)", p.terminals, batchJobs, p.run)
	})
}

func (s system) phaseTable() model.Table {
	table := model.Table{Title: "Phases", Columns: []model.Column{{Label: "Phase"}, {Label: "Terminal jobs"}, {Label: "Server state S"}}}
	for i := range s.someBatch().size() {
		p := s.someBatch().phase(i)
		table.Rows = append(table.Rows, []model.Cell{
			model.TextCell(strconv.Itoa(i + 1)), model.TextCell(strconv.Itoa(p.terminals)), model.TextCell(strconv.Itoa(p.run)),
		})
	}
	return table
}

func (s system) terminalSteps(w *steps.Work, q Queue) {
	table := model.Table{Columns: []model.Column{{Label: "Terminal jobs"}, {Label: "Probability", Unit: model.Probability}}}
	for n, p := range q.Distribution {
		table.Rows = append(table.Rows, tabulate.Row(strconv.Itoa(n), p))
	}

	w.Add("Terminal queue", "Adding up the states with each terminal count, over all levels, gives its distribution.", "").
		Formula(`E(N_T) = «\sum_n n P(N_T = n)»`, steps.MeanCount(q.Distribution)).Result(model.Jobs, "terminal_queue_mean").Table(table)
	w.Add("Terminal response time", "Poisson arrivals see the long-run distribution, and only those that find a free place count.", steps.Little).
		Formula(`E(W_T) = \frac{«E(N_T)»}{«\lambda_T» \cdot «P(N_T < M)»}`, q.Mean, s.terminalArrival, linalg.Sum(q.Distribution[:s.capacity])).
		Result(model.Time, "terminal_response_time")
}

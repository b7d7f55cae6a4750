package priority

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// mostDrawnEntries is the largest chain of entries that is drawn, since nearly all of them are joined.
const mostDrawnEntries = 6

func (w *working) levelSteps() {
	n := len(w.m.Jobs)
	if n > 1 {
		w.raceStep()
	}
	w.Add("Add one job at a time", "The top jobs run alone until they are full (an I/O service ends with all at the CPU) or drained (none is there); "+
		"the table follows a run from job 1's request.", "").
		Tabulate([]model.Column{
			{Label: "Top jobs", Unit: model.Count}, {Label: "Ends full", Unit: model.Probability},
			{Label: "Ends drained", Unit: model.Probability}, {Label: "I/O services started"},
		}, n, func(i int) []float64 {
			return []float64{float64(i + 1), w.levels[i].full, w.levels[i].drained, w.levels[i].services}
		})
	name := func(entry int) string {
		if entry == n {
			return "full"
		}
		return fmt.Sprintf("only %d", entry+1)
	}
	table := model.Table{Columns: []model.Column{{Label: "Run starts from"}, {Label: "Share of the runs, π", Unit: model.Probability}}}
	for entry, share := range w.p {
		table.Rows = append(table.Rows, tabulate.Row(name(entry), share))
	}
	step := w.Add("Chain the runs", "With all jobs in, a run that drains while job j has the device is followed by one with only j at the CPU, and one that fills by job 1's request.", "").
		Formula(`\pi = \pi\,V`).Table(table)
	if len(w.p) <= mostDrawnEntries {
		chain := steps.FromMarkov(w.chain, w.p, true, name)
		step.Formula(`\pi = \pi\,«V»`, chain.TransitionMatrix()).Chain(chain)
	}
	w.Add("Services in each kind of run", "Each row is a kind of run, in the order above, and has the I/O services that each job expects to start in it.", "").
		Formula(`R = ` + steps.Matrix(n+1, n, func(entry, job int) float64 { return w.started(entry)[job] }))
	for _, i := range w.shownJobs() {
		w.Add(fmt.Sprintf("Services of job %d", i+1), "This is the job's column of R, averaged over the kinds of run.", "").
			Formula(numbered(`s_# = «\sum_e \pi_e\,R_{e,#}»`, i), steps.Products(n+1, func(entry int) (x, y float64) {
				return w.p[entry], w.started(entry)[i]
			})).Gives(w.period.services[i], "")
	}
	w.periodSteps("run")
}

// raceStep works the one race that decides the run of the top two jobs.
func (w *working) raceStep() {
	io, cpu := w.m.Jobs[0].IO, w.m.Jobs[1].cpuTime()
	step := w.Add("A race", "Every move comes from races like this one: the chance that job 1's I/O service Y ends before job 2 leaves the CPU.", "").
		Gives(w.levels[1].full, model.Probability)
	if law.IsExponential(law.Of(io)) {
		step.Formula(`E\left[e^{-Y/x_2}\right] = \frac{«x_2»}{«x_2» + «y_1»}`, cpu, io.Mean())
	} else {
		step.Formula(`P = E\left[e^{-Y/«x_2»}\right]`, cpu)
	}
}

func (w *working) embeddedChainSteps() {
	n := len(w.m.Jobs)
	w.Add("Count the states", "A state is the set of jobs at the CPU just after an I/O service, so it is never empty.", steps.Thesis("equation 6.15")).
		Formula(`\text{states} = 2^{«N»} - 1`, n).Gives(float64(len(w.p)-1), model.Count)
	step := w.Add("The embedded chain", "During a service the jobs at the CPU leave it in order, each at the rate 1/x, and V has the chances of how far they get.", steps.Thesis("equations 6.16 and 6.17")).
		Formula(`\pi = \pi\,V`).Table(stateTable(w.m, w.s))
	if n <= mostDrawnJobs {
		// The solver's state 0 is never entered.
		entered := markov.Chain{States: len(w.p) - 1, Moves: func(_ []markov.Move, from int) []markov.Move {
			moves := w.chain.Moves(nil, from+1)
			for i := range moves {
				moves[i].To--
			}
			return moves
		}}
		chain := steps.FromMarkov(entered, w.p[1:], true, func(state int) string { return setName(state + 1) })
		step.Formula(`\pi = \pi\,«V»`, chain.TransitionMatrix()).Chain(chain)
	}
	for _, i := range w.shownJobs() {
		// Job i is served next in the states whose lowest missing bit is its own.
		count := len(w.p) >> (i + 1)
		state := func(k int) int { return k<<(i+1) | (1<<i - 1) }
		if i == 0 {
			state = func(k int) int { return min(2*k+2, len(w.p)-1) } // the full state in place of the empty one
		}
		w.Add(fmt.Sprintf("Services of job %d", i+1), "The device next serves the highest job that is not at the CPU, or job 1 if all are there.", steps.Thesis("equation 6.22")).
			Formula(numbered(`s_# = «\sum_{S \text{ serves } #} \pi_S»`, i), steps.Join(count, " + ", func(k int) string { return steps.Number(w.p[state(k)]) })).
			Gives(w.period.services[i], model.Probability)
	}
	w.periodSteps("step")
}

// periodSteps turn the services in one move of a chain into cycle times.
func (w *working) periodSteps(move string) {
	jobs, p := w.m.Jobs, w.period
	w.Add("Mean time of a "+move, "The device is serving or else, once all jobs are at the CPU, idle until job 1 asks for it.", steps.Thesis("equations 6.18 and 6.19")).
		Formula(`T = «\pi_{\text{full}}» \cdot «x_1» + «\sum_i s_i\,y_i»`, p.idles, jobs[0].cpuTime(), steps.Products(len(jobs), func(i int) (x, y float64) {
			return p.services[i], jobs[i].IO.Mean()
		})).Gives(p.length, model.Time)
	i := w.lowest()
	w.Add(cycleTitle(i), "Every job makes one cycle for each of its services, and has s of them in the time T.", steps.Thesis("equation 6.23")).
		Formula(numbered(`c_# = \frac{«T»}{«s_#»}`, i), p.length, p.services[i]).Result(model.Time, "cycle_time", i).
		Tabulate([]model.Column{jobColumn, {Label: "Services s"}, tabulate.Column(metrics, "cycle_time")}, len(jobs),
			func(i int) []float64 { return []float64{float64(i + 1), p.services[i], w.s.Jobs[i].CycleTime} })
}

package rigid

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/qbdsteps"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/model"
)

func (m Model) steps(s Solution, st steady, metrics model.Metrics) []model.Step {
	w := &steps.Work{Metrics: metrics}
	process := qbdsteps.Process{Chain: st.chain(st.stream), Solution: st.Solution, Count: "N", Counted: "Jobs present"}
	st.arrivalSteps(w, s.Exact)
	st.stateStep(w, process)
	process.Blocks(w, new(st.phaseTable()))
	m.limitSteps(w, st.limit)
	process.RateMatrix(w)
	process.Levels(w)
	process.Mean(w, "Jobs present", "jobs_mean")
	st.serverSteps(w)
	st.waitSteps(w, s)
	return w.Steps
}

// arrivalSteps shows the MAP, unless it is a Poisson stream.
func (st steady) arrivalSteps(w *steps.Work, exact bool) {
	stream, order := st.stream, st.stream.Phases()
	if order == 1 && exact {
		return
	}
	why := "Arrivals have phases of their own, and D₀ has the rates of the moves that bring no job."
	if !exact {
		why = "The time between arrivals is replaced by exponential phases, an approximation, and D₀ has the rates of the moves that bring no job."
	}
	w.Add("Arrival phases", why, "Neuts 1979").Formula(`D_0 = ` + steps.Matrix(order, order, func(i, j int) float64 {
		if i == j {
			return -(linalg.Sum(stream.Silent.Row(i)) + linalg.Sum(stream.Arriving.Row(i)))
		}
		return stream.Silent.Row(i)[j]
	}))
	w.Add("Moves that bring a job", "D₁ has their rates, from the row's arrival phase to the column's.", "Neuts 1979").
		Formula(`D_1 = ` + steps.Matrix(order, order, func(i, j int) float64 { return stream.Arriving.Row(i)[j] }))
}

func (st steady) stateStep(w *steps.Work, process qbdsteps.Process) {
	const drawn = 6 // on two servers, the states with up to two jobs
	order, parts := st.stream.Phases(), "jobs present; sizes in service"
	if order > 1 {
		parts += "; arrival phase"
	}
	step := w.Add("States", "A state is ("+parts+"), and its level is the jobs present; "+
		"of a waiting job at the head, all that matters is that it does not fit.", "After Chakravarthy and Karatza 2013").
		Formula(`\text{phases} = «\text{sets of sizes that can block}» \cdot «\text{arrival phases}»`, len(st.Tail)/order, order).
		Gives(float64(len(st.Tail)), model.Count)
	process.Draw(step, drawn, func(jobs, phase int) string {
		name := fmt.Sprintf("(%d; %s", jobs, st.mixes[st.levels[min(jobs, len(st.levels)-1)].mixes[phase/order]].name())
		if order > 1 {
			name += "; " + strconv.Itoa(phase%order+1)
		}
		return name + ")"
	})
}

// name lists the sizes in service, such as "1+1+4" or "5×1+4".
func (x mix) name() string {
	const mostRepeated = 3
	var parts []string
	for i, count := range x.counts {
		if count > mostRepeated {
			parts = append(parts, fmt.Sprintf("%d×%d", count, i+1))
			continue
		}
		for range count {
			parts = append(parts, strconv.Itoa(i+1))
		}
	}
	if parts == nil {
		return "–"
	}
	return strings.Join(parts, "+")
}

func (st steady) phaseTable() model.Table {
	order := st.stream.Phases()
	table := model.Table{Title: "Phases", Columns: []model.Column{{Label: "Phase"}, {Label: "Sizes in service"}, {Label: "Free servers"}}}
	if order > 1 {
		table.Note = "Each set of sizes has one phase for each arrival phase."
	}
	for i, index := range st.levels[len(st.levels)-1].mixes {
		phases, x := strconv.Itoa(i*order+1), st.mixes[index]
		if order > 1 {
			phases += "–" + strconv.Itoa((i+1)*order)
		}
		table.Rows = append(table.Rows, []model.Cell{model.TextCell(phases), model.TextCell(x.name()), model.TextCell(strconv.Itoa(x.free))})
	}
	return table
}

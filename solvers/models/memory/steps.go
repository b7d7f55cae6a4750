package memory

import (
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	section1 = "Brandwajn 1982, section 1"
	section2 = "Brandwajn 1982, section 2"
	section3 = "Brandwajn 1982, section 3"
	section4 = "Brandwajn 1982, section 4"

	// tableClasses is the most classes that have a column in a step's table.
	tableClasses = 4
)

// worked follows one class through the method. The others go the same way.
type worked struct {
	*steps.Work
	*solver
	solution Solution
	class    int
}

// steps must come straight after the solve that gave own.
func (s *solver) steps(own Solution, metrics model.Metrics) []model.Step {
	w := worked{&steps.Work{Metrics: metrics}, s, own, s.order()[0]}
	w.rates()
	switch {
	case len(s.Classes) == 1:
		w.alone("v")
	case own.Method == Exact:
		w.wholeChain()
	case own.Method == Manifold:
		w.manifold()
		w.alone("u")
	default:
		w.iterations()
		w.alone("v")
	}
	w.means()
	w.headlines()
	return w.Steps
}

func (w worked) shownClasses() []int { return lists.Indexes(min(len(w.Classes), tableClasses)) }

func (w worked) rates() {
	const title = "Rates inside memory"
	if w.solution.ApproximateRates {
		w.Add(title, "Memory has too many states to list, so approximate MVA finds the throughput v of the stations for each state that is needed.", section1)
		return
	}
	sources, shown := w.sources(), w.shownClasses()
	table := model.Table{Columns: []model.Column{{Label: "Jobs in memory"}}}
	for _, i := range shown {
		table.Columns = append(table.Columns, model.Column{Label: "v of " + prose.Quote(w.className(i)), Unit: model.Rate})
	}
	inMemory, rates := make([]int, len(sources)), make([]float64, len(sources))
	for _, before := range steps.Ends(int(memoryStates(sources)) - 1) {
		rest := before + 1
		for i, s := range sources {
			inMemory[i], rest = rest%(s.slots+1), rest/(s.slots+1)
		}
		w.table(inMemory, rates)
		table.Rows = append(table.Rows, tabulate.Row(describeState(before+1, sources), rates[:len(shown)]...))
	}
	if len(w.Rates) > 0 {
		w.Add(title, "The model gives the rate v at which each class's jobs finish in each state of memory.", section1).Table(table)
		return
	}
	w.Add(title, "Jobs are taken to finish at the throughputs v that the stations would have if these jobs stayed for ever, which come from the normalising constants G.", section1).
		Formula(`v_i(m) = \frac{G(m - 1_i)}{G(m)}`).Table(table)
}

func (w worked) means() {
	i, name := w.class, prose.Quote(w.className(w.class))
	class := w.solution.Classes[i]
	w.Add("Mean jobs of "+name+" in memory", "Weigh each number by its probability.", "").
		Formula(`\bar m = «\sum_m m\, p(m)»`, steps.MeanCount(class.InMemory)).Result(model.Jobs, "in_memory_mean", i)
	w.Add("Mean jobs of "+name+" waiting", "Weigh each number outside memory by its probability.", "").
		Formula(`\bar k = «\sum_k k\, p(k)»`, steps.MeanCount(class.Waiting)).Result(model.Jobs, "waiting_mean", i)
	w.Add("Response time of "+name, "A job is either waiting or in memory from its submission to its end.", steps.Little).
		Formula(`W = \frac{«\bar m» + «\bar k»}{«\theta»}`, class.InMemoryMean, class.WaitingMean, class.Throughput).Result(model.Time, "response_time", i)
	w.Add("Amplification for "+name, "A relative error in throughput grows by this factor in the jobs present; the think time over W is the same number, without a subtraction.", section4).
		Formula(`\frac{1}{N \lambda / \theta - 1} = \frac{«1/\lambda»}{«W»}`, w.Classes[i].Think.Mean(), class.ResponseTime).Result("", "amplification", i)
}

func (w worked) headlines() {
	classes := w.solution.Classes
	if len(classes) > 1 {
		table := model.Table{Columns: []model.Column{{Label: "Class"}, {Label: "Throughput", Unit: model.Rate}, {Label: "In memory", Unit: model.Jobs}, {Label: "Waiting", Unit: model.Jobs}}}
		for i, class := range classes {
			table.Rows = append(table.Rows, tabulate.Row(w.className(i), class.Throughput, class.InMemoryMean, class.WaitingMean))
		}
		why := "The other classes' means are found in the same way."
		if w.solution.Method == Manifold {
			why = "An inner class's distributions are averaged over the states of the outer classes, and give its means in the same way."
		}
		w.Add("Throughput of all classes", why, "").Formula(`\theta = «\sum_i \theta_i»`, steps.Sum(lists.Map(classes, throughput))).Table(table).Result(model.Rate, "total_throughput")
		w.Add("Jobs of all classes waiting", "Each class waits for its own slots.", "").
			Formula(`\bar k = «\sum_i \bar k_i»`, steps.Sum(lists.Map(classes, func(c ClassSolution) float64 { return c.WaitingMean }))).Result(model.Jobs, "total_waiting_mean")
		w.Add("Response time of all classes", "Divide all the jobs present by the whole throughput.", steps.Little).
			Formula(`W = \frac{«\bar m» + «\bar k»}{«\theta»}`, w.Metrics.At("total_in_memory_mean"), w.Metrics.At("total_waiting_mean"), w.Metrics.At("total_throughput")).
			Result(model.Time, "overall_response_time")
	}
	if _, given := w.Metrics["total_cpu_utilization"]; given {
		work := steps.Products(len(classes), func(i int) (x, y float64) {
			return classes[i].Throughput, w.Classes[i].Demands[w.cpu()]
		})
		w.Add("CPU utilization", "Each finished job took its demand D from a CPU whose top speed is c.", steps.UtilizationLaw).
			Formula(`U = \frac{«\sum_i \theta_i D_i»}{«c»}`, work, w.capacities()[w.cpu()]).Result(model.Share, "total_cpu_utilization")
	}
}

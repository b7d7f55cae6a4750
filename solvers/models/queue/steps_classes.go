package queue

import (
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// mostClassSteps is how many classes get a step of their own, besides the last.
const mostClassSteps = 3

// cobham takes each class's chance of waiting, if there is preemption.
func (w *working) cobham(delayed []float64) {
	t, streams := w.classTerms(), w.streams()
	w.classLoads(t)
	if w.Discipline == PreemptivePriority {
		w.Add("Jobs that wait", "A job waits to start if its own and higher classes fill the servers, with the chance Cₖ that Erlang's C formula gives for the load σₖ.", "Erlang's C formula").
			Formula(`P_w = «\sum_k f_k C_k»`, steps.Products(len(streams), func(i int) (x, y float64) { return streams[i].share, delayed[i] })).
			Result(model.Share, "wait_probability")
	} else {
		w.borrowedErlangC("The order of service does not change how often all servers are busy.")
	}
	w.residualWork(t)
	for i := range streams {
		if i < mostClassSteps || i == len(streams)-1 {
			w.classWait(i, t, delayed).Result(model.Time, "waiting_time_by_class", i)
		}
	}
	w.Add("Jobs waiting", "Each class adds its rate of arrivals times its mean wait.", steps.Little).
		Formula(`L_q = «\sum_k \lambda_k W_k»`, w.classLines(len(streams))).Result(model.Jobs, "waiting_mean")
}

// classLines writes the mean number waiting of the highest classes.
func (w *working) classLines(classes int) string {
	streams := w.streams()
	if classes == 0 {
		return "0"
	}
	return steps.Products(classes, func(i int) (x, y float64) { return w.rate * streams[i].share, w.solution.Classes[i].WaitingTime })
}

func (w *working) classLoads(t classTerms) {
	table := model.Table{Columns: []model.Column{
		{Label: "Class k"}, {Label: "λₖ", Unit: model.Rate}, {Label: "Sₖ", Unit: model.Time}, {Label: "SCV"}, {Label: "ρₖ"}, {Label: "σₖ"},
	}}
	for i, class := range w.streams() {
		table.Rows = append(table.Rows, tabulate.Row(w.className(i), w.rate*class.share, class.service.Mean(), class.service.SCV(), t.loads[i], linalg.Sum(t.loads[:i+1])))
	}
	w.Add("Load of each class", "Class k takes the share ρₖ of the servers' time, and σₖ together with the classes above it.", steps.UtilizationLaw).
		Formula(`\lambda_k = f_k \lambda, \quad \rho_k = \frac{\lambda_k S_k}{c}, \quad \sigma_k = \rho_1 + \cdots + \rho_k`).Table(table)
}

func (w *working) residualWork(t classTerms) {
	const title, source = "Wait for a server to finish", "Cobham 1954"
	streams := w.streams()
	switch {
	case w.shares(), w.Discipline == PreemptivePriority && w.servers > 1:
	case w.servers > 1:
		w.Add(title, "If all servers are busy, the first of them finishes after a mean time S/c.", source).
			Formula(`R = \frac{«P_w» \cdot «S»}{«c»}`, t.erlangC, w.mean, w.servers).Gives(t.residual, model.Time)
	default:
		w.Add(title, "An arrival finds class k in service with the chance ρₖ, and the rest of that service grows with its SCV.", source).
			Formula(`R = \sum_k R_k = «\sum_k \rho_k S_k \frac{1 + \text{SCV}_k}{2}»`, steps.Join(len(streams), " + ", func(i int) string {
				return steps.Product(t.loads[i], streams[i].service.Mean()) + ` \cdot \frac{1 + ` + steps.Number(streams[i].service.SCV()) + `}{2}`
			})).Gives(t.residual, model.Time)
	}
}

func (w *working) classWait(i int, t classTerms, delayed []float64) steps.Step {
	class, title := w.streams()[i], "Wait of "+prose.Quote(w.className(i))
	above, own := linalg.Sum(t.loads[:i]), linalg.Sum(t.loads[:i+1])
	switch {
	case w.Discipline == FCFS:
		return w.Add(title, "In order of arrival every class waits for the same work.", pollaczek).
			Formula(`W_k = \frac{«R»}{1 - «\rho»}`, t.residual, w.load())
	case w.Discipline == ProcessorSharing:
		return w.Add(title, "Sharing stretches every service by the same factor, whatever its law.", "Insensitivity").
			Formula(`W_k = \frac{«S_k» \cdot «P_w»}{«c» \cdot (1 - «\rho»)}`, class.service.Mean(), t.erlangC, w.servers, w.load())
	case w.Discipline == Priority:
		return w.Add(title, "A job waits for a server to finish, for its own and higher classes in the line, and for higher ones that come meanwhile.", "Cobham 1954").
			Formula(`W_k = \frac{«R»}{(1 - «\sigma_{k-1}») \cdot (1 - «\sigma_k»)}`, t.residual, above, own)
	case w.servers == 1:
		return w.Add(title, "Lower classes cost a job nothing, but higher ones interrupt its service as well as its wait.", "Kleinrock 1976, chapter 3").
			Formula(`W_k = \frac{«S_k» \cdot «\sigma_{k-1}»}{1 - «\sigma_{k-1}»} + \frac{«\sum_{j \le k} R_j»}{(1 - «\sigma_{k-1}») \cdot (1 - «\sigma_k»)}`,
				class.service.Mean(), above, steps.Sum(t.residuals[:i+1]), own)
	default:
		return w.Add(title, "The classes down to this one form an M/M/c queue of their own, and what the higher ones leave of its line is this class's.", steps.Little).
			Formula(`W_k = \frac{1}{«\lambda_k»} \cdot \left(\frac{«C_k» \cdot «\sigma_k»}{1 - «\sigma_k»} - \left(«\sum_{j<k} \lambda_j W_j»\right)\right)`,
				w.rate*class.share, delayed[i], own, w.classLines(i))
	}
}

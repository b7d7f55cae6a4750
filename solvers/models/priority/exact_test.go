package priority

import (
	"fmt"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

type exact = testkit.Exact

var zero, one = testkit.NewExact(0), testkit.NewExact(1)

// appendixBalance returns the balance equations of the chain in the thesis's
// appendix, by partial fractions. State s has index s - 1.
func appendixBalance(rates []float64, laws []testkit.KnownLaw) [][]exact {
	states := 1<<len(rates) - 1
	transforms := make([][]exact, len(laws))
	for j, known := range laws {
		for _, rate := range rates {
			transforms[j] = append(transforms[j], known.Transform(testkit.NewExact(rate)))
		}
	}
	balance := make([][]exact, states)
	for i := range balance {
		for range states {
			balance[i] = append(balance[i], zero)
		}
		balance[i][i] = testkit.NewExact(-1)
	}
	for from := 1; from <= states; from++ {
		left := min(from, states-1)
		j := inService(left)
		var queue []float64
		var values []exact
		for i, rate := range rates {
			if left>>i&1 == 1 {
				queue, values = append(queue, rate), append(values, transforms[j][i])
			}
		}
		for _, chance := range testkit.ExactCounts(queue, values) {
			to := left | 1<<j
			balance[to-1][from-1] = balance[to-1][from-1].Add(chance)
			left &= left - 1
		}
	}
	return balance
}

// solveBalance returns a solution in which the first state, job 1 alone at the CPU, has weight 1.
func solveBalance(rows [][]exact) []exact {
	for k := len(rows) - 1; k > 0; k-- {
		for _, row := range rows[:k] {
			factor := row[k].Div(rows[k][k])
			for j := range k {
				row[j] = row[j].Sub(factor.Mul(rows[k][j]))
			}
		}
	}
	p := []exact{one}
	for k := 1; k < len(rows); k++ {
		sum := zero
		for j := range k {
			sum = sum.Sub(rows[k][j].Mul(p[j]))
		}
		p = append(p, sum.Div(rows[k][k]))
	}
	return p
}

// appendixCycleTimes is 6.23.
func appendixCycleTimes(rates []float64, laws []testkit.KnownLaw) []float64 {
	p := solveBalance(appendixBalance(rates, laws))
	period := p[len(p)-1].Div(testkit.NewExact(rates[0]))
	services := make([]exact, len(rates))
	for j := range services {
		services[j] = zero
	}
	for i, weight := range p {
		j := inService(i+1) % len(rates)
		services[j] = services[j].Add(weight)
		period = period.Add(weight.Mul(testkit.NewExact(laws[j].Mean())))
	}
	for j := range services {
		services[j] = period.Div(services[j])
	}
	return testkit.Floats(services)
}

func TestStiffModelsMatchTheAppendixInHighPrecision(t *testing.T) {
	random := testkit.NewRandom(3)
	for trial := range 120 {
		spread := []float64{3, 1e3, 1e9}[trial%3]
		var jobs []Job
		var rates []float64
		var laws []testkit.KnownLaw
		for range 2 + trial%4 {
			all := testkit.KnownLaws(random.Scale(spread))
			known := all[random.IntN(len(all))]
			job := Job{CPU: dist.Exponential(random.Scale(spread)), IO: known.Law, IOProbability: 0.9}
			jobs, rates, laws = append(jobs, job), append(rates, job.cpuRate()), append(laws, known)
		}
		want := appendixCycleTimes(rates, laws)
		for _, how := range nonPreemptiveMethods {
			testkit.AllClose(t, fmt.Sprint(how.Method, " ", trial), cycles(solved(t, how, jobs)), want, 1e-10)
		}
	}
}

func TestRecursionMatchesEquation614InHighPrecision(t *testing.T) {
	jobs := randomJobs(testkit.NewRandom(4), 60, 1e9, dist.Exponential)
	var want []exact
	cycle, cpuFree, ioFree := zero, one, one
	for _, job := range jobs {
		cpu, io := testkit.NewExact(job.cpuTime()), testkit.NewExact(job.IO.Mean())
		cycle = cycle.Add(cpu.Div(cpuFree)).Add(io.Div(ioFree))
		cpuFree, ioFree = cpuFree.Sub(cpu.Div(cycle)), ioFree.Sub(io.Div(cycle))
		want = append(want, cycle)
	}
	testkit.AllClose(t, "c", cycles(solved(t, Model{IODiscipline: Preemptive}, jobs)), testkit.Floats(want), 1e-13)
}

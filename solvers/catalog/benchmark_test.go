package catalog

import (
	"fmt"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// lines writes a YAML list of n items, counted from 1.
func lines(n int, item func(i int) string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		text.WriteString("\n  - " + item(i))
	}
	return text.String() + "\n"
}

func row(n int, entry func(k int) float64) string {
	entries := make([]string, n)
	for k := range entries {
		entries[k] = fmt.Sprint(entry(k + 1))
	}
	return "[" + strings.Join(entries, ", ") + "]"
}

// closedNetwork has the demands that tools/bench gives Octave.
func closedNetwork(method string, classes, jobs int) string {
	return "model: network\nmethod: " + method + "\nstations:" + lines(10, func(int) string { return "{}" }) + "classes:" + lines(classes, func(c int) string {
		return fmt.Sprintf("{population: %d, demands: %s}", jobs, row(10, func(k int) float64 { return float64(1+(3*c+7*k)%10) / 10 }))
	})
}

func priorityJobs(method string, n int) string {
	return "model: priority-cyclic\nmethod: " + method + "\njobs:" + lines(n, func(i int) string {
		return fmt.Sprintf("{cpu: {mean: %d}, io: {mean: %d}, io_probability: 0.9}", 1+i%7, 2+i%5)
	})
}

func memoryClasses(method string, n, terminals int) string {
	return "model: memory-limited\nmethod: " + method + "\nstations: [{}, {}, {}]\nclasses:" + lines(n, func(i int) string {
		return fmt.Sprintf("{terminals: %d, think: {mean: %d}, memory_slots: 3, demands: [0.%d, 0.3, 0.5]}", terminals, n*terminals, 1+i%9)
	})
}

func queueOf(arrivals, service, rest string) string {
	return "model: queue\narrivals: {" + arrivals + "}\nservice: {" + service + "}\n" + rest
}

func centralServer(cpu string, jobs int) string {
	return fmt.Sprintf("model: central-server\njobs: %d\ncpu: {%s}\ndevices:", jobs, cpu) +
		lines(4, func(i int) string { return fmt.Sprintf("{probability: 0.2, service: {mean: %d}}", i+2) })
}

// jobMix has n classes, each of which favours one of the n channels.
func jobMix(n int) string {
	return "model: job-mix\narrivals: {rate: 1}\nchannels:" + lines(n, func(int) string { return "{service: {mean: 1}}" }) + "classes:" + lines(n, func(i int) string {
		chances := row(n, func(k int) float64 { return map[bool]float64{false: 1, true: 2}[k == i] / float64(n+1) })
		return fmt.Sprintf("{share: %g, cpu: {mean: %d}, io_probability: 0.9, channel_probabilities: %s}", 1/float64(n), 1+i%2, chances)
	})
}

func loadControl(capacity int, breakpoints string) string {
	return fmt.Sprintf("model: load-control\nterminal: {arrivals: {rate: 0.043}, service: {rate: 0.077}, capacity: %d}\n"+
		"batch: {arrivals: {rate: 0.04}, service: {rate: 0.112}}\nbreakpoints: [%s]", capacity, breakpoints)
}

// searches has a sizeable model for each optimizer.
func searches() [][2]string {
	return [][2]string{
		{"best-split", jobMix(50)},
		{"best-order", priorityJobs("levels", 6)},
		{"best-breakpoints", loadControl(10, "1, 2, 3, inf")},
	}
}

// workloads has a sizeable model for each method that is more than a formula.
func workloads() [][2]string {
	const erlang, lognormal = "dist: erlang, mean: 1, phases: 3", "dist: lognormal, mean: 1, scv: 2"
	return [][2]string{
		{"queue-birth-death", queueOf("rate: 9990", "rate: 1", "servers: 10000\ncapacity: 50000\npatience: {mean: 5}")},
		{"queue-pollaczek-khinchine", queueOf("rate: 0.95", lognormal, "")},
		{"queue-crommelin", queueOf("rate: 195", "dist: deterministic, mean: 1", "servers: 200")},
		{"queue-arrival-chain", queueOf(lognormal, "mean: 190", "servers: 200")},
		{"queue-departure-chain", queueOf("rate: 1", lognormal, "capacity: 3000")},
		{"queue-phase-chain", queueOf("rate: 4.9", erlang, "servers: 5\ncapacity: 200")},
		{"queue-matrix-geometric", "model: queue\narrivals: {dist: erlang, mean: 0.125, phases: 2}\nservice: {dist: erlang, mean: 1, phases: 3}\nservers: 9"},
		{"rigid-jobs", "model: rigid-jobs\nservers: 10\nsize_probabilities: " + row(10, func(int) float64 { return 0.1 }) + "\nservice: {rate: 1}\narrivals: {rate: 1}"},
		{"cyclic-embedded-chain", "model: cyclic\njobs: 5000\ncpu: {mean: 1}\nio: {dist: lognormal, mean: 1, scv: 2}\nio_probability: 0.9"},
		{"cyclic-closed-form", "model: cyclic\njobs: 100000\ncpu: {mean: 1}\nio: {mean: 1}\nio_probability: 0.9"},
		{"cyclic-phase-chain", "model: cyclic\njobs: 200\ncpu: {" + erlang + "}\nio: {" + erlang + "}\nio_probability: 0.9"},
		{"central-product-form", centralServer("mean: 1", 2000)},
		{"central-embedded-chain", centralServer("dist: deterministic, mean: 1", 20)},
		{"memory-manifold", memoryClasses("manifold", 7, 10)},
		{"memory-iterative", memoryClasses("iterative", 50, 10)},
		{"memory-exact", memoryClasses("exact", 3, 30)},
		{"network-mva", closedNetwork("mva", 3, 45)},
		{"network-convolution", closedNetwork("convolution", 1, 500)},
		{"network-schweitzer", closedNetwork("schweitzer", 50, 100)},
		{"network-linearizer", closedNetwork("linearizer", 50, 100)},
		{"job-mix", jobMix(50)},
		{"priority-levels-200", priorityJobs("levels", 200)},
		{"priority-recursion", "io_discipline: preemptive\n" + priorityJobs("recursion", 200)},
		{"priority-chain-20", priorityJobs("chain", 20)},
		{"load-control", loadControl(100, "1, 2, 3, 4, 5, 6, 7, 8, 9, inf")},
		{"markov", "model: markov\ntransition_matrix:" + lines(300, func(i int) string {
			return row(300, func(j int) float64 { return float64(1+(i+j)%3) / 600 })
		})},
		{"markov-transient", "model: markov\ntimes: [1, 10, 100]\ntransitions:" + lines(4000, func(i int) string {
			return fmt.Sprintf("{from: s%d, to: s%d, rate: %d}", (i-1)/2+(i-1)%2, (i-1)/2+i%2, 2+i%2)
		})},
	}
}

func openWorkload(b *testing.B, open func(*modelfile.Node) (*Problem, error), text string) *Problem {
	b.Helper()
	file, err := modelfile.Parse([]byte(text))
	if err != nil {
		b.Fatal(err)
	}
	problem, err := open(file)
	if err != nil {
		b.Fatal(err)
	}
	return problem
}

func solveRepeatedly(b *testing.B, problem *Problem) {
	b.Helper()
	for b.Loop() {
		if _, err := problem.Solve(b.Context()); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkSolver is the suite that "make bench" runs natively and in a browser.
func BenchmarkSolver(b *testing.B) {
	for _, workload := range workloads() {
		b.Run(workload[0], func(b *testing.B) { solveRepeatedly(b, openWorkload(b, Open, workload[1])) })
	}
	for _, search := range searches() {
		b.Run(search[0], func(b *testing.B) { solveRepeatedly(b, openWorkload(b, OpenOptimizer, search[1])) })
	}
	b.Run("simulator", func(b *testing.B) {
		engine := sim.New(1, 0)
		if _, err := openWorkload(b, Open, closedNetwork("mva", 3, 45)).instance.simulate(engine); err != nil {
			b.Fatal(err)
		}
		for b.Loop() {
			for range 100_000 {
				engine.Step()
			}
		}
	})
}

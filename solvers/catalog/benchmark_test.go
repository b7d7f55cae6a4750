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

// workloads has at least one sizeable model for each solver.
func workloads() [][2]string {
	return [][2]string{
		{"queue", "model: queue\narrivals: {dist: erlang, mean: 0.125, phases: 2}\nservice: {dist: erlang, mean: 1, phases: 3}\nservers: 9"},
		{"rigid-jobs", "model: rigid-jobs\nservers: 10\nsize_probabilities: " + row(10, func(int) float64 { return 0.1 }) + "\nservice: {rate: 1}\narrivals: {rate: 1}"},
		{"cyclic", "model: cyclic\njobs: 5000\ncpu: {mean: 1}\nio: {dist: lognormal, mean: 1, scv: 2}\nio_probability: 0.9"},
		{"central-server", "model: central-server\njobs: 20\ncpu: {dist: deterministic, mean: 1}\ndevices:" + lines(4, func(i int) string { return fmt.Sprintf("{probability: 0.2, service: {mean: %d}}", i+2) })},
		{"memory-manifold", memoryClasses("manifold", 7, 10)},
		{"memory-iterative", memoryClasses("iterative", 50, 10)},
		{"memory-exact", memoryClasses("exact", 3, 30)},
		{"network-mva", closedNetwork("mva", 3, 45)},
		{"network-convolution", closedNetwork("convolution", 1, 500)},
		{"network-schweitzer", closedNetwork("schweitzer", 50, 100)},
		{"job-mix", "model: job-mix\narrivals: {rate: 1}\nchannels:" + lines(50, func(int) string { return "{service: {mean: 1}}" }) + "classes:" + lines(50, func(int) string {
			return "{share: 0.02, cpu: {mean: 1}, io_probability: 0.9, channel_probabilities: " + row(50, func(int) float64 { return 0.02 }) + "}"
		})},
		{"priority-levels-200", priorityJobs("levels", 200)},
		{"priority-chain-20", priorityJobs("chain", 20)},
		{"load-control", "model: load-control\nterminal: {arrivals: {rate: 0.043}, service: {rate: 0.077}, capacity: 100}\n" +
			"batch: {arrivals: {rate: 0.04}, service: {rate: 0.112}}\nbreakpoints: [1, 2, 3, 4, 5, 6, 7, 8, 9, inf]"},
		{"markov", "model: markov\ntransition_matrix:" + lines(300, func(i int) string {
			return row(300, func(j int) float64 { return float64(1+(i+j)%3) / 600 })
		})},
	}
}

func openWorkload(b *testing.B, text string) *Problem {
	b.Helper()
	file, err := modelfile.Parse([]byte(text))
	if err != nil {
		b.Fatal(err)
	}
	problem, err := Open(file)
	if err != nil {
		b.Fatal(err)
	}
	return problem
}

// BenchmarkSolver is the suite that "make bench" runs natively and in a browser.
func BenchmarkSolver(b *testing.B) {
	for _, workload := range workloads() {
		b.Run(workload[0], func(b *testing.B) {
			problem := openWorkload(b, workload[1])
			for b.Loop() {
				if _, err := problem.Solve(b.Context()); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	b.Run("simulator", func(b *testing.B) {
		engine := sim.New(1, 0)
		if _, err := openWorkload(b, closedNetwork("mva", 3, 45)).instance.simulate(engine); err != nil {
			b.Fatal(err)
		}
		for b.Loop() {
			for range 100_000 {
				engine.Step()
			}
		}
	})
}

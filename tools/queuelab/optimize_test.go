package main

import (
	"bytes"
	"strings"
	"testing"
)

// Equation 6.24 of Mitrani (1972) gives U = 10/13 in this order and 15/19 in the other.
const twoJobsToOrder = `model: priority-cyclic
jobs:
  - {name: light, cpu: {mean: 1}, io: {mean: 1}, io_probability: 1} # kept
  - {name: heavy, cpu: {mean: 7}, io: {mean: 1}, io_probability: 1}
`

func TestOptimize(t *testing.T) {
	for flags, want := range map[string]string{
		"--format json":          `"cpu_utilization":0.78947368421`,
		"--format table":         "heavy, light",
		"--apply":                "1}\n  - {name: light, cpu: {mean: 1}, io: {mean: 1}, io_probability: 1} # kept",
		"--objective thruput":    `did you mean "throughput"?`,
		"--set jobs.1.io.mean=x": "stdin: jobs.1.io.mean: ",
	} {
		var out bytes.Buffer
		args := append([]string{"optimize", "-", "--set", "jobs.2.cpu.mean=2"}, strings.Fields(flags)...)
		run(t.Context(), args, streams{strings.NewReader(twoJobsToOrder), &out, &out})
		if !strings.Contains(out.String(), want) {
			t.Errorf("%s: no %q in\n%s", flags, want, &out)
		}
	}
}

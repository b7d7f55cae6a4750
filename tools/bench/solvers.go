package main

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// inOctave has the calls of octave-queueing that match workloads of BenchmarkSolver in solvers/catalog.
var inOctave = map[string]string{
	"network-mva":         "qncmmva([45 45 45], D(3), ones(3, 10))",
	"network-convolution": "qncsconv(500, D(1), ones(1, 10))",
	"network-schweitzer":  "qncmmvabs(100 * ones(1, 50), D(50), ones(50, 10))",
}

// octaveSeconds returns NaN if Octave has no such method, or is not installed.
func octaveSeconds(workload string) (float64, error) {
	call := inOctave[workload]
	if _, err := exec.LookPath("octave-cli"); err != nil || call == "" {
		return math.NaN(), nil
	}
	output, err := exec.Command("octave-cli", "--quiet", "--eval", `pkg load queueing;
		D = @(classes) (1 + mod(3 * (1:classes)' + 7 * (1:10), 10)) / 10;
		runs = 0; tic; do `+call+`; runs++; until toc > 1; printf("%g", toc / runs)`).Output()
	if err != nil {
		return 0, fmt.Errorf("%s in Octave, which needs the package octave-queueing: %w", call, err)
	}
	return strconv.ParseFloat(strings.TrimSpace(string(output)), 64)
}

var workloadName = regexp.MustCompile(`(?m)^BenchmarkSolver/(\S+)`)

func (b bench) solvers() (model.Table, error) {
	table := newTable("Solvers", "Work", "Native ms", "Browser ms", "Browser / native", "Native MB", "Browser MB", "Octave / browser")
	p, err := b.build("./solvers/catalog")
	if err != nil {
		return table, err
	}
	listing, err := exec.Command(p.path, "-test.run=^$", "-test.bench=^BenchmarkSolver$", "-test.benchtime=1x", "-test.cpu=1").CombinedOutput()
	if err != nil {
		return table, fmt.Errorf("%w\n%s", err, listing)
	}
	logSum := 0.0
	for _, match := range workloadName.FindAllStringSubmatch(string(listing), -1) {
		native, inBrowser, fault := p.inTurns("^BenchmarkSolver$/^" + match[1] + "$")
		octave, octaveFault := octaveSeconds(match[1])
		if err := errors.Join(fault, octaveFault); err != nil {
			return table, err
		}
		ratio := inBrowser["ns/op"] / native["ns/op"]
		logSum += math.Log(ratio)
		addRow(&table, match[1], native["ns/op"]/1e6, inBrowser["ns/op"]/1e6, ratio, native["MB"], inBrowser["MB"], octave*1e9/inBrowser["ns/op"])
	}
	table.Note = "The geometric mean of browser / native is " + model.Format(math.Exp(logSum/float64(len(table.Rows)))) + "."
	if _, err := exec.LookPath("octave-cli"); err != nil {
		table.Note += " Octave was not found: install octave-queueing to compare with it."
	}
	return table, nil
}

// kernels runs the benchmarks that report a ratio of their own.
func (b bench) kernels() (model.Table, error) {
	table := newTable("Ratios", "Work", "Ratio")
	for _, k := range []struct {
		label, pkg, pattern string
		run                 func(program, string) (measurement, error)
	}{
		{"Multiply, n = 500, in the browser", "internal/linalg", "Product500", program.inBrowser},
		{"Solve, n = 500, in the browser", "internal/linalg", "Solve500", program.inBrowser},
		{"load-control against dense reduction", "models/loadcontrol", "AgainstDenseReduction", program.native},
		{"Priority levels against chain", "models/priority", "LevelsAgainstChain", program.native},
		{"Iterative, 50 classes against 5", "models/memory", "IterativeGrowth/classes-5-", program.native},
		{"Iterative, 4,000 terminals against 400", "models/memory", "IterativeGrowth/terminals-400", program.native},
	} {
		p, err := b.build("./solvers/" + k.pkg)
		if err != nil {
			return table, err
		}
		figures, err := k.run(p, k.pattern)
		if err != nil {
			return table, err
		}
		for _, unit := range slices.Sorted(maps.Keys(figures)) {
			if unit != "MB" && unit != "ns/op" {
				addRow(&table, k.label+": "+unit, figures[unit])
			}
		}
	}
	return table, nil
}

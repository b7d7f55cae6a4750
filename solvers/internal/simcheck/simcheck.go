// Package simcheck tests a model's simulator against known values.
package simcheck

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	runs, events = 20, 50_000
	// With 20 runs, a right value is this many standard errors out once in 12,000 times.
	mostErrors = 5
	// rarest is the least entry of a distribution that runs of this length can estimate.
	rarest = 0.002
)

// Agrees fails the test unless every simulated metric is within a few standard errors of want's, and jobs
// are shown only at nodes of the model's diagram. It returns the names of the simulated metrics.
func Agrees[M any](t *testing.T, d spec.Definition[M], m M, want model.Metrics) (names []string) {
	t.Helper()
	var outcomes []model.Metrics
	for run := range runs {
		outcomes = append(outcomes, replicate(t, d, m, run))
	}
	for name := range outcomes[0] {
		names = append(names, name)
		if _, known := want[name]; !known {
			t.Errorf("%s is simulated, but has no value to compare with", name)
		}
		for _, index := range indexes(want[name]) {
			compare(t, name, index, outcomes, want.At(name, index...))
		}
	}
	return names
}

func replicate[M any](t *testing.T, d spec.Definition[M], m M, run int) model.Metrics {
	t.Helper()
	e := sim.New(1, uint64(run))
	if run == 0 {
		nodes := d.Diagram(m, nil).Nodes
		e.Watch = func(_ *sim.Job, id string, _ sim.State) {
			if !slices.ContainsFunc(nodes, func(node model.Node) bool { return node.ID == id }) {
				t.Fatalf("a job is at %q, which the diagram lacks", id)
			}
		}
	}
	measure, err := d.Simulate(m, e)
	if err != nil {
		t.Fatal(err)
	}
	_, whole, err := e.Replicate(t.Context(), measure, events)
	if err != nil {
		t.Fatal(err)
	}
	return whole
}

func indexes(value any) (all [][]int) {
	switch value := value.(type) {
	case float64:
		return [][]int{nil}
	case []float64:
		for i := range value {
			all = append(all, []int{i})
		}
	case [][]float64:
		for i, row := range value {
			for j := range row {
				all = append(all, []int{i, j})
			}
		}
	}
	return all
}

func compare(t *testing.T, name string, index []int, outcomes []model.Metrics, want float64) {
	t.Helper()
	distribution := strings.HasSuffix(name, "_distribution")
	if distribution && want > 0 && want < rarest {
		return
	}
	values := make([]float64, len(outcomes))
	for run, outcome := range outcomes {
		// A distribution stops at the highest value that its run saw.
		if x := outcome.At(name, index...); !distribution || !math.IsNaN(x) {
			values[run] = x
		}
	}
	mean, sd := stat.MeanStdDev(values, nil)
	if noise := sd / math.Sqrt(runs); !(math.Abs(mean-want) <= mostErrors*noise+1e-9*want) {
		t.Errorf("%s%v = %v with a standard error of %.2g, want %v", name, index, mean, noise, want)
	}
}

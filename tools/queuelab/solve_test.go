package main

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// A lone job never waits: it takes 1 ms at the CPU and 3 ms at the device, so the CPU is busy a quarter of the time.
const loneJob = `model: priority-cyclic
title: One job
time_unit: ms
io_discipline: non-preemptive
jobs:
  - {name: editor, cpu: {mean: 0.5}, io: {mean: 3}, io_probability: 0.5}
`

type outcome struct {
	code     int
	out, err string
}

func queuelab(ctx context.Context, stdin string, args ...string) outcome {
	var out, err strings.Builder
	code := run(ctx, args, streams{in: strings.NewReader(stdin), out: &out, err: &err})
	return outcome{code, out.String(), err.String()}
}

func wantIn(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(strings.Join(strings.Fields(text), " "), part) {
			t.Errorf("want %q in:\n%s", part, text)
		}
	}
}

func writeModel(t *testing.T, name, text string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestSolveReadsEverySource(t *testing.T) {
	t.Chdir(t.TempDir())
	writeModel(t, "one.yaml", loneJob)
	writeModel(t, "odd#m=name", loneJob)
	file, err := modelfile.Parse([]byte(loneJob))
	if err != nil {
		t.Fatal(err)
	}
	for _, source := range []string{"one.yaml", "odd#m=name", "-", "index.html#m=" + file.Link()} {
		got := queuelab(t.Context(), loneJob, "solve", source, "--format", "json", "--method", "chain")
		var result model.Result
		if err := json.Unmarshal([]byte(got.out), &result); err != nil || got.code != 0 || got.err != "" {
			t.Fatalf("%s: %v, %+v", source, err, got)
		}
		right := math.Abs(result.Metrics.At("cpu_utilization")-0.25) < 1e-12
		if !right || result.Method != "chain" || !result.Exact || result.Report != nil {
			t.Errorf("%s: got %s", source, got.out)
		}
	}
}

func TestDocuments(t *testing.T) {
	table := queuelab(t.Context(), loneJob, "solve", "-")
	wantIn(t, table.out, "One job", "Method: levels (exact)", "25.00 %", "75.00 %", "editor", "4.000")
	markdown := queuelab(t.Context(), loneJob, "solve", "-", "--format", "markdown")
	wantIn(t, markdown.out, "# One job", "## ", "| 25.00 | % |", "| editor |")
}

func TestCSVHasFullPrecision(t *testing.T) {
	got := queuelab(t.Context(), strings.Replace(loneJob, "mean: 3", "mean: 2", 1), "solve", "-", "--format", "csv")
	records, err := csv.NewReader(strings.NewReader(got.out)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	values := map[string]float64{}
	for _, record := range records {
		values[record[0]+record[1]], _ = strconv.ParseFloat(record[3], 64)
	}
	for name, want := range map[string]float64{"cpu_utilization": 1.0 / 3, "cycle_time1": 3} {
		if math.Abs(values[name]-want) > 1e-12 {
			t.Errorf("want %s = %v in\n%s", name, want, got.out)
		}
	}
}

func TestCSVCountsDistributionsFromZero(t *testing.T) {
	description := model.Description{Metrics: []model.Metric{{Name: "absent"}, {Name: "queue_distribution"}}}
	got := formatCSV(description.Metrics, model.Result{Metrics: model.Metrics{"queue_distribution": [][]float64{{0.25, 0.75}}}})
	if want := "metric,i,j,value,unit\nqueue_distribution,1,0,0.25,\nqueue_distribution,1,1,0.75,\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFailures(t *testing.T) {
	t.Chdir(t.TempDir())
	writeModel(t, "bad.yaml", strings.Replace(loneJob, "0.5}", "-1}", 1))
	tooMany := loneJob + strings.Repeat("  - {cpu: {mean: 1}, io: {mean: 1}, io_probability: 0.5}\n", 40)
	for _, c := range []struct {
		args, stdin string
		code        int
		says        string
	}{
		{"solve bad.yaml", "", 2, "bad.yaml:6: jobs.1.cpu.mean: "},
		{"solve missing.yaml", "", 1, "missing.yaml"},
		{"solve .", "", 1, "queuelab: "},
		{"solve -", "", 2, "stdin: the file is empty"},
		{"solve -", strings.Repeat(" ", modelfile.MaxBytes+9), 2, "larger than"},
		{"solve - --method chain", tooMany, 2, "levels"},
		{"solve - --method chian", loneJob, 2, "chain"},
		{"solve index.html#m=!", "", 2, "link: the link is damaged"},
		{"solve - --format xml", loneJob, 2, "--format"},
		{"solve - --fast", loneJob, 2, "--fast"},
		{"solve", "", 2, "--help"},
		{"", "", 2, "--help"},
		{"serve --addr 8080", "", 2, "--addr"},
		{"serve", "", 1, "make install"},
	} {
		got := queuelab(t.Context(), c.stdin, strings.Fields(c.args)...)
		if got.code != c.code || got.out != "" || !strings.Contains(got.err, c.says) {
			t.Errorf("%s: got %+v, want exit %d and %q", c.args, got, c.code, c.says)
		}
	}
}

func TestNoAnswerExitsWithThree(t *testing.T) {
	for _, kind := range []model.ErrorKind{model.Unstable, model.NoAnswer} {
		if code := explain(io.Discard, source("-").refuse(model.Errorf(kind, "", "no"))); code != 3 {
			t.Errorf("%s: exit %d", kind, code)
		}
	}
}

func TestHelpAndVersion(t *testing.T) {
	for args, want := range map[string]string{"--help": "serve", "solve --help": "--format", "--version": "queuelab "} {
		got := queuelab(t.Context(), "", strings.Fields(args)...)
		if got.code != 0 || got.err != "" || !strings.Contains(got.out, want) {
			t.Errorf("%s: got %+v, want %q", args, got, want)
		}
	}
}

func TestInterruptedSolvePrintsNoResult(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got := queuelab(ctx, loneJob, "solve", "-"); got.code != 130 || got.out != "" {
		t.Errorf("got %+v", got)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestFailedWriteExitsWithOne(t *testing.T) {
	if code := run(t.Context(), []string{"solve", "-"}, streams{strings.NewReader(loneJob), fullDisk{}, io.Discard}); code != 1 {
		t.Errorf("exit %d", code)
	}
}

func TestControlCharactersNeverReachTheTerminal(t *testing.T) {
	const quoted = `"a\e[2J\u009bb"`
	named := strings.NewReplacer("One job", quoted, "editor", quoted).Replace(loneJob)
	for _, text := range []string{named, loneJob + quoted + ": 1\n"} {
		for _, format := range []string{"table", "markdown", "csv", "json"} {
			got := queuelab(t.Context(), text, "solve", "-", "--format", format)
			if all := got.out + got.err; all == "" || strings.ContainsAny(all, "\x1b\u009b") {
				t.Errorf("%s: got %q", format, all)
			}
		}
	}
	if got, _ := formatJSON("é\u009b"); got != `"é\u009b"`+"\n" {
		t.Errorf("got %q", got)
	}
}

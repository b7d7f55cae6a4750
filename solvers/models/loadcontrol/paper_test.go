package loadcontrol

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// The three heaviest periods are printed too low. These means are from an independent solution.
var exactMeans = map[int]float64{12: 18.68, 14: 37.14, 15: 63.28}

func TestTable1(t *testing.T) {
	for _, p := range periods {
		t.Run(fmt.Sprintf("period %d, M = %d", p.number, p.capacity), func(t *testing.T) {
			s := solve(t, p.model())
			testkit.Close(t, "utilization", s.Utilization, p.printed.percentBusy/100, 0.005)
			if exact, misprinted := exactMeans[p.number]; misprinted {
				testkit.Close(t, "mean", s.Batch.Mean, exact, 3e-4)
				return
			}
			testkit.Close(t, "mean", s.Batch.Mean, p.printed.batchMean, 0.02)
			testkit.Close(t, "deviation", s.Batch.StandardDeviation, p.printed.batchDeviation, 0.02)
			if p.number != 13 { // whose printed turnaround breaks Little's law
				testkit.Close(t, "turnaround", s.Batch.ResponseTime, p.printedResponseTime, 0.02)
			}
		})
	}
}

func TestSaturationFormula(t *testing.T) {
	m := newModel(10, 1e9, 0.15, 1, 0.8, paperBreakpoints...)
	testkit.Close(t, "corrected", solve(t, m).Saturation.BatchResponseTime, 6.931, 1e-4)
	testkit.Close(t, "as printed", systemOf(m).pollaczekKhinchine(4), 12.94, 3e-4)

	for _, breakpoints := range [][]float64{paperBreakpoints, {1, 10, inf, inf}, {10, 10}, {inf, inf}, {5, 1, 11}} {
		m.Breakpoints = breakpoints
		s := solve(t, m)
		testkit.Close(t, "turnaround under a flood", s.Batch.ResponseTime, s.Saturation.BatchResponseTime, 1e-7)
		testkit.Close(t, "limit under a flood", s.MaxBatchRate, s.Saturation.MaxBatchRate, 1e-7)
	}
	if s := solve(t, newModel(5, 0.2, 0.1, 1, 1, 0, 0)).Saturation; s.MaxBatchRate != 0 || !math.IsInf(s.BatchResponseTime, 1) {
		t.Errorf("absolute priority guarantees %+v", s)
	}
	if s := solve(t, newModel(5, 0.2, 0.1, 1, 1, 1, inf, 1)).Saturation; s != nil {
		t.Errorf("the formula does not hold, yet gives %+v", s)
	}
}

func TestReportKnowsThePeriods(t *testing.T) {
	firstTable := func(m Model) string {
		r, err := result(t.Context(), m, spec.Request{Report: true})
		if err != nil {
			t.Fatal(err)
		}
		table := r.Report.Tables[0]
		text := table.Title + table.Note
		for _, row := range table.Rows {
			for i, cell := range row {
				text += "|" + cell.Format(table.Columns[i], "")
			}
		}
		return text
	}
	inMinutes := newModel(10, 60*0.04544, 60*0.03528, 60*0.07779, 60*0.08594, 0, 2, 3, inf)
	for _, c := range []struct {
		m    Model
		want []string
	}{
		{inMinutes, []string{"period 15", "35% below", "63.28", "41.40", "13.80", "19.56"}},
		{periods[15].model(), []string{"period 13", "Little's law"}},
		{newModel(5, 0.04544, 0.03528, 0.07779, 0.08594, 1, 3, inf), []string{
			"a batch job|● terminal|● terminal|1 terminal job|○ batch|● terminal|2 or more terminal jobs|○ batch|○ batch",
		}},
	} {
		for _, want := range c.want {
			if got := firstTable(c.m); !strings.Contains(got, want) {
				t.Errorf("%q lacks %q", got, want)
			}
		}
	}
}

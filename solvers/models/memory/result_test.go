package memory

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func wantWarning(t *testing.T, m Model, s Solution, words string) {
	t.Helper()
	if all := strings.Join(warnings(m, s), "\n"); !strings.Contains(all, words) {
		t.Errorf("no warning says %q:\n%s", words, all)
	}
}

func twoClasses() Model { return system(class(10, 5, 3, 0.3, 0.2), class(6, 10, 2, 0.9, 0.5)) }

func TestRefusals(t *testing.T) {
	byTable := func(change func(*Model)) func(*Model) {
		return func(m *Model) {
			*m = tabled(func([]int, int) float64 { return 1 }, class(3, 1, 1), class(3, 1, 1))
			change(m)
		}
	}
	large := func(method Method, classes, terminals, slots int) func(*Model) {
		return func(m *Model) {
			*m = evenModel(1, classes, terminals, slots, 1)
			m.Method = method
		}
	}
	for _, c := range []struct {
		change      func(*Model)
		kind        model.ErrorKind
		path, words string
	}{
		{func(m *Model) { m.Classes[1].MemorySlots = 0 }, model.Invalid, "classes.2.memory_slots", "at least 1"},
		{func(m *Model) { m.Classes[1].Demands = nil }, model.Invalid, "classes.2.demands", "missing"},
		{func(m *Model) { m.Classes[1].Demands = []float64{1} }, model.Invalid, "classes.2.demands", "each station"},
		{func(m *Model) { m.Classes[1].Demands = []float64{0, 0} }, model.Invalid, "classes.2.demands", "all 0"},
		{func(m *Model) { m.Stations = nil }, model.Invalid, "stations", "stations or rates"},
		{func(m *Model) { m.Order = []int{2, 2} }, model.Invalid, "order", "each class once"},
		{func(m *Model) { m.Method = "mva" }, model.Invalid, "method", "manifold"},
		{func(m *Model) { m.Classes[0].Terminals = 1e9 }, model.PastLimit, "classes", "2,000,000"},
		{byTable(func(m *Model) { m.Rates = m.Rates[1:] }), model.Invalid, "rates", "in_memory [0, 1]"},
		{byTable(func(m *Model) { m.Rates[1] = m.Rates[0] }), model.Invalid, "rates.2.in_memory", "repeats"},
		{byTable(func(m *Model) { m.Rates[0].Throughputs[0] = 1 }), model.Invalid, "rates.1.throughputs.1", "must be 0"},
		{byTable(func(m *Model) { m.Rates[0].Throughputs[1] = 0 }), model.Invalid, "rates.1.throughputs.2", "above 0"},
		{byTable(func(m *Model) { m.Classes[0].Demands = []float64{1} }), model.Invalid, "classes.1.demands", "remove"},
		{large(Exact, 3, 199, 4), model.PastLimit, "method", "8,000,000 states, and takes at most 1,100,000; use the method manifold"},
		{large(Exact, 20, 1, 1), model.PastLimit, "method", "20,971,520 moves"},
		{large(Exact, 1000, 40, 4), model.PastLimit, "method", "use the method iterative"},
		{large(Manifold, 50, 40, 4), model.PastLimit, "method", "use the method iterative"},
	} {
		m := twoClasses()
		c.change(&m)
		_, err := plan(m)
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

func TestWarnings(t *testing.T) {
	m := twoClasses()
	if s := solved(t, m, Exact); !s.Exact || len(warnings(m, s)) > 0 {
		t.Errorf("an exact answer has the warnings %q", warnings(m, s))
	}
	wantWarning(t, m, solved(t, m, Manifold), "approximation")

	m.Classes[0].Terminals = 100
	wantWarning(t, m, solved(t, m, Iterative), "overloaded for class 1")

	m.Classes[1].Think = dist.Lognormal(10, 4)
	s := solved(t, m, Exact)
	if wantWarning(t, m, s, "taken as exponential"); s.Exact {
		t.Error("a fitted think time is called exact")
	}

	// Class 2 rounds to no jobs, so class 1 takes 1/1.01 of the CPU, and class 2 takes 1/10 beside it.
	m = system(class(1, 0.01, 1, 1), class(1, 8, 1, 1))
	s = solved(t, m, Iterative)
	wantWarning(t, m, s, "station 1 busy 109.0%")
	if all := s.metrics(); all["total_cpu_utilization"] != nil || all["utilization"] != nil || all["cpu_utilization"] == nil {
		t.Errorf("want only the utilizations above 1 left out, but got %v", all)
	}
}

func TestTheCPUIsFoundByName(t *testing.T) {
	m := system(class(1, 5, 1, 2, 3))
	m.Stations[1] = Station{Name: "CPU", Servers: 2}
	testkit.Close(t, "CPU utilization", solved(t, m, Exact).Classes[0].CPUUtilization, 3.0/10/2, 1e-14)
}

func reportedTable(t *testing.T, m Model, title string) model.Table {
	t.Helper()
	r, err := result(t.Context(), m, spec.Request{Report: true})
	if err != nil {
		t.Fatal(err)
	}
	i := slices.IndexFunc(r.Report.Tables, func(table model.Table) bool { return strings.Contains(table.Title, title) })
	if i < 0 {
		t.Fatalf("no table is titled %q", title)
	}
	return r.Report.Tables[i]
}

func TestTheReportComparesMethodsAndOrders(t *testing.T) {
	m := twoClasses()
	m.Method = Iterative
	methods, orders := reportedTable(t, m, "methods"), reportedTable(t, m, "each order")
	for n, method := range []Method{Exact, Manifold, Iterative} {
		testkit.Close(t, string(method), *methods.Rows[3+n][4].Number, solved(t, m, method).Classes[1].ResponseTime, 1e-14)
	}
	m.Order = []int{2, 1}
	testkit.Close(t, "order "+orders.Rows[1][0].Text, *orders.Rows[1][3].Number, solved(t, m, Manifold).Classes[0].ResponseTime, 1e-14)

	if note := reportedTable(t, evenModel(1, 3, 500, 4, 1), "methods").Note; !strings.Contains(note, "too large for exact") {
		t.Errorf("the note is %q", note)
	}
}

func TestEveryMethodCanBeCancelled(t *testing.T) {
	for _, method := range allMethods {
		m := evenModel(1, 4, 25, 9, 1)
		m.Method = method
		ctx, cancel := context.WithCancel(t.Context())
		_, err := Solve(model.WithProgress(ctx, func(p model.Progress) {
			if p.Stage != "Adding stations" {
				cancel()
			}
		}), m)
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("%s returned %v", method, err)
		}
	}
}

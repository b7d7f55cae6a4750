package network

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func reported(t *testing.T, m Model) model.Result {
	t.Helper()
	r, err := result(t.Context(), m, spec.Request{Report: true})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := json.Marshal([]any{r, diagram(m, r.Metrics)}); err != nil {
		t.Fatal(err)
	}
	return r
}

func closedClass(jobs int, demands ...float64) Class {
	return Class{Population: &jobs, Demands: demands}
}

func network(stations []Station, classes ...Class) Model {
	return Model{Stations: stations, Classes: classes}
}

func TestRoutingGivesTheVisits(t *testing.T) {
	stations, times := []Station{{Name: "cpu"}, {Name: "disk"}, {}, {Name: "unused"}}, []float64{1, 2, 3, 4}
	closed := [][]float64{{0.1, 0.6, 0.3, 0}, {1, 0, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 0}}
	open := [][]float64{{0, 0.5, 0.25, 0}, {1, 0, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 1}}
	for _, c := range []struct {
		class Class
		want  []float64
	}{
		{Class{Population: new(2), Routing: closed}, []float64{1, 0.6, 0.3, 0}},
		{Class{Population: new(2), Routing: closed, Reference: "disk"}, []float64{1 / 0.6, 1, 0.5, 0}},
		{Class{Population: new(2), Routing: closed, Reference: "3"}, []float64{1 / 0.3, 2, 1, 0}},
		{Class{Arrivals: dist.Poisson(0.1), Routing: open}, []float64{4, 2, 1, 0}},
		{Class{Arrivals: dist.Poisson(0.1), Routing: open, Entry: []float64{0.5, 0.5, 0, 0}}, []float64{4, 2.5, 1, 0}},
	} {
		c.class.ServiceTimes = times
		r := reported(t, network(stations, c.class))
		testkit.AllClose(t, "visits", r.Metrics["visits"].([][]float64)[0], c.want, 1e-14)
		testkit.Close(t, "utilization", r.Metrics.At("utilization", 1), r.Metrics.At("throughput", 0)*2*c.want[1], 1e-14)
	}
}

func TestMetricsOfAnInteractiveSystem(t *testing.T) {
	// Two users: G(1) = 3 and G(2) = 2 + 2 + 1.
	r := reported(t, network([]Station{{Discipline: Delay}, {}}, closedClass(2, 2, 1), closedClass(0, 0, 0)))
	for name, want := range map[string]float64{"total_throughput": 0.6, "overall_response_without_delay": 4.0 / 3, "bottleneck": 2, "bottleneck_utilization": 0.6} {
		testkit.Close(t, name, r.Metrics.At(name), want, 1e-14)
	}
	testkit.AllClose(t, "response", r.Metrics["response_time"].([]float64), []float64{10.0 / 3, 0}, 1e-14)
	testkit.AllClose(t, "distribution", r.Metrics["queue_distribution"].([][]float64)[1], []float64{0.4, 0.4, 0.2}, 1e-14)
	testkit.AllClose(t, "curve", r.Report.Charts[0].Series[0].Y[:2], []float64{1.0 / 3, 0.6}, 1e-14)
}

func TestMVAIsRightWithManyServers(t *testing.T) {
	m := network([]Station{{Servers: 8}, {}}, closedClass(60, 1, 0.05))
	m.Method = MVA
	r := reported(t, m)
	testkit.Close(t, "throughput", r.Metrics.At("throughput", 0), 8, 1e-12)
	if !r.Exact || r.Method != string(Convolution) || len(r.Warnings) != 1 {
		t.Errorf("got method %s, exact %t and warnings %q", r.Method, r.Exact, r.Warnings)
	}
}

func TestApproximationWarnsOfFallingSpeeds(t *testing.T) {
	m := network([]Station{{Discipline: Delay}, {Name: "database", Speeds: []float64{1, 2, 0.5}}}, closedClass(9, 10, 1))
	m.Method = Schweitzer
	if r := reported(t, m); r.Exact || !strings.Contains(strings.Join(r.Warnings, " "), "speed of “database” falls") {
		t.Errorf("got exact %t and warnings %q", r.Exact, r.Warnings)
	}
}

func TestEveryMethodReportsOnOddModels(t *testing.T) {
	pair := []Station{{Discipline: Delay}, {Servers: 3}}
	open := func(rate float64, demands ...float64) Class {
		return Class{Arrivals: dist.Poisson(rate), Demands: demands}
	}
	for _, m := range []Model{
		network(pair, closedClass(0, 1, 1)),
		network(pair, closedClass(5, 1, 0)),
		network(pair, open(1, 0, 0)),
		network(pair, open(1e9, 1e9, 2.999999999e-9)),
		network(pair, open(1, 1, 1), closedClass(1, 1e-9, 1e9)),
		network(make([]Station, 7), closedClass(3, 1, 2, 3, 4, 5, 6, 7)),
	} {
		for _, m.Method = range []Method{Exact, MVA, Convolution, Schweitzer, Linearizer} {
			r := reported(t, m)
			if x := r.Metrics.At("response_time", 0); math.IsNaN(x) || math.IsInf(x, 0) {
				t.Errorf("%+v: response time %g", m, x)
			}
			if !r.Exact && !strings.Contains(r.Warnings[0], "approximation") {
				t.Errorf("%+v: warnings %q", m, r.Warnings)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	pair, ones := []Station{{Name: "cpu"}, {Name: "disk", Discipline: FCFS}}, []float64{1, 1}
	routed := func(class Class, rows ...[]float64) Model {
		class.Name, class.ServiceTimes, class.Routing = "web", ones, rows
		return network(pair, class)
	}
	closed, open := Class{Population: new(1)}, Class{Arrivals: dist.Poisson(0.1)}
	visiting := func(times ...float64) Class { return Class{Population: new(1), ServiceTimes: times, Visits: ones} }
	big := closedClass(1000, 1, 1)
	for _, c := range []struct {
		m           Model
		kind        model.ErrorKind
		path, words string
	}{
		{network(pair, Class{Arrivals: dist.Poisson(0.1), Demands: []float64{1, 10}}), model.Unstable, "stations.2", "disk"},
		// In binary, this load of 1 comes to 1 - 7e-14.
		{network(pair[:1], Class{Arrivals: dist.Poisson(1), ServiceTimes: []float64{0.0006}, Routing: [][]float64{{0.9994}}}), model.Unstable, "stations.1", "cpu"},
		{network([]Station{{Speeds: []float64{9, 1}}}, Class{Arrivals: dist.Poisson(2), Demands: ones[:1]}), model.Unstable, "stations.1", "unstable"},
		{routed(closed, []float64{0, 1}, []float64{0.9, 0}), model.Invalid, "classes.1.routing.2", "loses jobs of “web” after “disk”"},
		{routed(closed, []float64{0, 1}, []float64{0, 1}), model.Invalid, "classes.1.routing.2", "from “disk” they never return to “cpu”"},
		{routed(open, []float64{0, 0.5}, []float64{0, 1}), model.Invalid, "classes.1.routing.2", "traps jobs of “web”: from “disk”"},
		{routed(open, []float64{0.6, 0.5}, []float64{0, 0}), model.Invalid, "classes.1.routing.1", "add up to 1.1"},
		{routed(Class{Population: new(1), Reference: "tape"}, []float64{0, 1}, []float64{1, 0}), model.Invalid, "classes.1.reference", "not a station"},
		{network(pair, visiting(1, 1), visiting(2, 2)), model.Invalid, "classes.2.service_times.2", "one mean service time"},
		{network([]Station{{Discipline: FCFS, Law: dist.Deterministic(1)}}, closedClass(1, 1)), model.Invalid, "stations.1.law", "simulate"},
		{network(pair, Class{Arrivals: dist.Renewal(dist.Erlang(9, 2)), Demands: ones}), model.Invalid, "classes.1.arrivals", "Poisson"},
		{network(pair, closedClass(1, 0, 0)), model.Invalid, "classes.1.demands", "no work"},
		{network(pair, closedClass(1, 1)), model.Invalid, "classes.1.demands", "2 stations"},
		{network(pair, Class{Population: new(1), Demands: ones, Visits: ones}), model.Invalid, "classes.1.visits", "service_times"},
		{network([]Station{{Servers: 2, Speeds: ones}}, closedClass(1, 1)), model.Invalid, "stations.1.speeds", "servers"},
		{network(pair, big, big, big, big), model.PastLimit, "method", "linearizer"},
	} {
		_, err := plan(c.m)
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

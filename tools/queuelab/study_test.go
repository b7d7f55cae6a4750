package main

import (
	"strings"
	"testing"
)

// In this M/M/1 queue the response time is 1/(μ − λ).
const oneServer = "model: queue\narrivals: {rate: 2}\nservice: {rate: 4}\n"

func TestStudies(t *testing.T) {
	for _, c := range []struct{ command, format, section, want string }{
		{"sweep", "csv", "{vary: [{path: arrivals.rate, values: [2, 3, 5]}], metrics: [response_time]}", "2,0.5 3,1 5,unstable"},
		{"goal", "table", "{path: arrivals.rate, find: largest, metric: response_time, at_most: 2}", "3.5"},
		{"compare", "table", "{scenarios: [{name: slow, model: {model: queue, arrivals: {rate: 2}, service: {rate: 3}}}]}", "Response time 1.000 time units 0.5000 time units -50.00"},
	} {
		wantIn(t, queuelab(t.Context(), oneServer+c.command+": "+c.section, c.command, "-", "--format", c.format).out, c.want)
	}
}

func TestASweepThatSolvesNothingNamesNoMethod(t *testing.T) {
	printed := queuelab(t.Context(), oneServer+"sweep: {vary: [{path: arrivals.rate, values: [5, 6]}]}", "sweep", "-", "--format", "table").out
	if wantIn(t, printed, "0 points solved"); strings.Contains(printed, "Method") {
		t.Errorf("got\n%s", printed)
	}
}

// With as many servers as places no job waits, so Erlang's B holds for any law: at a load of 2, B(4) = 2/21 and the servers are busy 19/42 of the time.
func TestAFittedQueueIsTriedWithOtherServers(t *testing.T) {
	printed := queuelab(t.Context(), "model: queue\narrivals: {rate: 2}\nservice: {dist: lognormal, mean: 1, scv: 2}\nservers: 2\ncapacity: 4", "solve", "-").out
	wantIn(t, printed, "(approximate)", "2 (now)", "4 45.24 0 9.524")
	if _, table, _ := strings.Cut(printed, "With more or fewer servers"); !strings.Contains(table, "\n3 ") {
		t.Errorf("there is no row for three servers, which needs a fit too:\n%s", table)
	}
}

package jmva

import (
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func TestWritingWarnsOfWhatIsLost(t *testing.T) {
	data, warnings, err := Write(yaml(t, `
model: network
title: "Tom & <Jerry> ]]>"
time_unit: ms
method: linearizer
stations:
  - {name: cpu, servers: 2, law: {dist: deterministic, mean: 1}}
  - {name: cpu, discipline: fcfs, speeds: [2, 4]}
classes:
  - {population: 3, service_times: [1 s, 8], routing: [[0.5, 0.5], [1, 0]]}
sweep: {vary: [{path: stations.1.servers, values: [1, 2]}]}`))
	if err != nil {
		t.Fatal(err)
	}
	for _, words := range []string{"in ms", "routing", `"cpu 2"`, "disciplines", "law of “cpu”", "servers of “cpu”", "sweep"} {
		if !strings.Contains(strings.Join(warnings, "\n"), words) {
			t.Errorf("no warning says %q: %q", words, warnings)
		}
	}
	if !strings.Contains(string(data), ">1000;500;500</servicetimes>") {
		t.Errorf("the times are not listed for each population:\n%s", data)
	}
	wantTree(t, read(t, string(data)), `
model: network
notes: "Tom & <Jerry> ]]>"
method: linearizer
stations: [{name: cpu, speeds: [1, 2]}, {name: cpu 2, speeds: [1, 2]}]
classes: [{name: class 1, population: 3, service_times: [1000, 4], visits: [1, 0.5]}]`)
}

func TestAnUnstableOpenModelKeepsItsServers(t *testing.T) {
	const text = "{model: network, stations: [{name: s, servers: 3}], classes: [{name: c, arrivals: {rate: 9}, demands: [1]}]}"
	data, warnings, err := Write(yaml(t, text).With("$schema", modelfile.Scalar("schema.json")))
	if err != nil || warnings != nil {
		t.Fatal(warnings, err)
	}
	wantTree(t, read(t, string(data)), text)
}

func TestWritingRefuses(t *testing.T) {
	for _, c := range []struct {
		text        string
		kind        model.ErrorKind
		path, words string
	}{
		{"model: cyclic", model.Invalid, "model", "only a network"},
		{"{model: network, stations: [{name: s}], classes: [{arrivals: {dist: deterministic, mean: 2}, demands: [1]}]}", model.Invalid, "classes.1.arrivals", "Poisson"},
		{"{model: network, stations: [{servers: 2}], classes: [{population: 1e7, demands: [1]}]}", model.PastLimit, "", "4 MB"},
	} {
		_, _, err := Write(yaml(t, c.text))
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

package form

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

var fields = []model.Field{
	{Key: "service", Kind: model.DurationField, Label: "Service"},
	{Key: "servers", Kind: model.IntegerField, Label: "Servers", Optional: true, Range: model.AtLeast(1)},
	{Key: "rates", Kind: model.MatrixField, Label: "Rates"},
	{Key: "jobs", Kind: model.ListField, Item: "job", Starter: "{cpu: {mean: 1}, p: 0.5}", Fields: []model.Field{
		{Key: "cpu", Kind: model.DurationField, Label: "CPU time"},
		{Key: "p", Kind: model.NumberField, Label: "Chance", Unit: model.Probability, Range: model.Above(0).UpTo(1)},
	}},
}

func find(t *testing.T, path string) Place {
	t.Helper()
	tree, err := modelfile.Parse([]byte("service: {dist: erlang, rate: 4, phases: 3}\nservers: 2\nrates: [[1]]\njobs: [{name: a, cpu: {mean: 2 ms}, p: 0.9}]"))
	if err != nil {
		t.Fatal(err)
	}
	place, found := Root(fields, tree).Find(path)
	if !found {
		t.Fatalf("no place %s", path)
	}
	return place
}

func TestEdits(t *testing.T) {
	const gamma, uniform = 5, 7
	for _, c := range []struct {
		tree       *modelfile.Node
		path, want string
	}{
		{find(t, "servers").Set(" "), "servers", "absent"},
		{find(t, "jobs.1.p").Set(""), "jobs.1.p", "null"},
		{find(t, "service").SetLaw(0), "service", `{"rate":4}`},
		{find(t, "service").SetLaw(gamma), "service", `{"dist":"gamma","rate":4,"scv":2}`},
		{find(t, "service").SetLaw(uniform), "service", `{"dist":"uniform","min":0,"max":2}`},
		{find(t, "service.rate").Invert(), "service", `{"dist":"erlang","mean":4,"phases":3}`},
		{find(t, "rates").Resize(2), "rates", `[[1,0],[0,0]]`},
		{find(t, "jobs").Append(), "jobs.2", `{"cpu":{"mean":"2 ms"},"p":0.9}`},
		{find(t, "jobs").Remove(0), "jobs", `[]`},

		{find(t, "jobs.1.p").Paste("0,1\r\n0,2\r\n").Tree, "jobs", `[{"name":"a","cpu":{"mean":"2 ms"},"p":"0,1"},{"cpu":{"mean":1},"p":"0,2"}]`},
		{find(t, "jobs.1.name").Paste("x\t3\t0.3").Tree, "jobs", `[{"name":"x","cpu":{"mean":3},"p":0.3}]`},
		{find(t, "jobs.1.name").Paste("My jobs\n\nChance,CPU rate (1/s)\n0.3,7").Tree, "jobs", `[{"name":"a","cpu":{"rate":"7 /s"},"p":0.3}]`},
		{find(t, "rates.1.1").Paste("[0 1; 2 3]").Tree, "rates", `[[0,1],[2,3]]`},
		{find(t, "rates.1.1").Paste("\tup\tdown\nup\t0\t1\ndown\t2\t3").Tree, "rates", `[[0,1],[2,3]]`},
		{find(t, "service.rate").Paste("Time (ms)\n1\n2").Tree, "service", `{"dist":"discrete","values":["1 ms","2 ms"]}`},
	} {
		got := "absent"
		if node := c.tree.At(c.path); node != nil {
			got = string(node.JSON())
		}
		if got != c.want {
			t.Errorf("%s = %s, want %s", c.path, got, c.want)
		}
	}
}

func TestANewRoutingLetsArrivalsLeave(t *testing.T) {
	described := []model.Field{
		{Key: "stops", Kind: model.NamesField},
		{Key: "source", Kind: model.ArrivalsField, Optional: true},
		{Key: "moves", Kind: model.MatrixField, Over: "stops", Optional: true},
	}
	for file, want := range map[string]string{"stops: [a, b]": "[[0,1],[1,0]]", "stops: [a, b]\nsource: {rate: 1}": "[[0,1],[0,0]]"} {
		tree, err := modelfile.Parse([]byte(file))
		if err != nil {
			t.Fatal(err)
		}
		place, _ := Root(described, tree).Find("moves")
		if got := string(place.Start().At("moves").JSON()); got != want {
			t.Errorf("%q starts with %s, want %s", file, got, want)
		}
	}
}

func TestOneValueIsLeftToTheBrowser(t *testing.T) {
	if tree := find(t, "jobs.1.name").Paste("disk 1, fast\n").Tree; tree != nil {
		t.Errorf("got %s", tree.JSON())
	}
}

func TestNames(t *testing.T) {
	if got := find(t, "jobs.1.cpu.mean").Name(); got != "Job 1, CPU time, mean" {
		t.Errorf("got %q", got)
	}
}

func TestSlidersStayInRange(t *testing.T) {
	for _, want := range []Slider{
		{Path: "jobs.1.p", Min: 0.01, Max: 1, Step: 0.01},
		{Path: "servers", Min: 1, Max: 10, Step: 1},
		{Path: "jobs.1.cpu.mean", Min: 0.1, Max: 10, Step: 0.1, Unit: " ms"},
	} {
		if got, ok := find(t, want.Path).Slider(); !ok || got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

package form

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

func queueTree(t *testing.T, service string) *modelfile.Node {
	t.Helper()
	tree, err := modelfile.Parse([]byte("model: queue\ntime_unit: min\narrivals: {rate: 30/h}\nservice: " + service + "\ncapacity: 9\n"))
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func TestKendallNamesAreReadBack(t *testing.T) {
	for typed, want := range map[string]string{
		"M/M/3/10": "M/M/3/10", "m / d / inf": "M/D/∞", "GI/E_3/2": "G/E3/2", "MAP/PH/4": "MAP/PH/4", "M/M/2//20": "M/M/2/∞/20",
		"H2/M/5/5/20": "H2/M/5/5/20", "M/M/50+M": "M/M/50+M", "M/G/1/PS": "M/G/1-PS", "M/M/1/∞/∞/FCFS": "M/M/1",
	} {
		tree, err := WithKendall(queueTree(t, "{mean: 5}"), typed)
		if err != nil || Kendall(tree) != want || tree.At("arrivals.rate").Value() != "30/h" {
			t.Errorf("%q gives %v, %v", typed, tree.YAML(), err)
		}
	}
}

func TestKendallKeepsTheMean(t *testing.T) {
	for service, want := range map[string]string{
		"{mean: 90 s}": "90 s", "{dist: uniform, min: 60 s, max: 4}": "2.5", "{dist: discrete, values: [30 s, 1, 3]}": "1.5",
		"{dist: hyperexponential, probabilities: [75%, 0.25], rates: [1, 0.2]}": "2",
	} {
		if tree, err := WithKendall(queueTree(t, service), "M/D/1"); err != nil || tree.At("service.mean").Value() != want {
			t.Errorf("%s gives %v, %v", service, tree.At("service.mean").Value(), err)
		}
	}
	if tree, _ := WithKendall(queueTree(t, "{dist: lognormal, mean: 1, scv: 7}"), "M/G/2"); tree.At("service.scv").Value() != "7" {
		t.Error("a law that had its letter was rewritten")
	}
}

func TestUnusableKendallNamesGetAHint(t *testing.T) {
	for _, name := range []string{"", "M", "M/M", "M/M/", "M/M/3/", "M/M/3/1", "M/M/0", "M/M/c", "X/M/1", "M/MAP/1", "M/E/1", "M/H3/1", "M/M/1+"} {
		if tree, err := WithKendall(queueTree(t, "{mean: 5}"), name); tree != nil || err == nil {
			t.Errorf("%q was taken", name)
		}
	}
	if _, err := WithKendall(queueTree(t, "{dist: phase-type, alpha: [1], T: [[-2]]}"), "M/M/1"); err == nil {
		t.Error("a mean was made up")
	}
}

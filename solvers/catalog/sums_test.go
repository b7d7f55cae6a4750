package catalog_test

import (
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func TestProbabilitiesTypedShortAreRescaledInEveryModel(t *testing.T) {
	const stations = "model: network\nstations: [{}, {}, {}]\nclasses: [{service_times: [1, 2, 3], "
	for _, c := range []struct {
		text, metric string
		want         float64
	}{
		// Cobham: the residual work 0.5 over 1 - 1/6.
		{"model: queue\narrivals: {rate: 0.5}\nservice: {mean: 1}\ndiscipline: priority\nclasses: [{share: 0.333}, {share: 0.333}, {share: 0.333}]", "waiting_time_by_class", 0.6},
		// A lone job needs 1 + 2/3 + 3/3.
		{stations + "population: 1, routing: [[0.333, 0.333, 0.333], [1, 0, 0], [1, 0, 0]]}]", "response_time", 8.0 / 3},
		// Three M/M/1 queues with demands of 1, 1 and 1.5.
		{stations + "arrivals: {rate: 0.5}, routing: [[0, 0.501, 0.501], [0, 0, 0], [0, 0, 0]]}]", "response_time", 2 + 2 + 6},
	} {
		file, _ := modelfile.Parse([]byte(c.text))
		problem, err := catalog.Open(file)
		if err != nil {
			t.Fatal(err)
		}
		result, err := problem.Solve(t.Context())
		if err != nil || len(result.Warnings) != 1 || !strings.Contains(result.Warnings[0], "rescaled") {
			t.Errorf("%s: %v, %v", c.text, result.Warnings, err)
		}
		testkit.Close(t, c.text, result.Metrics.At(c.metric, 0), c.want, 1e-12)
	}
}

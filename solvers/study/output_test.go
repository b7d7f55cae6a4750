package study_test

import (
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/study"
)

func TestEntriesAreNamedForWhatTheyMean(t *testing.T) {
	const unnamed = "model: markov\ngenerator: [[-1, 1], [2, -2]]\n"
	for _, c := range []struct{ file, path, want string }{
		{balanced, "cpu_queue_distribution.1", "Share of the time, 0 jobs"},
		{balanced, "cpu_queue_distribution.2", "Share of the time, 1 job"},
		{balanced, "transient_mean.2", "entry 2"},
		{openServer, "queue_distribution.1.3", "Probability, cpu, 2 jobs"},
		{openServer, "visits.1.1", "Visits of web at cpu"},
		{unnamed, "first_passage_time.1.2", "from state 1 to state 2"},
		{"model: markov\ntransitions: [{from: up, to: down, rate: 1}]", "stationary_distribution.2", "Long-run probability, down"},
		{unnamed, "stationary_distribution.1", "Long-run probability, state 1"},
	} {
		s := subject(t, c.file)
		if output, known := study.OutputAt(s.Model, s.File, c.path); !known || !strings.HasSuffix(output.Label, c.want) {
			t.Errorf("%s is labelled %q, want %q", c.path, output.Label, c.want)
		}
	}
}

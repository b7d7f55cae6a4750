//go:build browser

package browsertest

import "testing"

func TestAChainOfNamedTransitionsIsDrawnAndEdited(t *testing.T) {
	p := openModel(t, "model: markov\ntransitions: [{from: up, to: down, rate: 1}, {from: down, to: up, rate: 3}]\n")
	p.wantMetric("target_probability", 0.25)
	p.wantText(`.diagram [data-node="0"]`, "0.750")
	p.fill(field("transitions.1.rate"), "2")
	p.wantMetric("target_time", 0.5)
	p.wantText(`.diagram [data-node="1"]`, "0.400")
	p.fill(field("transitions.2.to"), "scrapped")
	p.wantMetric("absorption_time", 1.0/2+1.0/3)
	p.wantText("#output", "reducible")
}

func TestAWrongRowOfAGeneratorIsNamed(t *testing.T) {
	p := openModel(t, "model: markov\nstates: [up, down]\ngenerator: [[-1, 1], [3, -2]]\n")
	p.wantText("body", "the row of state down")
}

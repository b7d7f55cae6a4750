package chain

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/model"
)

// diagram draws the chain, or the first states of a large one.
func diagram(m Model, metrics model.Metrics) model.Diagram {
	c, err := build(m)
	if err != nil {
		return model.Diagram{}
	}
	shown := min(len(c.names), statemap.MostStates)
	var arrows []statemap.Arrow
	var spoken []string
	for from, moves := range c.moves[:shown] {
		for _, move := range moves {
			if move.To < shown {
				arrows = append(arrows, statemap.Arrow{From: from, To: move.To, Label: weightLabel(move.Weight)})
				spoken = append(spoken, fmt.Sprintf(" %s to %s: %s.", c.names[from], c.names[move.To], weightLabel(move.Weight)))
			}
		}
	}
	probabilities, _ := metrics["stationary_distribution"].([]float64)
	if len(probabilities) != len(c.names) {
		probabilities = nil
	}
	time, weights := "continuous", "rates"
	if c.discrete {
		time, weights = "discrete", "probabilities"
	}
	d := statemap.Draw(c.names[:shown], arrows, probabilities)
	d.Caption = fmt.Sprintf("A chain of %s in %s time. Arrows carry %s.%s", prose.Count(len(c.names), "state"), time, weights, strings.Join(spoken, ""))
	if shown < len(c.names) {
		d.Note = fmt.Sprintf("The first %d of %s", shown, prose.Count(len(c.names), "state"))
	}
	return d
}

// weightLabel has three digits, or as many more as keep a weight from passing for 1.
func weightLabel(weight float64) string {
	digits := 3
	for digits < 7 && weight != 1 && strconv.FormatFloat(weight, 'g', digits, 64) == "1" {
		digits++
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(weight, 'g', digits, 64), 64)
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-").Replace(strconv.FormatFloat(rounded, 'g', -1, 64))
}

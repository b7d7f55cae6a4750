package race_test

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/race"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestAnySubsetInAnyOrderMatchesPartialFractions(t *testing.T) {
	random := testkit.NewRandom(1)
	for range 10 {
		rates := make([]float64, 8)
		for i := range rates {
			rates[i] = random.Scale(1e4)
		}
		for _, known := range testkit.KnownLaws(1) {
			field := race.NewField(rates)
			service := race.NewService(law.Of(known.Law), field)
			phases := service.Start
			var got, ran []float64
			var transforms []testkit.Exact
			for _, rate := range rates {
				var turn *race.Turn
				turn, field = field.Take(rate)
				step := service.Step(turn)
				after := make([]float64, step.Phases())
				if random.IntN(3) == 0 {
					step.Pass(after, phases)
				} else {
					got, ran = append(got, step.Run(after, phases)), append(ran, rate)
					transforms = append(transforms, known.Transform(testkit.NewExact(rate)))
				}
				phases = after
			}
			got = append(got, linalg.Sum(phases))
			testkit.AllClose(t, known.Name(), got, testkit.Floats(testkit.ExactCounts(ran, transforms)), 1e-11)
		}
	}
}

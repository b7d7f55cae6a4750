package absorption

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/inversion"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/model"
)

// Follow returns P(T ≤ t) at a few times, at the cost of [markov.Transient] up to the last of them.
func (t *Time) Follow(ctx context.Context, times []float64, seconds float64) ([]float64, error) {
	cdf := make([]float64, len(times))
	course := markov.Course{Start: t.start, Times: times, Seconds: seconds}
	if err := markov.Transient(ctx, t.closed(), course, func(i int, p []float64) { cdf[i] = p[t.chain.States] }); err != nil {
		return nil, err
	}
	return cdf, nil
}

// InvertSeconds estimates the cost of [Time.Invert] from that of [FactorSeconds].
func InvertSeconds(factorSeconds float64, terms int) float64 {
	return factorSeconds * float64(terms+inversion.ExtraTerms)
}

// Invert returns P(T ≤ at) from the transform, to about nine decimals, at a cost that does not grow with stiffness.
// The terms must resolve the ripples of the distribution near that time. It returns [markov.ErrOverBudget] if they seem not to.
func (t *Time) Invert(ctx context.Context, at float64, terms int) (float64, error) {
	const resolution, fewer = 1e-9, 3
	if at == 0 {
		return t.start[t.chain.States], nil
	}
	var err error
	known, share := map[complex128]complex128{}, 1/float64(terms+inversion.ExtraTerms)
	cumulative := func(s complex128) complex128 {
		if _, found := known[s]; !found && err == nil {
			done := float64(len(known)) * share
			known[s], err = transform(model.Portion(ctx, done, done+share), t, s, asComplex)
		}
		return known[s] / s
	}
	chance, rougher := inversion.Euler(cumulative, at, terms), inversion.Euler(cumulative, at, terms-fewer)
	switch {
	case err != nil:
		return 0, err
	case !(math.Abs(chance-rougher) < resolution && chance > -resolution && chance < 1+resolution):
		return 0, markov.ErrOverBudget
	default:
		return max(0, min(1, chance)), nil // only the method's own error has put it outside
	}
}

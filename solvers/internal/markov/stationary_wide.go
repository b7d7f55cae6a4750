package markov

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/wide"
	"github.com/queuelab/queuelab/solvers/model"
)

// The most moves, stored numbers and estimated seconds of a second solve in wide numbers.
const maxWideMoves, maxWideEntries, maxWideSeconds = 5_000_000, 25e6, 30

// Shares returns a closed class's stationary distribution, from the stays in its other states between two visits to its first.
func (o Order) Shares(ctx context.Context, states []int) (map[int]wide.Number, error) {
	away, err := o.Factor(ctx, states[1:])
	if err != nil {
		return nil, err
	}
	leaving := map[int]float64{}
	for _, move := range o.graph[states[0]] {
		leaving[move.To] += move.Weight
	}
	total := wide.One
	shares := map[int]wide.Number{states[0]: total}
	for i, stay := range away.Stays(func(state int) float64 { return leaving[state] }) {
		shares[away.States[i]], total = stay, total.Plus(stay)
	}
	for state, share := range shares {
		shares[state] = share.Div(total)
	}
	return shares, nil
}

// stationaryWide solves a chain whose likely states are joined only by chances that underflow.
func stationaryWide(ctx context.Context, chain Chain) ([]float64, error) {
	apart := model.Errorf(model.NoAnswer, "",
		"the steady state did not converge: the system can settle in several ways, and passes between them too rarely to weigh them; "+
			"try a smaller model, or rates that are closer together")
	g, moves := make(Graph, chain.States), 0
	for from := range g {
		g[from] = slices.DeleteFunc(chain.Moves(nil, from), func(move Move) bool { return move.Weight == 0 })
		if moves += len(g[from]); moves > maxWideMoves {
			return nil, apart
		}
	}
	closed := slices.DeleteFunc(g.Partition().Classes, func(class Class) bool { return !class.Closed })
	order := g.Order()
	if len(closed) > 1 || order.Entries > maxWideEntries || order.Seconds(1) > maxWideSeconds {
		return nil, apart
	}
	shares, err := order.Shares(ctx, closed[0].States)
	if err != nil {
		return nil, err
	}
	p := make([]float64, chain.States)
	for state, share := range shares {
		p[state] = share.Float()
	}
	return p, nil
}

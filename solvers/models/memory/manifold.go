package memory

import (
	"context"

	"github.com/queuelab/queuelab/solvers/model"
)

// manifold is the equivalence and decomposition of section 2. Each class is solved
// alone for every fixed state of the classes before it, at rates that are averaged
// over the classes after it.
//
// It walks down the classes, and averages the inner rates afresh at each depth.
// So no conditional distribution is kept, and the storage is linear.
type manifold struct {
	table  rateTable
	depths []depth
	answer []occupancy
	// inMemory is the state of memory that is being visited, and rates are its rates.
	inMemory []int
	rates    []float64
	// done and work count single-class solves of the innermost class.
	done, work, checked float64
}

// depth is the working space of one class.
type depth struct {
	*single
	class int
	// outer[m] has the rates of the classes down to this one, by depth, with m jobs of this class in memory.
	outer [][]float64
}

// solveManifold takes the classes in the given order, outermost first.
func solveManifold(ctx context.Context, sources []source, table rateTable, order []int) ([]occupancy, error) {
	f := manifold{table: table, answer: newOccupancies(sources), work: float64(len(order))}
	f.inMemory, f.rates = make([]int, len(order)), make([]float64, len(order))
	for d, class := range order {
		outer := make([][]float64, sources[class].slots+1)
		rows := make([]float64, len(outer)*(d+1))
		for m := range outer {
			outer[m] = rows[m*(d+1):][:d+1]
		}
		f.depths = append(f.depths, depth{newSingle(sources[class]), class, outer})
		f.answer[class].workings = workings{last: f.depths[d].single, outer: outer}
		if d < len(order)-1 {
			f.work *= float64(len(outer))
		}
	}
	return f.answer, f.descend(ctx, 0, 1)
}

// descend adds the classes from depth d on to the answer, given the chance of the outer classes' state.
func (f *manifold) descend(ctx context.Context, d int, chance float64) error {
	if err := f.solveAt(ctx, d); err != nil {
		return err
	}
	at := &f.depths[d]
	at.addTo(&f.answer[at.class], chance)
	if d == len(f.depths)-1 {
		return nil
	}
	for m, given := range at.chances {
		f.inMemory[at.class] = m
		if err := f.descend(ctx, d+1, chance*given); err != nil {
			return err
		}
	}
	return nil
}

// solveAt solves the class at depth d for the present state of the outer classes.
func (f *manifold) solveAt(ctx context.Context, d int) error {
	at, innermost := &f.depths[d], d == len(f.depths)-1
	for m, rates := range at.outer {
		f.inMemory[at.class] = m
		if innermost {
			f.table(f.inMemory, f.rates)
			for outer := range rates {
				rates[outer] = f.rates[f.depths[outer].class]
			}
		} else {
			if err := f.solveAt(ctx, d+1); err != nil {
				return err
			}
			f.depths[d+1].average(rates)
		}
		at.rates[m] = rates[d]
	}
	at.solve()
	if !innermost {
		return nil
	}
	const terminalsPerCheck = 10_000
	if f.done++; (f.done-f.checked)*float64(at.terminals) < terminalsPerCheck {
		return nil
	}
	f.checked = f.done
	return model.Advance(ctx, f.done/f.work, "Solving each class for every state of the others")
}

// average sets the outer classes' rates to their means over this class: the paper's w and u.
func (at *depth) average(rates []float64) {
	clear(rates)
	for m, chance := range at.chances {
		for outer, rate := range at.outer[m][:len(rates)] {
			rates[outer] += chance * rate
		}
	}
}

package markov

import "slices"

// front is a dense matrix of the moves out of the states that are left of a block.
// Its first rows and columns are the inner states, which the block eliminates.
type front struct {
	rows, columns []int32
	inner         int
	weights       []float64
}

func (f *front) row(i int) []float64 { return f.weights[i*len(f.columns) : (i+1)*len(f.columns)] }

// swap exchanges two of the states that have rows.
func (f *front) swap(a, b int) {
	f.rows[a], f.rows[b] = f.rows[b], f.rows[a]
	f.columns[a], f.columns[b] = f.columns[b], f.columns[a]
	first, second := f.row(a), f.row(b)
	for j := range first {
		first[j], second[j] = second[j], first[j]
	}
	for i := range f.rows {
		row := f.row(i)
		row[a], row[b] = row[b], row[a]
	}
}

// assembleLeaf fills f with the moves of the smallest block that starts at state first.
func (s *solver) assembleLeaf(f *front, first int) {
	s.targets = s.targets[:0]
	for state := first; state < min(first+len(s.leaf), s.chain.States); state++ {
		s.targets = append(s.targets, int32(state))
		s.leaf[state-first] = s.chain.Moves(s.leaf[state-first][:0], state)
	}
	s.setRows(f, leafLevel, s.targets)
	for _, state := range f.rows {
		for _, move := range s.leaf[int(state)-first] {
			s.addColumn(f, int32(move.To))
		}
	}
	f.zero()
	for i, state := range f.rows {
		row := f.row(i)
		for _, move := range s.leaf[int(state)-first] {
			row[s.places[move.To]-1] += move.Weight
		}
	}
	s.forgetColumns(f)
}

// merge fills f with what is left of the two halves of its block.
func (s *solver) merge(f *front, level int, lower, upper *front) {
	s.targets = append(append(s.targets[:0], lower.rows[lower.inner:]...), upper.rows[upper.inner:]...)
	s.setRows(f, level, s.targets)
	for _, half := range [...]*front{lower, upper} {
		for _, state := range half.columns[half.inner:] {
			s.addColumn(f, state)
		}
	}
	f.zero()
	s.copyHalf(f, lower)
	s.copyHalf(f, upper)
	s.forgetColumns(f)
}

func (s *solver) copyHalf(f, half *front) {
	s.targets = s.targets[:0]
	for _, state := range half.columns[half.inner:] {
		s.targets = append(s.targets, s.places[state]-1)
	}
	for i := half.inner; i < len(half.rows); i++ {
		from, to := half.row(i)[half.inner:], f.row(int(s.places[half.rows[i]]-1))
		for j, column := range s.targets {
			to[column] = from[j]
		}
	}
}

// setRows makes the states f's rows and its first columns, with the inner ones first.
func (s *solver) setRows(f *front, level int, states []int32) {
	f.columns = f.columns[:0]
	for _, state := range states {
		if int(s.levels[state]) <= level {
			s.addColumn(f, state)
		}
	}
	f.inner = len(f.columns)
	for _, state := range states {
		s.addColumn(f, state)
	}
	f.rows = append(f.rows[:0], f.columns...)
}

func (s *solver) addColumn(f *front, state int32) {
	if s.places[state] == 0 {
		f.columns = append(f.columns, state)
		s.places[state] = int32(len(f.columns))
	}
}

func (s *solver) forgetColumns(f *front) {
	for _, state := range f.columns {
		s.places[state] = 0
	}
}

func (f *front) zero() {
	size := len(f.rows) * len(f.columns)
	f.weights = slices.Grow(f.weights[:0], size)[:size]
	clear(f.weights)
}

package memory

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// rateTable knows v_i(m_1, ..., m_c) for every state of memory. It sets each
// class's rate, which is 0 for a class with no job in memory.
type rateTable func(inMemory []int, rates []float64)

func (rateTable) begin(context.Context, []int, []int) error { return nil }

func (table rateTable) along(_ context.Context, class int, held []int, rates []float64) error {
	inMemory, all := slices.Clone(held), make([]float64, len(held))
	for m := range rates {
		inMemory[class] = m
		table(inMemory, all)
		rates[m] = all[class]
	}
	return nil
}

// stateNumber counts the first class fastest. It is -1 if some class has more jobs than slots.
func stateNumber(inMemory []int, sources []source) int {
	state := 0
	for i, m := range slices.Backward(inMemory) {
		if m > sources[i].slots {
			return -1
		}
		state = state*(sources[i].slots+1) + m
	}
	return state
}

func describeState(state int, sources []source) string {
	counts := make([]string, len(sources))
	for i, s := range sources {
		counts[i], state = strconv.Itoa(state%(s.slots+1)), state/(s.slots+1)
	}
	return strings.Join(counts, ", ")
}

// memoryStates counts the states of memory. It is a float because the count may overflow an int.
func memoryStates(sources []source) float64 {
	states := 1.0
	for _, s := range sources {
		states *= float64(s.slots + 1)
	}
	return states
}

// givenTable arranges the user's rates. Rows past the memory slots are not needed, so one table serves a sweep of them.
func (m Model) givenTable() (rateTable, error) {
	sources := m.sources()
	needed := memoryStates(sources) - 1
	if needed > maxRateRows {
		return nil, model.Errorf(model.PastLimit, "rates", "would need %s rows, and the most is %s; give stations and demands in its place",
			model.FormatCount(needed), model.FormatCount(maxRateRows))
	}
	rows := make([][]float64, int(needed)+1)
	rows[0] = make([]float64, len(sources))
	for r, row := range m.Rates {
		if err := m.checkRow(row); err != nil {
			return nil, model.Within(model.Path("rates", r+1), err)
		}
		state := stateNumber(row.InMemory, sources)
		if state <= 0 {
			continue
		}
		if rows[state] != nil {
			return nil, model.Errorf(model.Invalid, model.Path("rates", r+1, "in_memory"), "repeats an earlier row; remove one of the two")
		}
		rows[state] = row.Throughputs
	}
	for state, row := range rows {
		if row == nil {
			return nil, model.Errorf(model.Invalid, "rates", "has no row with in_memory [%s]; give one for each of the %s states of memory that are not empty",
				describeState(state, sources), model.FormatCount(needed))
		}
	}
	return func(inMemory []int, rates []float64) { copy(rates, rows[stateNumber(inMemory, sources)]) }, nil
}

func (m Model) checkRow(row RateRow) error {
	var faults []error
	for i, rate := range row.Throughputs {
		switch path := model.Path("throughputs", i+1); {
		case row.InMemory[i] == 0 && rate > 0:
			faults = append(faults, model.Errorf(model.Invalid, path, "must be 0, since %s has no job in memory in this row", prose.Quote(m.className(i))))
		case row.InMemory[i] > 0 && rate == 0:
			faults = append(faults, model.Errorf(model.Invalid, path, "must be above 0, since %s has a job in memory in this row", prose.Quote(m.className(i))))
		}
	}
	return errors.Join(faults...)
}

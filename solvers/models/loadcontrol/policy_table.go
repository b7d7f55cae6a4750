package loadcontrol

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxBands is the most columns that a grid of the policy can have and still be read.
const maxBands = 10

// policyTable pictures the policy: a row for each server state, and a column for each band of
// terminal queue lengths that all states treat alike.
func policyTable(title string, s system) model.Table {
	starts := slices.Compact(slices.Sorted(slices.Values(append([]int{1, s.capacity + 1}, s.policy...))))
	if len(starts)-1 > maxBands {
		return policyRanges(title, s)
	}
	table := model.Table{
		Title: title, Note: "Columns count the terminal jobs that wait when a service ends. If only one kind waits, it goes next.",
		Columns: []model.Column{{Label: "Just served"}},
	}
	for i, from := range starts[:len(starts)-1] {
		table.Columns = append(table.Columns, model.Column{Label: span(from, starts[i+1]-1) + " waiting"})
	}
	for state, breakpoint := range s.policy {
		row := []model.Cell{model.TextCell(s.policy.stateName(state))}
		for _, from := range starts[:len(starts)-1] {
			choice := "○ batch"
			if from >= breakpoint {
				choice = "● terminal"
			}
			row = append(row, model.TextCell(choice))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func policyRanges(title string, s system) model.Table {
	table := model.Table{
		Title: title, Note: "Cells count the terminal jobs that wait when a service ends. If only one kind waits, it goes next.",
		Columns: []model.Column{{Label: "Just served"}, {Label: "○ batch"}, {Label: "● terminal"}},
	}
	for state, breakpoint := range s.policy {
		table.Rows = append(table.Rows, []model.Cell{
			model.TextCell(s.policy.stateName(state)), model.TextCell(span(1, breakpoint-1)), model.TextCell(span(breakpoint, s.capacity)),
		})
	}
	return table
}

func (p policy) stateName(state int) string {
	switch state {
	case 0:
		return "a batch job"
	case len(p) - 1:
		return fmt.Sprintf("%d or more terminal jobs", state)
	}
	return prose.Count(state, "terminal job")
}

func span(from, to int) string {
	switch {
	case from > to:
		return "never"
	case from == to:
		return strconv.Itoa(from)
	}
	return fmt.Sprintf("%d–%d", from, to)
}

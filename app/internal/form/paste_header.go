package form

import (
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// column says where a pasted column goes: to the member of an item with this index or, if it is -1, nowhere.
type column struct {
	member  int
	heading string
	unit    string
}

// splitHeader takes a row as the header if it names the inputs, or has words over numbers. Titles stand above it, or alone.
func splitHeader(item Place, rows [][]string) (above, body [][]string) {
	const mostAbove = 10
	members, last, start := item.Members(), rows[len(rows)-1], 0
	for i, row := range rows[:min(len(rows)-1, mostAbove)] {
		if len(filled(row)) == 1 && len(filled(last)) > 1 && i == start && !isQuantity(filled(row)[0]) {
			start++
			continue
		}
		if slices.ContainsFunc(row, isQuantity) {
			break
		}
		known, overNumber := 0, false
		for j, cell := range row {
			if cell != "" && memberNamed(item, members, cell) >= 0 {
				known++
			}
			overNumber = overNumber || isText(cell) && j < len(last) && isQuantity(last[j]) && j < len(rows[i+1]) && isNumber(rows[i+1][j])
		}
		if overNumber || 2*known > len(filled(row)) {
			start = i + 1
			break
		}
	}
	return rows[:start], rows[start:]
}

// columnsFor goes rightward from the place, unless the header names the inputs in another order.
func (p Place) columnsFor(item Place, header []string, width int) []column {
	members := item.Members()
	var rightward []int
	start := max(0, slices.IndexFunc(members, func(m Place) bool { return strings.HasPrefix(p.Path+".", m.Path+".") }))
	for i := start; i < len(members); i++ {
		if i == start || members[i].Shown() && (!members[i].Field.Advanced || members[i].Node != nil) {
			rightward = append(rightward, i)
		}
	}
	columns, named, byName := make([]column, width), make([]int, width), false
	for j := range columns {
		columns[j].member, named[j] = -1, -1
		if j > 0 && columns[j-1].member >= 0 && members[columns[j-1].member].Field.Kind == model.VectorField {
			columns[j].member = columns[j-1].member // a vector takes the rest of the row
		} else if j < len(rightward) {
			columns[j].member = rightward[j]
		}
		if j < len(header) {
			columns[j].heading, named[j] = header[j], memberNamed(item, members, header[j])
			byName = byName || named[j] >= 0 && named[j] != columns[j].member
		}
	}
	vector := slices.IndexFunc(members, func(m Place) bool { return m.Field.Kind == model.VectorField && m.Field.Over != "" && m.Shown() })
	for j := range columns {
		c := &columns[j]
		if byName {
			if c.member = named[j]; c.member < 0 && vector >= 0 && members[vector].entryNamed(c.heading) >= 0 {
				c.member = vector
			}
		}
		if c.member >= 0 && members[c.member].HasLaw() {
			c.unit = headingUnit(c.heading, model.Time)
		} else if c.member >= 0 {
			c.unit = headingUnit(c.heading, members[c.member].Field.Unit)
		}
	}
	return columns
}

// misordered returns the first heading that names another entry of a vector than the one it would fill, or "".
func misordered(members []Place, columns []column) string {
	entry := map[int]int{}
	for j, c := range columns {
		if c.member < 0 || members[c.member].Field.Kind != model.VectorField {
			continue
		}
		if i := members[c.member].entryNamed(c.heading); i >= 0 && i != entry[c.member] || entry[c.member] > 0 && columns[j-1].member != c.member {
			return c.heading
		}
		entry[c.member]++
	}
	return ""
}

// entryNamed returns the index of the item that a heading names in the list that the vector runs over, or -1.
func (p Place) entryNamed(heading string) int {
	name, _ := cutUnit(heading)
	for i := 0; name != "" && i < p.OverCount(); i++ {
		if modelfile.SameWord(p.labelOver(i), name) {
			return i
		}
	}
	return -1
}

// memberNamed returns the index of the member that a heading names, or -1.
func memberNamed(item Place, members []Place, heading string) int {
	name, _ := cutUnit(heading)
	name = modelfile.Fold(name)
	bare := strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(name, "mean_"), "_mean"), "_rate")
	for _, word := range []string{heading, name, bare, bare + "s", strings.TrimSuffix(bare, "_time"), bare + "_time"} {
		if i := slices.IndexFunc(members, func(m Place) bool {
			return modelfile.SameWord(m.Field.Key, word) || modelfile.SameWord(m.Field.Label, word) || m.Field.Key == "name" && modelfile.SameWord(item.Parent.Field.Item, word)
		}); i >= 0 {
			return i
		}
	}
	return -1
}

package form

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Paste returns the tree with a block of cells pasted at the place. It returns
// nil when the text is one value, which the browser then pastes as usual.
func (p Place) Paste(text string) *modelfile.Node {
	text = strings.Trim(text, " \r\n")
	rows := modelfile.Cells(text)
	matrixCell := p.Parent != nil && p.Parent.Parent != nil && p.Parent.Parent.Field.Kind == model.MatrixField
	block := strings.ContainsAny(text, "\t\n\r") || matrixCell && len(slices.Concat(rows...)) > 1
	if !block || len(rows) == 0 {
		return nil
	}
	header, body := splitHeader(rows)
	switch {
	case p.Field.Kind == model.MatrixField:
		return p.with(matrix(withoutRowNames(body)))
	case matrixCell:
		return p.Parent.Parent.with(matrix(withoutRowNames(body)))
	case p.Field.Kind == model.NamesField:
		return p.Set(text)
	case p.Parent != nil && p.Parent.Field.Kind == model.VectorField && (len(body) == 1 || len(body[0]) == 1 || p.row() == nil):
		return p.Parent.with(column(header, withoutRowNames(body)))
	case p.Field.Kind == model.VectorField:
		return p.with(column(header, withoutRowNames(body)))
	}
	if row := p.row(); row != nil {
		return p.fillList(*row, header, body)
	}
	if p.Parent != nil && p.Parent.HasLaw() && p.Field.Reciprocal != "" {
		measured := modelfile.Mapping().With("dist", modelfile.Scalar("discrete"))
		return p.Parent.with(measured.With("values", column(header, withoutRowNames(body))))
	}
	return nil
}

func isNumber(cell string) bool {
	_, err := modelfile.ParseQuantity(cell)
	return err == nil || cell != "" && '0' <= cell[0] && cell[0] <= '9' // a faulty number is still data
}

// splitHeader drops the rows before the first with a number in it. The last of them is the header.
func splitHeader(rows [][]string) (header []string, body [][]string) {
	first := slices.IndexFunc(rows, func(row []string) bool { return slices.ContainsFunc(row, isNumber) })
	if first <= 0 {
		return nil, rows
	}
	return rows[first-1], rows[first:]
}

func withoutRowNames(rows [][]string) [][]string {
	if slices.ContainsFunc(rows, func(row []string) bool { return len(row) < 2 || isNumber(row[0]) }) {
		return rows
	}
	bare := make([][]string, len(rows))
	for i, row := range rows {
		bare[i] = row[1:]
	}
	return bare
}

func column(header []string, body [][]string) *modelfile.Node {
	var entries []string
	for _, cell := range slices.Concat(body...) {
		if cell != "" && len(header) > 0 {
			entries = append(entries, withHeadingUnit(cell, header[len(header)-1]))
		} else if cell != "" {
			entries = append(entries, cell)
		}
	}
	return vector(entries)
}

var bracketed = regexp.MustCompile(`\s*[(\[]([^)\]]*)[)\]]\s*$`)

// withHeadingUnit gives a bare number the unit in its heading, as in "CPU time (ms)".
func withHeadingUnit(cell, heading string) string {
	unit := bracketed.FindStringSubmatch(heading)
	if unit == nil {
		return cell
	}
	joined := cell + " " + strings.TrimPrefix(unit[1], "1")
	if _, err := modelfile.ParseQuantity(joined); err != nil {
		return cell
	}
	return joined
}

// row returns the list item that the place is in, or nil.
func (p Place) row() *Place {
	for at := &p; at.Parent != nil; at = at.Parent {
		if at.Parent.Field.Kind == model.ListField {
			return at
		}
	}
	return nil
}

// fillList pastes downward from row, adding items as needed. Columns go by the
// header if all its names are known, and otherwise rightward from the place.
func (p Place) fillList(row Place, header []string, body [][]string) *modelfile.Node {
	members := row.Members()
	columns := columnsByName(members, header)
	if columns == nil {
		start := slices.IndexFunc(members, func(m Place) bool { return strings.HasPrefix(p.Path+".", m.Path+".") })
		for i := start; i < len(members); i++ {
			if i == start || members[i].Shown() && (!members[i].Field.Advanced || members[i].Node != nil) {
				columns = append(columns, i)
			}
		}
	}
	_, number := modelfile.SplitPath(row.Path)
	first, _ := strconv.Atoi(number)
	list := *row.Parent
	tree := p.Tree()
	// Each row is filled in a tree of its own, so a long paste costs no more than its length.
	items := slices.Clone(list.Node.Items)
	for i, cells := range body {
		if first+i > len(items) {
			items = append(items, starter(list.Field).With("name", nil))
		}
		items[first+i-1] = fillRow(Root(row.Field.Fields, items[first+i-1]), columns, header, cells)
	}
	return tree.With(list.Path, modelfile.List(items...))
}

func fillRow(row Place, columns []int, header, cells []string) *modelfile.Node {
	for j, index := range columns[:min(len(columns), len(cells))] {
		heading := ""
		if j < len(header) {
			heading = header[j]
		}
		member, cell := row.Members()[index], withHeadingUnit(cells[j], heading)
		switch member.Field.Kind {
		case model.DurationField, model.ArrivalsField:
			row.Node = member.setMeanOrRate(cell, heading)
		case model.VectorField:
			return member.with(vector(cells[j:])) // a vector takes the rest of the row
		default:
			row.Node = member.Set(cell)
		}
	}
	return row.Node
}

func (p Place) setMeanOrRate(cell, heading string) *modelfile.Node {
	lead := p.Members()[0]
	key := lead.Field.Key
	for _, word := range []string{"mean", "rate"} {
		if slices.Contains(strings.Split(modelfile.Fold(heading), "_"), word) {
			key = word
		}
	}
	switch {
	case lead.Field.Kind != model.NumberField || lead.Field.Reciprocal == "":
		if key != "rate" {
			key = "mean"
		}
		return p.with(modelfile.Mapping().With(key, modelfile.Scalar(cell)))
	case key != lead.Field.Key:
		return lead.Invert().With(model.Path(p.Path, key), modelfile.Scalar(cell))
	default:
		return lead.Set(cell)
	}
}

func columnsByName(members []Place, header []string) []int {
	var columns []int
	for _, heading := range header {
		name := modelfile.Fold(bracketed.ReplaceAllString(heading, ""))
		bare := strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(name, "mean_"), "_mean"), "_rate")
		i := slices.IndexFunc(members, func(m Place) bool {
			return slices.ContainsFunc([]string{name, bare, strings.ReplaceAll(bare, "/", "")}, func(word string) bool {
				return modelfile.SameWord(m.Field.Key, word) || modelfile.SameWord(m.Field.Label, word)
			})
		})
		if i < 0 {
			return nil
		}
		columns = append(columns, i)
	}
	return columns
}

package form

import (
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// fillList pastes downward from row, adding items as needed.
func (p Place) fillList(row Place, rows [][]string) Pasted {
	list := *row.Parent
	above, body := splitHeader(row, rows)
	if most := list.Field.MaxItems; most > 0 && row.position()-1+len(body) > most {
		return refuse("“%s” takes at most %s rows", list.Name(), model.FormatCount(float64(most)))
	}
	var header []string
	if len(above) > 0 && (len(filled(above[len(above)-1])) > 1 || block{body: body}.width() == 1) {
		header, above = above[len(above)-1], above[:len(above)-1]
	}
	columns := p.columnsFor(row, header, block{body: body}.width())
	if len(header) > 1 && !slices.ContainsFunc(header, func(cell string) bool { return memberNamed(row, row.Members(), cell) >= 0 }) {
		above = append(above, header)
	}
	if heading := misordered(row.Members(), columns); heading != "" {
		return refuse("the column %s is out of place; put the columns side by side, in the order that the form has", modelfile.Quote(heading))
	}
	// Each row is filled in a tree of its own, so a long paste costs no more than its length.
	items, blank := make([]*modelfile.Node, max(list.Node.Len(), row.position()-1+len(body))), starter(list.Field).With("name", nil)
	for i := range items {
		if items[i] = blank; i < list.Node.Len() {
			items[i] = list.Node.Items[i]
		}
	}
	for i, cells := range body {
		at := row.position() - 1 + i
		items[at] = fillRow(Root(row.Field.Fields, items[at]), columns, cells)
	}
	return Pasted{list.with(modelfile.List(items...)), leftOut(above, columns, body[0])}
}

func leftOut(titles [][]string, columns []column, first []string) string {
	var remarks []string
	if len(titles) > 0 {
		remarks = append(remarks, "The row with "+modelfile.Quote(filled(titles[0])[0])+" was taken as a heading.")
	}
	if j := slices.IndexFunc(columns, func(c column) bool { return c.member < 0 }); j >= 0 {
		name := columns[j].heading
		if name == "" && j < len(first) {
			name = first[j]
		}
		remarks = append(remarks, "The column with "+modelfile.Quote(name)+" fits no input, and was left out.")
	}
	return strings.Join(remarks, " ")
}

func fillRow(row Place, columns []column, cells []string) *modelfile.Node {
	for j := 0; j < len(cells); j++ {
		c := columns[j]
		if c.member < 0 {
			continue
		}
		member, cell := row.Members()[c.member], withUnit(cells[j], c.unit)
		if member.Field.OneOf != "" {
			if cell == "" {
				continue
			}
			for _, other := range row.Field.Fields {
				if other.OneOf == member.Field.OneOf && other.Key != member.Field.Key && !isFilled(other.Key, row, columns, cells) {
					row.Node = row.Node.With(other.Key, nil)
				}
			}
			member = row.Members()[c.member]
		}
		switch {
		case member.HasLaw():
			row.Node = member.setMeanOrRate(cell, c.heading)
		case member.Field.Kind == model.VectorField:
			entries := []string{cell}
			for ; j+1 < len(cells) && columns[j+1].member == c.member; j++ {
				entries = append(entries, withUnit(cells[j+1], columns[j+1].unit))
			}
			row.Node = member.with(vector(entries))
		default:
			row.Node = member.Set(cell)
		}
	}
	return row.Node
}

// isFilled reports whether the pasted row has a value for the field with the given key.
func isFilled(key string, row Place, columns []column, cells []string) bool {
	for j, cell := range cells {
		if columns[j].member >= 0 && cell != "" && row.Field.Fields[columns[j].member].Key == key {
			return true
		}
	}
	return false
}

// setMeanOrRate follows the heading's word, or else the cell's unit, or else what the form shows.
func (p Place) setMeanOrRate(cell, heading string) *modelfile.Node {
	lead := p.Members()[0]
	key := lead.Field.Key
	switch quantity, _ := modelfile.ParseQuantity(cell); {
	case hasWord(heading, "rate") || quantity.Unit == model.Rate:
		key = "rate"
	case hasWord(heading, "mean", "time") || quantity.Unit == model.Time:
		key = "mean"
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

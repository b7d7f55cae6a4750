package form

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Pasted is the outcome of a paste. With neither a tree nor a remark, the text is one value, which the browser pastes as usual.
type Pasted struct {
	Tree *modelfile.Node
	// Remark says how doubtful cells were read or, without a Tree, why they were refused.
	Remark string
}

func refuse(format string, args ...any) Pasted {
	return Pasted{Remark: "Nothing was pasted: " + fmt.Sprintf(format, args...) + "."}
}

// Paste puts a block of cells at the place.
func (p Place) Paste(text string) Pasted {
	if len(text) > modelfile.MaxBytes {
		return refuse("the text is larger than %d MB, the most that a model can be", modelfile.MaxBytes>>20)
	}
	text = strings.Trim(text, " \r\n")
	rows := modelfile.Cells(text)
	entry := p.within(model.VectorField)
	if !strings.ContainsAny(text, "\t\n\r") && (!entry || isQuantity(text) || len(slices.Concat(rows...)) < 2) || len(rows) == 0 {
		return Pasted{}
	}
	switch row := p.row(); {
	case p.Field.Kind == model.MatrixField:
		return p.pasteMatrix(text)
	case entry && p.Parent.within(model.MatrixField):
		return p.Parent.pasteFromRow(text)
	case p.Field.Kind == model.NamesField:
		return Pasted{Tree: p.Set(text)}
	case entry:
		return p.Parent.pasteVector(rows)
	case p.Field.Kind == model.VectorField:
		return p.pasteVector(rows)
	case p.isTimeOfLaw() && (row == nil || p.outrunsList(numbersOf(rows))):
		return p.Parent.pasteMeasured(numbersOf(rows))
	case row != nil:
		return p.fillList(*row, rows)
	case p.IsNumber() && len(slices.Concat(rows...)) > 1:
		return refuse("“%s” takes one number, and these are several cells", p.Name())
	}
	return Pasted{}
}

func (p Place) within(kind model.FieldKind) bool {
	return p.Parent != nil && p.Parent.Field.Kind == kind
}

// row returns the list item that the place is in, or nil.
func (p Place) row() *Place {
	for at := &p; at.Parent != nil; at = at.Parent {
		if at.within(model.ListField) {
			return at
		}
	}
	return nil
}

// position returns the number of a list's item, counted from 1.
func (p Place) position() int {
	_, last := modelfile.SplitPath(p.Path)
	number, _ := strconv.Atoi(last)
	return number
}

func (p Place) pasteMatrix(text string) Pasted {
	b := numbersOf(modelfile.MatrixCells(text))
	columns := b.header[max(0, len(b.header)-len(b.names)):]
	if !slices.Equal(columns, b.names) && slices.Equal(slices.Sorted(slices.Values(columns)), slices.Sorted(slices.Values(b.names))) {
		return refuse("the rows and the columns name the same states in different orders; put them in one order")
	}
	return Pasted{Tree: p.with(matrix(b.body))}
}

// pasteFromRow replaces this row of a matrix with one row of cells, and the whole matrix with more.
func (p Place) pasteFromRow(text string) Pasted {
	if b := numbersOf(modelfile.MatrixCells(text)); len(b.body) == 1 {
		return Pasted{Tree: p.with(vector(b.body[0]))}
	}
	return p.Parent.pasteMatrix(text)
}

func (p Place) pasteVector(rows [][]string) Pasted {
	switch b := numbersOf(rows); {
	case len(b.body) == 1 || b.width() == 1:
		return Pasted{Tree: p.with(vector(b.entries(p.Field.Unit)))}
	case p.Parent.HasLaw() && p.Field.Key == "values":
		return p.Parent.pasteMeasured(b)
	case p.Parent.within(model.ListField):
		return p.fillList(*p.Parent, rows)
	default:
		return refuse("“%s” takes one row or one column, and these cells have %d rows of %d", p.Name(), len(b.body), b.width())
	}
}

func (p Place) isTimeOfLaw() bool {
	return p.Parent != nil && p.Parent.HasLaw() && !p.Parent.IsMAP() && isTimed(p.Field.Unit)
}

// outrunsList tells one duration's measurements from a mean for each item of a list: they are too many.
func (p Place) outrunsList(b block) bool {
	row := p.row()
	named := len(b.header) > 0 && (hasWord(b.header[len(b.header)-1], "mean", "rate") || len(b.header) > 1)
	return b.width() == 1 && b.names == nil && !named && row.position()-1+len(b.body) > row.Parent.Node.Len() || b.isHistogram()
}

// pasteMeasured makes the duration at p a column or a row of measured times, or a histogram.
func (p Place) pasteMeasured(b block) Pasted {
	law := modelfile.Mapping().With("dist", modelfile.Scalar("discrete"))
	switch {
	case b.isHistogram():
		law = law.With("values", vector(b.column(0).entries(model.Time))).With("probabilities", vector(shares(b.column(1))))
	case len(b.body) == 1 || b.width() == 1:
		law = law.With("values", vector(b.entries(model.Time)))
	default:
		return refuse("these cells have %d columns. Paste one column of measured times, or two with the second headed “count” or “probability”", b.width())
	}
	return Pasted{p.with(law), fmt.Sprintf("“%s” is now %d measured values.", p.Name(), law.At("values").Len())}
}

// shares turns a column of counts into fractions of their total.
func shares(weights block) []string {
	entries, total := weights.entries(model.Probability), 0.0
	if hasWord(weights.header[0], "probability", "probabilities", "p") {
		return entries
	}
	for _, entry := range entries {
		count, err := modelfile.ParseQuantity(entry)
		if err != nil || strings.ContainsAny(entry, "/%") {
			return entries
		}
		total += count.Value
	}
	for i := range entries {
		entries[i] += "/" + strconv.FormatFloat(total, 'g', 15, 64)
	}
	return entries
}

package model

import "math"

// Report presents a result to people. The page and the command line draw it
// without knowing which model it came from.
type Report struct {
	// Summary is a sentence or two on what the numbers mean.
	Summary string  `json:"summary"`
	Tables  []Table `json:"tables,omitempty"`
	Charts  []Chart `json:"charts,omitempty"`
}

// Table is a titled table whose first column names the rows.
type Table struct {
	Title   string   `json:"title"`
	Note    string   `json:"note,omitempty"`
	Columns []Column `json:"columns"`
	Rows    [][]Cell `json:"rows"`
}

// Column heads a column of a table. Its unit applies to the numbers below it.
type Column struct {
	Label   string `json:"label"`
	Unit    Unit   `json:"unit,omitempty"`
	Meaning string `json:"meaning,omitempty"`
}

// Cell is a number or, when Number is nil, a text.
type Cell struct {
	Text   string   `json:"text,omitempty"`
	Number *float64 `json:"number,omitempty"`
	// Unit is for tables whose rows differ in unit. It is shown in the cell.
	Unit Unit `json:"unit,omitempty"`
}

// TextCell returns a cell that holds text.
func TextCell(text string) Cell { return Cell{Text: text} }

// NumberCell returns a cell that holds x: a dash for NaN, ∞ for an infinite value.
func NumberCell(x float64) Cell {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return Cell{Text: Format(x)}
	}
	return Cell{Number: &x}
}

// In returns the cell with a unit of its own.
func (c Cell) In(unit Unit) Cell {
	c.Unit = unit
	return c
}

// Format returns the cell as it is shown under the given column.
func (c Cell) Format(column Column, timeUnit string) string {
	switch {
	case c.Number == nil:
		return c.Text
	case c.Unit != "":
		return c.Unit.Format(*c.Number, timeUnit)
	default:
		return column.Unit.Digits(*c.Number)
	}
}

// Heading returns the column's label with its unit: "Cycle time (ms)".
func (c Column) Heading(timeUnit string) string {
	if unit := c.Unit.Label(timeUnit); unit != "" {
		return c.Label + " (" + unit + ")"
	}
	return c.Label
}

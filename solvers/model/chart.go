package model

import "math"

// Chart is a titled chart. Series on a numeric x axis give X and Y; with
// Categories they give one Y for each category.
type Chart struct {
	Title      string   `json:"title"`
	Note       string   `json:"note,omitempty"`
	X          Axis     `json:"x"`
	Y          Axis     `json:"y"`
	Categories []string `json:"categories,omitempty"`
	Series     []Series `json:"series"`
	Markers    []Marker `json:"markers,omitempty"`
	Regions    []Region `json:"regions,omitempty"`
	// Rows, if set, makes the chart a heat map. It titles the series, which are its rows, and Y is the colour.
	Rows *Axis `json:"rows,omitempty"`
}

// Axis titles an axis of a chart.
type Axis struct {
	Label string `json:"label"`
	Unit  Unit   `json:"unit,omitempty"`
	// Log asks for a logarithmic scale, which leaves out values that are not positive.
	Log bool `json:"log,omitempty"`
	// Tight lets a y axis leave out zero, to show small differences.
	Tight bool `json:"tight,omitempty"`
}

// SeriesStyle is how a series is drawn.
type SeriesStyle string

// The styles of series. Bars of several series stand side by side.
const (
	Line   SeriesStyle = "line"
	Dashed SeriesStyle = "dashed"
	Steps  SeriesStyle = "steps"
	Dots   SeriesStyle = "dots"
	Bars   SeriesStyle = "bars"
)

// Series is one named set of points. A value that is not finite leaves a gap.
type Series struct {
	Name  string      `json:"name"`
	Style SeriesStyle `json:"style"`
	X     Numbers     `json:"x,omitempty"`
	Y     Numbers     `json:"y"`
	// HalfWidths, if set, draw a band around Y.
	HalfWidths Numbers `json:"half_widths,omitempty"`
}

// Region shades a part of a numeric x axis.
type Region struct {
	Label string  `json:"label"`
	From  float64 `json:"from"`
	To    float64 `json:"to"`
	// Series is the index of the series that it is about.
	Series int `json:"series"`
}

// Marker points out one value on a numeric x axis.
type Marker struct {
	Label string  `json:"label"`
	X     float64 `json:"x"`
}

// Table returns the chart's points, one a row.
func (c Chart) Table() Table {
	table := Table{Title: c.Title, Columns: []Column{{Label: "Series"}, {Label: c.X.Label, Unit: c.X.Unit}, {Label: c.Y.Label, Unit: c.Y.Unit}}}
	for _, series := range c.Series {
		for i, y := range series.Y {
			var x Cell
			switch {
			case i < len(c.Categories):
				x = TextCell(c.Categories[i])
			case i < len(series.X):
				x = NumberCell(series.X[i])
			}
			if !math.IsNaN(y) && !math.IsInf(y, 0) {
				table.Rows = append(table.Rows, []Cell{TextCell(series.Name), x, NumberCell(y)})
			}
		}
	}
	return table
}

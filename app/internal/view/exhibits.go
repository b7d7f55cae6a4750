package view

import (
	"encoding/json"
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
)

// longestTable is how many rows are drawn. The export has them all.
const longestTable = 250

// longestInFull is how many rows show at once. A longer table scrolls in a box.
const longestInFull = 25

// ChartID returns the id of chart i among a tab's exhibits.
func ChartID(source string, i int) string { return fmt.Sprintf("%s-chart-%d", source, i) }

// exhibits draws a result's charts, then between, then its tables.
func exhibits(tab state.Tab, result *model.Result, between g.Node) g.Node {
	if result.Report == nil {
		return between
	}
	return g.Group{charts(tab, result), between, tables(tab, result)}
}

func charts(tab state.Tab, result *model.Result) g.Node {
	var all g.Group
	for i, c := range result.Report.Charts {
		all = append(all, chart(string(tab), i, c, result.TimeUnit))
	}
	return h.Div(h.Class("charts"), all)
}

func tables(tab state.Tab, result *model.Result) g.Node {
	var all g.Group
	for i, t := range result.Report.Tables {
		all = append(all, table(string(tab), i, t, result.TimeUnit))
	}
	return all
}

func exportButtons(name action.Name, source string, i int, title string, formats ...string) g.Node {
	return h.Span(h.Class("exports"), g.Map(formats, func(format string) g.Node {
		return button(name, h.Class("quiet small"), at(source), index(i), h.Value(format), h.Aria("label", format+" of "+title), g.Text(format))
	}))
}

func chart(source string, i int, c model.Chart, timeUnit string) g.Node {
	data, err := json.Marshal(forDisplay(c, timeUnit))
	if err != nil {
		return nil
	}
	return h.Section(h.Class("exhibit"),
		h.Header(h.H3(g.Text(c.Title)), exportButtons(action.ExportChart, source, i, c.Title, "SVG", "PNG", "CSV")),
		g.El("ql-chart", h.ID(ChartID(source, i)), h.Data("chart", string(data))),
		hint(c.Note),
	)
}

// forDisplay puts units into the axis titles and turns shares into percentages, so the chart element need not know units.
func forDisplay(c model.Chart, timeUnit string) model.Chart {
	scaled := func(axis model.Axis, values model.Numbers) model.Numbers {
		if !axis.Unit.InPercent() || values == nil {
			return values
		}
		percentages := make(model.Numbers, len(values))
		for i, share := range values {
			percentages[i] = 100 * share
		}
		return percentages
	}
	shown := c
	shown.Series, shown.Markers = nil, nil
	for _, series := range c.Series {
		series.X, series.Y = scaled(c.X, series.X), scaled(c.Y, series.Y)
		series.HalfWidths = scaled(c.Y, series.HalfWidths)
		shown.Series = append(shown.Series, series)
	}
	for _, marker := range c.Markers {
		marker.X = scaled(c.X, model.Numbers{marker.X})[0]
		shown.Markers = append(shown.Markers, marker)
	}
	shown.X.Label = model.Column{Label: c.X.Label, Unit: c.X.Unit}.Heading(timeUnit)
	shown.Y.Label = model.Column{Label: c.Y.Label, Unit: c.Y.Unit}.Heading(timeUnit)
	if c.Rows != nil {
		shown.Rows = &model.Axis{Label: model.Column{Label: c.Rows.Label, Unit: c.Rows.Unit}.Heading(timeUnit)}
	}
	return shown
}

func table(source string, i int, t model.Table, timeUnit string) g.Node {
	return h.Section(h.Class("exhibit"),
		h.Header(h.H3(g.Text(t.Title)), exportButtons(action.ExportTable, source, i, t.Title, "CSV", "Markdown", "LaTeX")),
		grid(t, timeUnit),
		g.If(len(t.Rows) > longestTable, hint(fmt.Sprintf("The first %d of %d rows. The CSV has them all.", longestTable, len(t.Rows)))),
		hint(t.Note),
	)
}

// grid draws a table's headings and rows.
func grid(t model.Table, timeUnit string) g.Node {
	hasUnits := slices.ContainsFunc(t.Columns, func(c model.Column) bool { return c.Unit.Label(timeUnit) != "" })
	return h.Div(h.Class("scroll"), g.If(len(t.Rows) > longestInFull, h.Data("long", "")), h.TabIndex("0"), h.Role("group"), h.Aria("label", t.Title), h.Table(
		h.THead(h.Tr(g.Map(t.Columns, func(c model.Column) g.Node {
			return h.Th(g.Attr("scope", "col"), g.If(c.Meaning != "", h.Title(c.Meaning)),
				g.Text(c.Label), g.If(hasUnits, h.Small(g.Text(" "+c.Unit.Label(timeUnit)))))
		}))),
		h.TBody(g.Map(t.Rows[:min(len(t.Rows), longestTable)], func(row []model.Cell) g.Node { return tableRow(t.Columns, row, timeUnit) })),
	))
}

func tableRow(columns []model.Column, row []model.Cell, timeUnit string) g.Node {
	var cells g.Group
	for j, cell := range row[:min(len(row), len(columns))] {
		text := g.Text(cell.Format(columns[j], timeUnit))
		if j == 0 {
			cells = append(cells, h.Th(g.Attr("scope", "row"), text))
		} else {
			cells = append(cells, h.Td(g.If(cell.Number == nil, h.Class("words")), text))
		}
	}
	return h.Tr(cells)
}

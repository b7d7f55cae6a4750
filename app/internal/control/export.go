package control

import (
	"strings"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
)

// An export button's Path names the tab of the exhibits, its Arg the one among them, and its Value the format.
var exportHandlers = map[action.Name]handler{
	action.ExportChart: ofResult(func(c *Controller, result *model.Result, e action.Event) {
		chart := result.Report.Charts[number(e)]
		if format := strings.ToLower(e.Value); format == "csv" {
			c.host.Download(fileName(chart.Title, format), export.CSV(chart.Table(), result.TimeUnit))
		} else {
			c.host.ExportChart(view.ChartID(e.Path, number(e)), format, fileName(chart.Title, format))
		}
	}),
	action.ExportTable: ofResult(func(c *Controller, result *model.Result, e action.Event) {
		table := result.Report.Tables[number(e)]
		switch e.Value {
		case "CSV":
			c.host.Download(fileName(table.Title, "csv"), export.CSV(table, result.TimeUnit))
		case "LaTeX":
			c.host.Download(fileName(table.Title, "tex"), export.LaTeX(table, result.TimeUnit))
		default:
			c.host.Download(fileName(table.Title, "md"), export.Markdown(table, result.TimeUnit))
		}
	}),
}

// ofResult makes a handler of a function that needs the result whose exhibits the event names.
func ofResult(handle func(*Controller, *model.Result, action.Event)) handler {
	return func(c *Controller, event action.Event) {
		if result := c.state.ResultOf(state.Tab(event.Path)); result != nil && result.Report != nil {
			handle(c, result, event)
		}
	}
}

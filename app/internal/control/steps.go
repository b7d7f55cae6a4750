package control

import (
	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/export"
)

var stepHandlers = map[action.Name]handler{
	action.ShowBalance: func(c *Controller, e action.Event) { c.state.Balance = e.Arg },
	action.CopySteps: func(c *Controller, e action.Event) {
		write := export.StepsMarkdown
		if e.Value == "LaTeX" {
			write = export.StepsLaTeX
		}
		if result := c.state.ResultOf(state.StepsTab); result != nil {
			c.copy(write(result.Steps, result.TimeUnit), "The steps are copied as "+e.Value+".", "Use “queuelab solve --steps” instead.")
		}
	},
}

package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
)

func notices(s *state.State) g.Node {
	return h.Div(h.ID("notices"), h.Role("status"),
		g.If(s.UpdateReady, h.Div(h.Class("notice"),
			h.Span(g.Text("A new version of Queuelab is ready. Your model stays open.")),
			button(action.ApplyUpdate, h.ID("apply-update"), h.Class("primary"), g.Text("Update")),
		)),
		g.Iff(s.Notice != nil, func() g.Node {
			return h.Div(h.ID("notice"), h.Class("notice"), g.If(s.Notice.Problem, h.Role("alert")),
				h.Span(g.Text(s.Notice.Text)), iconButton(action.Dismiss, removeIcon, "Dismiss"))
		}),
	)
}

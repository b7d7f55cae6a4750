package view

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
)

func bar(s *state.State) g.Node {
	if s.View != "" {
		return stageBar(s)
	}
	waiting := g.If(!s.Ready, h.Disabled())
	return h.Header(h.ID("bar"),
		h.A(h.Class("skip"), h.Href("#output"), on("click", action.ShowField), g.Text("Skip to the results")),
		h.Span(h.Class("brand"), g.Text("Queuelab")),
		h.Nav(h.Class("choose"), h.Aria("label", "Models"),
			menuButton("models", h.Class("picker"), h.Span(g.Text(s.Document.Model.Title)), icon(downIcon)),
			menu("models", "wide", picker(s)),
			menuButton("examples", waiting, g.Text("Examples"), icon(downIcon)),
			menu("examples", "", examples(s.Document.Model)),
		),
		h.A(h.ID("lessons"), h.Href("lessons.html"), g.Text("Lessons")),
		h.Div(h.Class("tools"),
			iconButton(action.Undo, undoIcon, "Undo", h.ID("undo"), g.If(!s.History.CanUndo(), h.Disabled())),
			iconButton(action.Redo, redoIcon, "Redo", h.ID("redo"), g.If(!s.History.CanRedo(), h.Disabled())),
			menuButton("open", h.Class("quiet"), waiting, on("click", action.ListSaved), g.Text("Open")),
			menu("open", "right", openMenu(s)),
			menuButton("save", h.Class("quiet"), waiting, g.Text("Save")),
			menu("save", "right", saveMenu(s)),
			menuButton("share", h.Class("quiet"), waiting, g.Text("Share")),
			menu("share", "right", shareMenu(s)),
		),
	)
}

// Menus are native popovers: the browser opens and closes them, even before WebAssembly has loaded.
func menuButton(name string, children ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.ID(name), g.Attr("popovertarget", name+"-menu"), g.Group(children))
}

func menu(name, class string, content g.Node) g.Node {
	return h.Div(h.ID(name+"-menu"), h.Class("menu "+class), g.Attr("popover", "auto"), content)
}

func picker(s *state.State) g.Node {
	var topics []string
	for _, d := range s.Models {
		if !slices.Contains(topics, d.Topic) {
			topics = append(topics, d.Topic)
		}
	}
	return g.Map(topics, func(topic string) g.Node {
		return h.Section(h.H2(g.Text(topic)), g.Map(s.Models, func(d model.Description) g.Node {
			return g.If(d.Topic == topic, h.A(h.Class("entry"), h.ID("model-"+d.Name), h.Href(PageOf(d.Name)),
				on("click", action.PickModel), arg(d.Name), closesMenu,
				g.If(d.Name == s.Document.Model.Name, h.Aria("current", "page")),
				h.Span(g.Text(d.Title)), h.Small(g.Text(d.Source)),
			))
		}))
	})
}

func examples(d model.Description) g.Node {
	var entries g.Group
	for i, example := range d.Examples {
		entries = append(entries, button(action.PickExample, h.Class("entry"), index(i), closesMenu, g.Text(example.Title)))
	}
	return entries
}

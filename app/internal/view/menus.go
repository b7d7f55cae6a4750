package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/shelf"
	"github.com/queuelab/queuelab/app/internal/state"
)

func openMenu(s *state.State) g.Node {
	var saved g.Node
	switch {
	case s.Saved.Blocked:
		saved = hint("This browser blocks storage for this site. Use files or links instead.")
	case len(s.Saved.Entries) == 0:
		saved = hint("Nothing is saved here yet.")
	default:
		saved = h.Ul(h.Class("saved"), g.Map(s.Saved.Entries, func(e shelf.Entry) g.Node { return savedEntry(e, e.Name == s.Saved.Deleting) }))
	}
	return g.Group{
		h.Label(h.Class("entry"),
			h.Input(h.ID("open-file"), h.Type("file"), h.Class("unseen"), closesMenu),
			h.Span(g.Text("Open a file…")), h.Small(g.Text("YAML, JSON or JMVA. Or drop one anywhere on the page")),
		),
		h.H2(g.Text("Saved in this browser")),
		saved,
	}
}

func savedEntry(entry shelf.Entry, deleting bool) g.Node {
	name := arg(entry.Name)
	switch {
	case deleting:
		return h.Li(h.Span(h.Class("entry"), g.Textf("Delete “%s”?", entry.Name)),
			button(action.DeleteSaved, h.ID("confirm-delete"), name, g.Text("Delete")), button(action.AskDelete, g.Text("Keep")))
	case entry.Fault != "":
		return h.Li(h.Span(h.Class("entry"), h.Span(g.Text(entry.Name)), h.Small(g.Textf("Cannot be opened: %s", entry.Fault))),
			button(action.DownloadSaved, name, g.Text("Download")), iconButton(action.AskDelete, removeIcon, "Delete "+entry.Name, name))
	default:
		return h.Li(
			button(action.OpenSaved, h.Class("entry"), name, closesMenu,
				h.Span(g.Text(entry.Name)), h.Small(g.Text(entry.Saved.Format("2 Jan 2006, 15:04")))),
			iconButton(action.AskDelete, removeIcon, "Delete "+entry.Name, name))
	}
}

func saveMenu(s *state.State) g.Node {
	return g.Group{
		h.H2(h.Label(h.For("save-name"), g.Text("Save in this browser as"))),
		h.Form(h.Class("line"), on("submit", action.Save), closesMenu,
			h.Input(h.ID("save-name"), h.Value(s.Saved.Name), h.Placeholder(s.Document.Title()), h.AutoComplete("off"), h.AutoFocus(), on("input", action.NameSaved)),
			h.Button(h.ID("save-here"), h.Class("primary"), g.Text("Save")),
		),
		h.H2(g.Text("Download a file")),
		h.Div(h.Class("line"),
			button(action.Download, h.ID("download-yaml"), arg("yaml"), closesMenu, g.Text("YAML")),
			button(action.Download, h.ID("download-json"), arg("json"), closesMenu, g.If(s.Document.Broken, h.Disabled()), g.Text("JSON")),
			g.If(s.Document.Model.Name == "network",
				button(action.Download, h.ID("download-jmva"), arg("jmva"), closesMenu, g.If(s.Document.Broken, h.Disabled()), g.Text("JMVA"))),
		),
	}
}

func shareMenu(s *state.State) g.Node {
	if s.Document.Broken {
		return hint("Mend the model in the File tab first. A link can hold only a file that can be read.")
	}
	return g.Group{
		h.H2(h.Label(h.For("link"), g.Text("Link to this model"))),
		h.Div(h.Class("line"),
			h.Input(h.ID("link"), h.ReadOnly(), h.Value(s.Link)),
			button(action.CopyLink, h.ID("copy-link"), h.Class("primary"), h.AutoFocus(), closesMenu, g.Text("Copy")),
		),
		hint("The link holds the whole model. Nothing is sent to a server."),
		h.H2(g.Text("In the lecture room")),
		h.Div(h.Class("line"), button(action.SetView, h.ID("present"), arg(string(state.Presentation)), closesMenu, g.Text("Present")), hint("Large type, with the sliders that you choose.")),
		h.H2(h.Label(h.For("snippet"), g.Text("Embed in a course page"))),
		h.Div(h.Class("line"),
			h.Input(h.ID("snippet"), h.ReadOnly(), h.Value(Snippet(s))),
			button(action.CopySnippet, h.ID("copy-snippet"), closesMenu, g.Text("Copy")),
		),
		hint("It shows the open tab, with the sliders of the presentation."),
	}
}

func hint(text string) g.Node { return g.If(text != "", h.P(h.Class("help"), g.Text(text))) }

package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
)

func on(event string, name action.Name) g.Node { return h.Data("on-"+event, string(name)) }

func at(path string) g.Node { return h.Data("path", path) }

func arg(value string) g.Node { return h.Data("arg", value) }

func index(i int) g.Node { return arg(strconv.Itoa(i)) }

func button(name action.Name, children ...g.Node) g.Node {
	return h.Button(h.Type("button"), on("click", name), g.Group(children))
}

// closesMenu makes a control in a menu close it.
var closesMenu = h.Data("closes", "")

// icons are drawn with one stroke on a 16 by 16 grid.
const (
	upIcon     = "M4 10l4-4 4 4"
	downIcon   = "M4 6l4 4 4-4"
	removeIcon = "M4 4l8 8M12 4l-8 8"
	undoIcon   = "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7"
	redoIcon   = "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9"
)

func icon(shape string) g.Node {
	return h.SVG(h.Class("icon"), g.Attr("viewBox", "0 0 16 16"), h.Aria("hidden", "true"), g.El("path", g.Attr("d", shape)))
}

func iconButton(name action.Name, shape, label string, more ...g.Node) g.Node {
	return button(name, h.Class("quiet square"), h.Aria("label", label), h.Title(label), g.Group(more), icon(shape))
}

// symbol sets a textbook symbol, such as "μ_0", in italics with its subscript.
func symbol(text string) g.Node {
	base, subscript, _ := strings.Cut(text, "_")
	return g.If(text != "", h.Var(g.Text(base), g.If(subscript != "", h.Sub(g.Text(subscript)))))
}

func option(value, label string, selected bool) g.Node {
	return h.Option(h.Value(value), g.If(selected, h.Selected()), g.Text(label))
}

// sentence makes a refusal's message, which is written to follow a path, stand alone.
func sentence(text string) string {
	if strings.HasSuffix(text, "?") || strings.HasSuffix(text, ".") {
		return text
	}
	return text + "."
}

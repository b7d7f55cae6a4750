package lessons

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

const indexPage = "lessons.html"

// Page is one page of the course. Body is trusted HTML.
type Page struct{ Address, Title, Description, Body string }

// Pages returns the list of lessons, and each lesson with links to its neighbours.
func Pages(course []Lesson) []Page {
	const about = "A first course in queueing. Make a prediction, try it on a live model, read why, and then practise."
	pages := []Page{{indexPage, "Lessons", about, body(indexPage, h.H1(g.Text("Lessons")), h.P(g.Text(about)), contents(course))}}
	for i, lesson := range course {
		var neighbours g.Group
		if i > 0 {
			neighbours = append(neighbours, neighbour("prev", "Previous", course[i-1]))
		}
		if i+1 < len(course) {
			neighbours = append(neighbours, neighbour("next", "Next", course[i+1]))
		}
		pages = append(pages, Page{lesson.Page, lesson.Title, lesson.Question, body(lesson.Page,
			g.If(lesson.Number > 0, h.P(h.Class("kicker"), g.Textf("Lesson %d", lesson.Number))),
			g.Raw(lesson.HTML),
			h.Nav(h.Class("neighbours"), h.Aria("label", "Other lessons"), neighbours),
		)})
	}
	return pages
}

func body(address string, content ...g.Node) string {
	return htmlOf(g.Group{
		h.Header(h.ID("bar"), h.Class("course"),
			h.Span(h.Class("brand"), g.Text("Queuelab")),
			h.Nav(h.Aria("label", "Site"),
				h.A(h.Href("index.html"), g.Text("Calculator")),
				h.A(h.Href(indexPage), g.If(address == indexPage, h.Aria("current", "page")), g.Text("Lessons")),
			),
		),
		h.Main(h.Class("lesson"), g.Group(content)),
	})
}

func contents(course []Lesson) g.Node {
	return h.Ul(h.Class("contents"), g.Map(course, func(lesson Lesson) g.Node {
		return h.Li(h.A(h.Href(lesson.Page),
			h.B(g.If(lesson.Number > 0, g.Text(strconv.Itoa(lesson.Number)+" "))), h.Strong(g.Text(lesson.Title+" ")), h.Span(g.Text(lesson.Question)),
		))
	}))
}

func neighbour(relation, label string, lesson Lesson) g.Node {
	return h.A(h.Rel(relation), h.Href(lesson.Page), h.Small(g.Text(label+" ")), g.Text(lesson.Title))
}

func htmlOf(n g.Node) string {
	var page strings.Builder
	_ = n.Render(&page) // a strings.Builder takes every write
	return page.String()
}

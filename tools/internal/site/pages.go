package site

import (
	"bytes"
	"encoding/json"
	"html/template"

	"github.com/queuelab/queuelab/tools/internal/lessons"
)

// pageData fills web/page.html.
type pageData struct {
	Title, Description, WithoutScript string
	Opening, Styles, Temml, Script    string
	Body                              template.HTML
}

func (b *builder) addPages(pages []Page, course []lessons.Page, hashed assets) error {
	layout, err := template.ParseFiles(b.web("page.html"))
	if err != nil {
		return err
	}
	app, lesson, err := b.addHeads(hashed)
	if err != nil {
		return err
	}
	filled := map[string]pageData{}
	for _, page := range pages {
		app.Title, app.Description, app.Body = page.Model.Title, page.Model.Question, template.HTML(page.Body)
		filled[page.Model.Name+".html"] = app
	}
	filled["index.html"] = filled[pages[0].Model.Name+".html"]
	for _, page := range course {
		lesson.Title, lesson.Description, lesson.Body = page.Title, page.Description, template.HTML(page.Body)
		filled[page.Address] = lesson
	}
	for name, data := range filled {
		var html bytes.Buffer
		if err := layout.Execute(&html, data); err != nil {
			return err
		}
		b.files[name] = html.Bytes()
	}
	return nil
}

// addHeads adds the scripts and styles that the app's pages and the lessons name.
func (b *builder) addHeads(hashed assets) (app, lesson pageData, err error) {
	addresses, err := json.Marshal(hashed)
	if err != nil {
		return app, lesson, err
	}
	add := func(e entry) (name string) {
		if err == nil {
			name, err = b.addBundle(e)
		}
		return name
	}
	app.Styles, app.Temml = add(entry{source: "src/styles.css"}), add(entry{source: "src/temml.js", module: true})
	script := func(source string) string {
		return add(entry{source: source, module: true, temml: app.Temml, define: map[string]string{"ASSETS": string(addresses)}})
	}
	lesson = app
	app.Opening, app.Script = add(entry{source: "src/opening.js"}), script("src/page.js")
	app.WithoutScript = "This page shows a solved example. To change it, open a link or see charts, turn on JavaScript."
	lesson.Script = script("src/lessons/lesson.js")
	lesson.WithoutScript = "To run the models and see the formulas typeset, turn on JavaScript."
	return app, lesson, err
}

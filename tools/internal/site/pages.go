package site

import (
	"bytes"
	"encoding/json"
	"html/template"
)

// pageData fills web/page.html.
type pageData struct {
	Title, Description      string
	Opening, Styles, Script string
	Body                    template.HTML
}

func (b *builder) addPages(pages []Page, hashed assets) error {
	layout, err := template.ParseFiles(b.web("page.html"))
	if err != nil {
		return err
	}
	data, err := b.addHead(hashed)
	if err != nil {
		return err
	}
	for i, page := range pages {
		data.Title, data.Description, data.Body = page.Model.Title, page.Model.Question, template.HTML(page.Body)
		var html bytes.Buffer
		if err := layout.Execute(&html, data); err != nil {
			return err
		}
		b.files[page.Model.Name+".html"] = html.Bytes()
		if i == 0 {
			b.files["index.html"] = html.Bytes()
		}
	}
	return nil
}

// addHead adds the scripts and styles that every page names.
func (b *builder) addHead(hashed assets) (data pageData, err error) {
	if data.Opening, err = b.addBundle(entry{source: "src/opening.js"}); err != nil {
		return data, err
	}
	if data.Styles, err = b.addBundle(entry{source: "src/styles.css"}); err != nil {
		return data, err
	}
	addresses, err := json.Marshal(hashed)
	if err != nil {
		return data, err
	}
	data.Script, err = b.addBundle(entry{source: "src/page.js", module: true, define: map[string]string{"ASSETS": string(addresses)}})
	return data, err
}

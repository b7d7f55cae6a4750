// Screenshot saves a picture of a whole page of the built site, once its model is solved.
//
//	go run ./tools/screenshot -width 360 -dark -out narrow.png
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/tools/internal/browser"
)

type options struct {
	site, page, model, out string
	width                  int
	dark                   bool
	clicks                 []string
}

func main() {
	var o options
	flag.StringVar(&o.site, "site", "dist/site", "the built site's `folder`")
	flag.StringVar(&o.page, "page", "index.html", "the `page` to open")
	flag.StringVar(&o.model, "model", "", "open this model `file` in place of the example")
	flag.StringVar(&o.out, "out", "", "write the PNG to this `file`")
	flag.IntVar(&o.width, "width", 1280, "the window's width in `pixels`")
	flag.BoolVar(&o.dark, "dark", false, "use the dark theme")
	flag.Func("click", "click this CSS `selector` first; may be repeated", func(selector string) error {
		o.clicks = append(o.clicks, selector)
		return nil
	})
	flag.Parse()
	if err := o.capture(); err != nil {
		fmt.Fprintln(os.Stderr, "screenshot:", err)
		os.Exit(1)
	}
}

func (o options) capture() error {
	if o.out == "" {
		return errors.New("name the picture with -out FILE.png")
	}
	if _, err := os.Stat(filepath.Join(o.site, o.page)); err != nil {
		return fmt.Errorf("%w; run make site", err)
	}
	fragment, err := o.fragment()
	if err != nil {
		return err
	}
	server := httptest.NewServer(http.FileServer(http.Dir(o.site)))
	defer server.Close()
	tab, quit, err := browser.Launch(context.Background())
	if err != nil {
		return err
	}
	defer quit()
	tab, cancel := context.WithTimeout(tab, time.Minute)
	defer cancel()

	if err := chromedp.Do(tab, o.steps(server.URL+"/"+o.page+fragment)...); err != nil {
		return err
	}
	picture, err := browser.Screenshot(tab)
	if err != nil {
		return err
	}
	return os.WriteFile(o.out, picture, 0o644)
}

// lessonShown lifts the veils and scrolls to each live model in turn, since one loads only when it is near.
// It holds once all have answered.
const lessonShown = `(() => {
	for (const box of document.querySelectorAll(".read-on input")) box.checked = true;
	const busy = '[data-state="stale"], [data-state="solving"]';
	const waiting = [...document.querySelectorAll("ql-live")].find(live => {
		const inside = live.querySelector("iframe")?.contentDocument;
		return !inside?.querySelector('#app[data-ready="true"]') || inside.querySelector(busy);
	});
	waiting?.scrollIntoView();
	return !waiting && !document.querySelector(busy);
})()`

func (o options) steps(address string) []browser.Step {
	settled := browser.Until("!" + browser.Query(`:is(#output, [role="tabpanel"]):is([data-state="stale"], [data-state="solving"])`))
	ready := browser.Ready()
	if strings.HasPrefix(o.page, "lesson") || o.page == "papers.html" {
		ready = browser.Until(lessonShown)
	}
	steps := []browser.Step{browser.Screen(o.width, 800, o.dark), chromedp.Navigate(address), ready, settled}
	for _, selector := range o.clicks {
		steps = append(steps, browser.Click(selector), settled)
	}
	return steps
}

// fragment returns the end of a link to the model file, if one was named.
func (o options) fragment() (string, error) {
	if o.model == "" {
		return "", nil
	}
	data, err := os.ReadFile(o.model)
	if err != nil {
		return "", err
	}
	file, err := modelfile.Parse(data)
	if err != nil {
		return "", err
	}
	return "#m=" + file.Link(), nil
}

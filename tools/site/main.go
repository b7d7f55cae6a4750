// Site builds Queuelab's static site. Run it from the top of the repository, after npm ci in web/.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"

	"github.com/queuelab/queuelab/app"
	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/tools/internal/lessons"
	"github.com/queuelab/queuelab/tools/internal/site"
	"github.com/queuelab/queuelab/wasm/worker"
)

func main() {
	out := flag.String("out", "dist/site", "write the site to this `folder`")
	folder := flag.String("lessons", "web/lessons", "read the lessons from this `folder`")
	flag.Parse()
	if err := build(context.Background(), *folder, *out); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func build(ctx context.Context, folder, out string) error {
	course, err := lessons.ReadAll(ctx, folder)
	if err != nil {
		return err
	}
	pages, err := prerender(ctx)
	if err != nil {
		return err
	}
	files, err := site.Build(ctx, ".", pages, lessons.Pages(course))
	if err != nil {
		return err
	}
	return files.Write(out)
}

// prerender draws each model with its first example solved.
func prerender(ctx context.Context) ([]site.Page, error) {
	models := catalog.Descriptions()
	var pages []site.Page
	for _, m := range models {
		if len(m.Examples) == 0 {
			return nil, fmt.Errorf("%s has no example to show", m.Name)
		}
		body, err := app.Prerender(models, m.Name, worker.Answer(ctx, m.Examples[0].Text))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", m.Name, err)
		}
		pages = append(pages, site.Page{Model: m, Body: body})
	}
	return pages, nil
}

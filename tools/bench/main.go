// Bench runs Queuelab's benchmarks natively, in Chromium and beside Octave, and prints their ratios and peak memory.
// Run it from the top of the repository, after "make site", on a machine that is otherwise idle.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"strings"

	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/tools/internal/browser"
)

// bench has what the parts of the suite share.
type bench struct {
	// tab is the browser's first.
	tab context.Context
	// site is the built site's folder, and scratch one for test programs.
	site, scratch string
}

func main() {
	site := flag.String("site", "dist/site", "the built site's `folder`")
	only := flag.String("only", "solvers,kernels,typing,pool,download", "the `parts` to run")
	flag.Parse()
	if err := run(*site, *only); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(site, only string) error {
	scratch, err := os.MkdirTemp("", "queuelab-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	tab, quit, err := browser.Launch(context.Background())
	if err != nil {
		return err
	}
	defer quit()
	b := bench{tab, site, scratch}
	parts := map[string]func() (model.Table, error){"solvers": b.solvers, "kernels": b.kernels, "typing": b.typing, "pool": b.pool, "download": b.download}
	for name := range strings.SplitSeq(only, ",") {
		if parts[name] == nil {
			return fmt.Errorf("there is no part %q", name)
		}
		table, err := parts[name]()
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		fmt.Printf("## %s\n\n%s\n%s\n\n", table.Title, export.Markdown(table, ""), table.Note)
	}
	return nil
}

func newTable(title string, headings ...string) model.Table {
	table := model.Table{Title: title}
	for _, heading := range headings {
		table.Columns = append(table.Columns, model.Column{Label: heading})
	}
	return table
}

func addRow(table *model.Table, name string, figures ...float64) {
	row := []model.Cell{model.TextCell(name)}
	for _, figure := range figures {
		row = append(row, model.NumberCell(figure))
	}
	table.Rows = append(table.Rows, row)
}

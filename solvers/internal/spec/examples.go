package spec

import (
	"embed"
	"io/fs"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// Examples returns the files examples/*.yaml in the order of their names.
// The catalog's tests check that each has a title and solves.
func Examples(files embed.FS) []model.Example {
	names, _ := fs.Glob(files, "examples/*.yaml") // the pattern is valid
	examples := make([]model.Example, len(names))
	for i, name := range names {
		data, _ := files.ReadFile(name) // it is embedded
		examples[i] = model.Example{Title: titleOf(string(data)), Text: string(data)}
	}
	return examples
}

// titleOf finds the title without parsing, since every worker runs this as it starts.
func titleOf(text string) string {
	for line := range strings.Lines(text) {
		if title, ok := strings.CutPrefix(line, "title:"); ok {
			return strings.Trim(strings.TrimSpace(title), `"`)
		}
	}
	return ""
}

package site

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
)

// npmPackage captures the package's name in the path of one of its files.
var npmPackage = regexp.MustCompile(`node_modules/((?:@[^/]+/)?[^/]+)/`)

// notePackages records, from esbuild's account of a bundle, which packages it read and which survived tree shaking.
func (b *builder) notePackages(metafile string) error {
	type inputs map[string]struct{ BytesInOutput int }
	var meta struct {
		Inputs  inputs
		Outputs map[string]struct{ Inputs inputs }
	}
	if err := json.Unmarshal([]byte(metafile), &meta); err != nil {
		return err
	}
	note := func(sources inputs) {
		for source, use := range sources {
			if match := npmPackage.FindStringSubmatch(source); match != nil {
				b.imported[match[1]] = b.imported[match[1]] || use.BytesInOutput > 0
			}
		}
	}
	note(meta.Inputs)
	for _, output := range meta.Outputs {
		note(output.Inputs)
	}
	return nil
}

// addPackage adds a shipped package's folder, and those of the dependencies that the
// bundler never read: packages such as Plot publish a file with them already inside.
func (b *builder) addPackage(folders map[string]string, name string) error {
	folders[name] = b.web("node_modules/" + name)
	text, err := os.ReadFile(filepath.Join(folders[name], "package.json"))
	if err != nil {
		return err
	}
	var manifest struct{ Dependencies map[string]string }
	if err := json.Unmarshal(text, &manifest); err != nil {
		return err
	}
	for dependency := range manifest.Dependencies {
		if _, read := b.imported[dependency]; read || folders[dependency] != "" {
			continue
		}
		if err := b.addPackage(folders, dependency); err != nil {
			return err
		}
	}
	return nil
}

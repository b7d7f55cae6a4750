package site

import (
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// entry is a script or style sheet to bundle.
type entry struct {
	source string // relative to web/
	// module is set for a script that is loaded as an ES module.
	module bool
	// define maps global names to the JSON that replaces them.
	define map[string]string
	// temml is the asset from which a module imports Temml, so that browsers download it once.
	temml string
}

func (e entry) plugins() []api.Plugin {
	if e.temml == "" {
		return nil
	}
	return []api.Plugin{{Name: "shared Temml", Setup: func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: "^temml$"}, func(api.OnResolveArgs) (api.OnResolveResult, error) {
			return api.OnResolveResult{Path: "./" + path.Base(e.temml), External: true}, nil
		})
	}}}
}

// addBundle bundles an entry and returns the asset's name.
func (b *builder) addBundle(e entry) (string, error) {
	content, err := b.bundle(e)
	return b.addAsset(path.Base(e.source), content), err
}

// bundle returns an entry with all that it imports, minified.
func (b *builder) bundle(e entry) ([]byte, error) {
	format := api.FormatIIFE
	if e.module {
		format = api.FormatESModule
	}
	result := api.Build(api.BuildOptions{
		AbsWorkingDir:     b.web("."),
		EntryPoints:       []string{e.source},
		Outdir:            "unwritten",
		Bundle:            true,
		Format:            format,
		Target:            api.ES2022,
		Define:            e.define,
		Alias:             map[string]string{"go-runtime": filepath.Join(b.goRoot, "lib", "wasm", "wasm_exec.js")},
		Plugins:           append(e.plugins(), b.subsetFont()),
		Loader:            map[string]api.Loader{".svg": api.LoaderDataURL, ".woff2": api.LoaderFile},
		MinifyWhitespace:  true,
		MinifyIdentifiers: true,
		MinifySyntax:      true,
		LegalComments:     api.LegalCommentsNone, // they are in licences.txt
		Metafile:          true,
	})
	if faults := slices.Concat(result.Errors, result.Warnings); len(faults) > 0 {
		messages := api.FormatMessages(faults, api.FormatMessagesOptions{Kind: api.ErrorMessage})
		return nil, fmt.Errorf("bundling %s:\n%s", e.source, strings.Join(messages, ""))
	}
	var bundles [][]byte
	for _, file := range result.OutputFiles {
		if filepath.Ext(file.Path) == ".woff2" { // its name has a hash already
			b.files["assets/"+filepath.Base(file.Path)] = file.Contents
		} else {
			bundles = append(bundles, file.Contents)
		}
	}
	if len(bundles) != 1 {
		return nil, fmt.Errorf("bundling %s gave %d files: import styles from src/styles.css", e.source, len(bundles))
	}
	return bundles[0], b.notePackages(result.Metafile)
}

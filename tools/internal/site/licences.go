package site

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)([.-].*)?$`)

// addLicences adds the licence of every third party whose code is in a module or a bundle.
func (b *builder) addLicences(ctx context.Context) error {
	folders, err := b.goDependencies(ctx)
	if err != nil {
		return err
	}
	for name, kept := range b.imported {
		if kept {
			if err := b.addPackage(folders, name); err != nil {
				return err
			}
		}
	}
	text := []byte("Queuelab's site includes the following software, under these licences.\n")
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		licence, err := licenceIn(folders[name])
		if err != nil {
			return fmt.Errorf("licence of %s: %w", name, err)
		}
		text = fmt.Appendf(text, "\n%s\n%s\n%s", name, strings.Repeat("=", len(name)), licence)
	}
	b.files["licences.txt"] = text
	return nil
}

// goDependencies maps Go itself and each module that is linked in to its folder.
func (b *builder) goDependencies(ctx context.Context) (map[string]string, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"
	listing, err := b.goTool(ctx, "list", "-deps", "-f", format, appPackage, solverPackage)
	folders := map[string]string{"Go runtime and standard library": goLicenceFolder(b.goRoot)}
	for line := range strings.Lines(listing) {
		if name, folder, ok := strings.Cut(strings.TrimSpace(line), " "); ok {
			folders[name] = folder
		}
	}
	return folders, err
}

// goLicenceFolder finds Go's licence, which some package managers move out of GOROOT.
func goLicenceFolder(goRoot string) string {
	for _, folder := range []string{goRoot, filepath.Dir(goRoot)} {
		if _, err := licenceIn(folder); err == nil {
			return folder
		}
	}
	// The Go project's own vendored modules carry the same text.
	return filepath.Join(goRoot, "src", "vendor", "golang.org", "x", "text")
}

func licenceIn(folder string) (string, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return "", err
	}
	var all strings.Builder
	for _, entry := range entries {
		if entry.IsDir() || !licenceFile.MatchString(entry.Name()) {
			continue
		}
		text, err := os.ReadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&all, "\n%s\n", strings.TrimSpace(string(text)))
	}
	if all.Len() == 0 {
		return "", fmt.Errorf("no licence file in %s", folder)
	}
	return all.String(), nil
}

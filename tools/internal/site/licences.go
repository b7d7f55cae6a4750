package site

import (
	"context"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)([.-].*)?$`)

// borrowed is the folder in which gonum keeps the licences of the code that it took from others.
const borrowed = "THIRD_PARTY_LICENSES"

// addLicences adds the licence of every third party whose code is in a module or a bundle.
func (b *builder) addLicences(ctx context.Context) error {
	folders, err := b.goDependencies(ctx, appPackage, solverPackage)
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
	b.files["licences.txt"], err = listLicences("Queuelab's site", folders)
	return err
}

// ProgramLicences returns the licence of every third party whose code is in the command in dir.
func ProgramLicences(ctx context.Context, dir string) (text []byte, err error) {
	b := &builder{root: dir}
	if b.goRoot, err = b.goTool(ctx, "env", "GOROOT"); err != nil {
		return nil, err
	}
	folders, err := b.goDependencies(ctx, ".")
	if err != nil {
		return nil, err
	}
	return listLicences("Queuelab's command line", folders)
}

func listLicences(product string, folders map[string]string) ([]byte, error) {
	text := []byte(product + " includes the following software, under these licences.\n")
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		licence, err := licenceIn(folders[name])
		if err != nil {
			return nil, fmt.Errorf("licence of %s: %w", name, err)
		}
		text = fmt.Appendf(text, "\n%s\n%s\n%s", name, strings.Repeat("=", len(name)), licence)
	}
	return text, nil
}

// goDependencies maps Go itself and each module that is linked in to its folder.
func (b *builder) goDependencies(ctx context.Context, packages ...string) (map[string]string, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"
	listing, err := b.goTool(ctx, append([]string{"list", "-deps", "-f", format}, packages...)...)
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
	var names []string
	for _, entry := range entries {
		if !entry.IsDir() && licenceFile.MatchString(entry.Name()) {
			names = append(names, entry.Name())
		}
	}
	others, _ := fs.Glob(os.DirFS(folder), borrowed+"/*") // it fails only on a malformed pattern
	var all strings.Builder
	for _, name := range append(names, others...) {
		text, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&all, "\n%s\n", strings.TrimSpace(strings.ReplaceAll(string(text), "\r\n", "\n")))
	}
	if all.Len() == 0 {
		return "", fmt.Errorf("no licence file in %s", folder)
	}
	return all.String(), nil
}

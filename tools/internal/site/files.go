package site

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Files maps each path of a site, with forward slashes, to its content.
type Files map[string][]byte

// Read loads a built site.
func Read(dir string) (Files, error) {
	if !holdsSite(dir) {
		return nil, fmt.Errorf("%s holds no site: run make site", dir)
	}
	files, folder := Files{}, os.DirFS(dir)
	err := fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name], err = fs.ReadFile(folder, name)
		}
		return err
	})
	return files, err
}

// GzipSize returns the bytes that a server sends for a file, at gzip's default level.
func (f Files) GzipSize(name string) int {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, _ = packer.Write(f[name]) // a Buffer cannot fail
	_ = packer.Close()
	return packed.Len()
}

// Write puts the site in dir, which must be new, empty or an earlier build.
// Of an earlier build it removes only the files that the build itself listed.
func (f Files) Write(dir string) error {
	if err := removeEarlierBuild(dir); err != nil {
		return err
	}
	// The service worker goes first: it is the list by which an interrupted build is cleared.
	if err := f.writeFile(dir, serviceWorker); err != nil {
		return err
	}
	for name := range f {
		if err := f.writeFile(dir, name); err != nil {
			return err
		}
	}
	return nil
}

func (f Files) writeFile(dir, name string) error {
	file := filepath.Join(dir, filepath.FromSlash(name))
	if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
		return err
	}
	return os.WriteFile(file, f[name], 0o644)
}

func holdsSite(dir string) bool {
	_, err := readRelease(dir)
	return err == nil
}

func removeEarlierBuild(dir string) error {
	if entries, _ := os.ReadDir(dir); len(entries) == 0 {
		return nil
	}
	earlier, err := readRelease(dir)
	if err != nil {
		return fmt.Errorf("%s holds other files than a built site: choose an empty folder", dir)
	}
	folder, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer folder.Close()
	for name := range earlier.Files {
		if err := folder.Remove(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

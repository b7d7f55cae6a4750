package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

const (
	serviceWorker = "sw.js"
	releasePrefix = "const RELEASE = "
	releaseSuffix = ";\n"
)

// release is the first line of the service worker, and RELEASE in web/src/globals.d.ts.
type release struct {
	Version string `json:"version"`
	// Files maps each file to precache to its subresource integrity hash.
	Files map[string]string `json:"files"`
}

func (b *builder) addServiceWorker() (err error) {
	if b.files[serviceWorker], err = b.bundle(entry{source: "src/workers/service.js"}); err != nil {
		return err
	}
	return b.files.Seal()
}

// Seal writes the list of files and their hashes into the service worker.
// A file that changes afterwards keeps browsers from installing the site.
func (f Files) Seal() error {
	code := f[serviceWorker]
	if bytes.HasPrefix(code, []byte(releasePrefix)) {
		_, code, _ = bytes.Cut(code, []byte(releaseSuffix))
	}
	hashes := map[string]string{}
	whole := slices.Clone(code)
	for _, name := range slices.Sorted(maps.Keys(f)) {
		if name != serviceWorker {
			sum := sha256.Sum256(f[name])
			hashes[name] = "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
			whole = append(whole, name+hashes[name]...)
		}
	}
	version := sha256.Sum256(whole)
	line, err := json.Marshal(release{Version: fmt.Sprintf("%x", version[:8]), Files: hashes})
	f[serviceWorker] = slices.Concat([]byte(releasePrefix), line, []byte(releaseSuffix), code)
	return err
}

func readRelease(dir string) (r release, err error) {
	code, err := os.ReadFile(filepath.Join(dir, serviceWorker))
	if err != nil {
		return r, err
	}
	line, _, _ := bytes.Cut(code, []byte(releaseSuffix))
	err = json.Unmarshal(bytes.TrimPrefix(line, []byte(releasePrefix)), &r)
	return r, err
}

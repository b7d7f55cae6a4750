//go:build browser

package browsertest

import (
	"cmp"
	"maps"
	"mime"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"sync"
	"testing"

	"github.com/queuelab/queuelab/tools/internal/site"
)

// quirks are the ways in which static hosts differ.
type quirks struct {
	folder        string // such as "/course/queuelab/"
	wrongWasmType bool
	// cleanURLs redirects x.html to x, and index.html to the folder.
	cleanURLs bool
	// offline serves the real service worker. Other tests get an empty one, which saves storing the whole site each time.
	offline bool
}

// host is a static host on loopback.
type host struct {
	quirks
	server *httptest.Server
	mu     sync.Mutex
	files  site.Files
}

// newHost serves the built site until the test ends.
func newHost(t *testing.T, q quirks) *host {
	q.folder = cmp.Or(q.folder, "/")
	h := &host{quirks: q, files: builtSite}
	h.server = httptest.NewServer(h)
	t.Cleanup(h.stop)
	return h
}

// url returns the address of something within the site.
func (h *host) url(address string) string { return h.server.URL + h.folder + address }

// stop is the only way to go offline: the browser's own emulation does not reach a service worker.
func (h *host) stop() {
	h.server.CloseClientConnections()
	h.server.Close()
}

// deploy replaces the site.
func (h *host) deploy(files site.Files) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.files = files
}

func (h *host) file(name string) ([]byte, bool) {
	h.mu.Lock()
	defer h.mu.Unlock()
	content, found := h.files[name]
	return content, found
}

func (h *host) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name, within := strings.CutPrefix(r.URL.Path, h.folder)
	if bare, isPage := strings.CutSuffix(name, ".html"); within && isPage && h.cleanURLs {
		http.Redirect(w, r, h.folder+strings.TrimSuffix(bare, "index"), http.StatusPermanentRedirect)
		return
	}
	name = cmp.Or(name, "index.html")
	if h.cleanURLs && path.Ext(name) == "" {
		name += ".html"
	}
	content, found := h.file(name)
	if !within || !found {
		http.NotFound(w, r)
		return
	}
	if name == "sw.js" && !h.offline {
		content = nil
	}
	kind := mime.TypeByExtension(path.Ext(name))
	if kind == "" || h.wrongWasmType && kind == "application/wasm" {
		kind = "application/octet-stream"
	}
	w.Header().Set("Content-Type", kind)
	w.Header().Set("Cache-Control", "no-store") // or the browser's cache could pass for the offline copy
	_, _ = w.Write(content)
}

// asset returns the hashed name of an asset such as "solver.wasm".
func asset(t *testing.T, files site.Files, name string) string {
	t.Helper()
	pattern := "assets/" + strings.Replace(name, ".", "-*.", 1)
	for hashed := range files {
		if matched, _ := path.Match(pattern, hashed); matched {
			return hashed
		}
	}
	t.Fatalf("the site has no %s", pattern)
	return ""
}

// siteWithout returns the built site with one asset missing.
func siteWithout(t *testing.T, name string) site.Files {
	t.Helper()
	files := maps.Clone(builtSite)
	delete(files, asset(t, files, name))
	return files
}

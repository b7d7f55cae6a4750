package control

import (
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/pool"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/wasm/worker"
)

// fakeHost is a browser whose workers and timers run only when a test says so.
type fakeHost struct {
	t *testing.T
	*Controller
	regions    map[string]string
	url, kept  string
	stored     map[string]string
	storageErr error
	still      bool
	workers    []*fakeWorker
	timers     []func()
	downloads  map[string]string

	addressWrites int
}

type fakeWorker struct {
	onMessage, onDeath func(string)
	request            string
	terminated         bool
}

func (w *fakeWorker) Post(message string) { w.request = message }
func (w *fakeWorker) Terminate()          { w.terminated = true }

// finish answers the worker's request with the real solver.
func (w *fakeWorker) finish() {
	request := w.request
	w.request = ""
	worker.Handle(context.Background(), request, w.onMessage)
}

func openTab(t *testing.T, url, kept string, stored map[string]string) *fakeHost {
	t.Helper()
	h := &fakeHost{t: t, url: url, kept: kept, stored: stored, regions: map[string]string{}, downloads: map[string]string{}}
	h.Controller = Start(h, catalog.Descriptions(), "priority-cyclic")
	h.settle()
	return h
}

func openText(t *testing.T, text string) *fakeHost {
	t.Helper()
	return openTab(t, "https://example.org/course/index.html", text, map[string]string{})
}

// settle lets all workers and timers finish.
func (h *fakeHost) settle() {
	for {
		if i := slices.IndexFunc(h.workers, func(w *fakeWorker) bool { return w.request != "" && !w.terminated }); i >= 0 {
			h.workers[i].finish()
		} else if len(h.timers) > 0 {
			h.tick()
		} else {
			return
		}
	}
}

func (h *fakeHost) tick() {
	due := h.timers
	h.timers = nil
	for _, call := range due {
		call()
	}
}

func (h *fakeHost) do(name action.Name, arg string) { h.Handle(action.Event{Name: name, Arg: arg}) }

func (h *fakeHost) typeIn(path, text string) {
	h.Handle(action.Event{Name: action.Set, Control: view.ControlID(path), Path: path, Value: text})
}

func (h *fakeHost) wantShown(region, text string) {
	h.t.Helper()
	if !strings.Contains(h.regions[region], text) {
		h.t.Errorf("#%s does not show %q", region, text)
	}
}

func (h *fakeHost) Spawn(onMessage, onDeath func(string)) pool.Worker {
	h.workers = append(h.workers, &fakeWorker{onMessage: onMessage, onDeath: onDeath})
	return h.workers[len(h.workers)-1]
}

func (h *fakeHost) SetAttribute(id, name, value string) {
	attribute := regexp.MustCompile(`(<[^>]* id="` + id + `"[^>]* ` + name + `=")[^"]*`)
	for region, html := range h.regions {
		h.regions[region] = attribute.ReplaceAllString(html, "${1}"+value)
	}
}

func (h *fakeHost) SetAddress(url, kept string, _ bool) {
	h.url, h.kept = url, kept
	h.addressWrites++
}

func (h *fakeHost) Get(key string) (string, bool, error) {
	value, found := h.stored[key]
	return value, found, nil
}

func (h *fakeHost) Set(key, value string) error {
	if h.storageErr == nil {
		h.stored[key] = value
	}
	return h.storageErr
}

func (h *fakeHost) Remove(key string) error {
	delete(h.stored, key)
	return nil
}

func (h *fakeHost) Keys() ([]string, error)             { return slices.Collect(maps.Keys(h.stored)), nil }
func (h *fakeHost) After(_ time.Duration, call func())  { h.timers = append(h.timers, call) }
func (h *fakeHost) Patch(id, html string)               { h.regions[id] = html }
func (h *fakeHost) Address() (url, kept string)         { return h.url, h.kept }
func (h *fakeHost) Download(fileName, content string)   { h.downloads[fileName] = content }
func (*fakeHost) Cores() int                            { return 2 }
func (*fakeHost) SetTitle(string)                       {}
func (*fakeHost) Focus(string) bool                     { return true }
func (*fakeHost) SelectLine(string, int)                {}
func (*fakeHost) ExportChart(_, _, _ string)            {}
func (*fakeHost) Copy(_ string, done func(copied bool)) { done(true) }
func (*fakeHost) ApplyUpdate()                          {}
func (h *fakeHost) PrefersStillness() bool              { return h.still }
func (*fakeHost) WhenVisible(call func())               { call() }

//go:build browser

package browsertest

import (
	"encoding/json"
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"reflect"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/tools/internal/browser"
)

// importModule opens somebody else's page, which imports queuelab.js from another path or another origin.
func importModule(t *testing.T, otherOrigin bool) *page {
	t.Helper()
	h := newHost(t, quirks{folder: "/tools/queue lab/"})
	policy := "default-src 'none'; img-src data:; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'"
	mux := http.NewServeMux()
	mux.Handle("/tools/", h)
	mux.HandleFunc("/course/week-1/", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		fmt.Fprint(w, `<!doctype html><title>A course</title><link rel="icon" href="data:,">`)
	})
	course := &host{server: httptest.NewServer(mux)}
	t.Cleanup(course.stop)
	p, origin := newPage(t, course), ""
	if otherOrigin {
		sharing := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Access-Control-Allow-Origin", "*")
			h.ServeHTTP(w, r)
		}))
		t.Cleanup(sharing.Close)
		origin = sharing.URL
		policy = strings.ReplaceAll(policy, "'self'", origin) + "; worker-src blob:"
		p.tolerate("request to another origin: " + origin)
	}
	p.do(chromedp.Navigate(course.url("/course/week-1/")))
	p.run(`import(` + browser.Quote(origin+h.folder+"queuelab.js") + `).then(module => { Object.assign(window, module) })`)
	return p
}

// nativeJSON returns what "queuelab solve --format json" prints, decoded.
func nativeJSON(p *page, text string, steps bool) (decoded any) {
	p.t.Helper()
	file, err := modelfile.Parse([]byte(text))
	p.must(err)
	problem, err := catalog.Open(file)
	p.must(err)
	problem.WithSteps = steps
	result, err := problem.Solve(p.t.Context())
	p.must(err)
	data, err := json.Marshal(result)
	p.must(err)
	p.must(json.Unmarshal(data, &decoded))
	return decoded
}

// alike allows for the last digits, in which WebAssembly's mathematics differs from the processor's.
func alike(got, want any) bool {
	same := true
	switch want := want.(type) {
	case float64:
		got, ok := got.(float64)
		return ok && math.Abs(got-want) <= 1e-9*math.Abs(want)+1e-14
	case []any:
		got, _ := got.([]any)
		for i := range min(len(got), len(want)) {
			same = same && alike(got[i], want[i])
		}
		return same && len(got) == len(want)
	case map[string]any:
		got, _ := got.(map[string]any)
		for key := range want {
			same = same && alike(got[key], want[key])
		}
		return same && len(got) == len(want)
	}
	return reflect.DeepEqual(got, want)
}

func TestModuleGivesTheCommandLinesJSON(t *testing.T) {
	p := importModule(t, false)
	texts := []string{"model: queue\narrivals: {rate: 1}\nservice: {rate: 1}\ncapacity: 3000"} // a list that the page cuts
	for _, d := range catalog.Descriptions() {
		texts = append(texts, d.Examples[0].Text)
	}
	list, err := json.Marshal(texts)
	p.must(err)
	results := eval[[]any](p, `Promise.all(`+string(list)+`.map(text => solve(text)))`)
	for i, text := range texts {
		if !alike(results[i], nativeJSON(p, text, false)) {
			t.Errorf("the results differ for\n%s", text)
		}
	}
	if got, want := eval[any](p, `solve(`+browser.Quote(fourPlaces)+`, {steps: true})`), nativeJSON(p, fourPlaces, true); !alike(got, want) {
		t.Errorf("with steps, got %v, want %v", got, want)
	}
}

func TestModuleFromAnotherOrigin(t *testing.T) {
	p := importModule(t, true)
	want := func(script, want string) {
		t.Helper()
		if got := eval[string](p, script); got != want {
			t.Errorf("%s\ngave %q, want %q", script, got, want)
		}
	}
	p.run(`window.queue = {model: "queue", arrivals: {rate: 3}, service: {mean: 2}}`)
	want(`solve({...queue, servers: Infinity}).then(({metrics}) => metrics.jobs_mean.toFixed(9))`, "6.000000000")
	want(`solve(queue).catch(e => [e instanceof QueuelabError, e.kind].join())`, "true,unstable")
	want(`solve("model: queue\narrivals: {rate: -1}\nservice: {mean: 0}").catch(e =>
		[e.kind, e.path, e.line, e.message.includes("above 0"), e.errors[1].path].join())`, "invalid,arrivals.rate,2,true,service.mean")
	want(`solve(queue, {signal: AbortSignal.abort()}).catch(e => e.name)`, "AbortError")

	// More long solves than there are workers, so that some are still waiting when all are stopped.
	p.run(`window.long = {model: "priority-cyclic", jobs: Array(18).fill({cpu: {mean: 1}, io: {mean: 1}, io_probability: 0.9})}`)
	want(`(async () => {
		const stop = new AbortController();
		const onProgress = ({fraction}) => stop.abort(fraction >= 0 && fraction <= 1 ? "enough" : "bad progress");
		const calls = [1, 2, 3, 4, 5].map(() => solve(long, {method: "chain", signal: stop.signal, onProgress}).catch(reason => reason));
		return [...new Set(await Promise.all(calls))].join();
	})()`, "enough")
	want(`solve(long, {method: "levels"}).then(({method}) => method)`, "levels")
}

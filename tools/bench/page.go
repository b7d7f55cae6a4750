package main

import (
	"cmp"
	"context"
	"maps"
	"net/http"
	"net/http/httptest"
	"path"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/tools/internal/browser"
	"github.com/queuelab/queuelab/tools/internal/site"
)

// timeUntilSolved is JavaScript for the milliseconds from a change to the first frame after an element is solved.
const timeUntilSolved = `((change, selector) => new Promise(resolve => {
	const start = performance.now();
	change();
	const watch = new MutationObserver(() => {
		if (!document.querySelector(selector + '[data-state="solved"]')) return;
		watch.disconnect();
		requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
	});
	watch.observe(document.body, {subtree: true, attributes: true, childList: true});
}))`

// quiet waits until the page's first answer is in and its offline copy is stored.
var quiet = browser.Until(`document.querySelector("#tab-file:enabled") && navigator.serviceWorker.controller`)

func (b bench) serve() *httptest.Server { return httptest.NewServer(http.FileServer(http.Dir(b.site))) }

// typing times a keystroke in each model's first example, up to the frame that shows its result.
func (b bench) typing() (model.Table, error) {
	table := newTable("A keystroke to a new result", "Model", "Median ms", "Worst ms")
	server := b.serve()
	defer server.Close()
	for _, d := range catalog.Descriptions() {
		times, err := visit[[]float64](b.tab, server.URL+"/"+d.Name+".html", `(async () => {
			const box = document.querySelector('#inputs input:is([id$=".mean"], [id$=".rate"], [id*=".demands."], [id*=".service_times."])');
			const [, number, unit] = box.value.match(/^([\d.]+)(.*)$/), times = [];
			box.focus();
			for (let i = 1; i <= 15; i++) {
				box.value = (number * (1 - i / 1000)).toPrecision(5) + unit;
				times.push(await `+timeUntilSolved+`(() => box.dispatchEvent(new Event("input", {bubbles: true})), "#output"));
				await new Promise(resolve => setTimeout(resolve, 150));
			}
			return times;
		})()`, browser.Screen(1280, 900, false), quiet)
		if err != nil {
			return table, err
		}
		slices.Sort(times)
		addRow(&table, d.Name, times[len(times)/2], times[len(times)-1])
	}
	return table, nil
}

// pool times one heavy sweep with the page told that it has one core, and then two.
func (b bench) pool() (model.Table, error) {
	table := newTable("A sweep on the pool", "Workers", "Seconds", "Speed-up")
	file, err := modelfile.Parse([]byte("model: priority-cyclic\nmethod: chain\njobs:\n" + strings.Repeat("  - {cpu: {mean: 1}, io: {mean: 1}, io_probability: 0.9}\n", 16) +
		"sweep: {vary: [{path: jobs.1.cpu.mean, from: 1, to: 240, step: 1}]}"))
	if err != nil {
		return table, err
	}
	server := b.serve()
	defer server.Close()
	var alone float64
	for cores := range int64(2) {
		err := chromedp.Do(b.tab, chromedp.Func(func(ctx context.Context, tab *chromedp.Target) error {
			_, err := cdp.Call(ctx, tab, emulation.SetHardwareConcurrencyOverride, emulation.SetHardwareConcurrencyOverrideParams{HardwareConcurrency: cores + 1})
			return err
		}))
		if err != nil {
			return table, err
		}
		taken, err := visit[float64](b.tab, server.URL+"/index.html#m="+file.Link(), timeUntilSolved+`(() => document.querySelector("#sweep-button").click(), "#panel-sweep")`,
			quiet, browser.Until(`document.querySelector('#output[data-state="solved"] [data-state="confirm"]')`))
		if err != nil {
			return table, err
		}
		alone = cmp.Or(alone, taken)
		addRow(&table, strconv.FormatInt(cores+1, 10), taken/1000, alone/taken)
	}
	problem, err := catalog.Open(file)
	if err == nil {
		table.Note = "Natively, two threads solve the same model " + model.Format(2*secondsOn(1, problem)/secondsOn(2, problem)) + " times as fast as one."
	}
	return table, err
}

// secondsOn times the same solves on each of some threads. Virtual cores often share a real one.
func secondsOn(threads int, problem *catalog.Problem) float64 {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(threads))
	start := time.Now()
	var all sync.WaitGroup
	for range threads {
		all.Go(func() {
			for range 150 {
				_, _ = problem.Solve(context.Background()) // the page has just solved it
			}
		})
	}
	all.Wait()
	return time.Since(start).Seconds()
}

// download adds up the site's files, each compressed alone, as a server sends them.
func (b bench) download() (model.Table, error) {
	table := newTable("Download", "Files", "MB with gzip")
	files, err := site.Read(b.site)
	sizes := map[string]float64{}
	for name := range files {
		megabytes := float64(files.GzipSize(name)) / 1e6
		kind := path.Ext(name)
		if kind == ".wasm" {
			kind, _, _ = strings.Cut(path.Base(name), "-")
		}
		sizes[kind] += megabytes
		sizes["whole site"] += megabytes
	}
	for _, kind := range slices.Sorted(maps.Keys(sizes)) {
		addRow(&table, kind, sizes[kind])
	}
	return table, err
}

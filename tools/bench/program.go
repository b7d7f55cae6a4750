package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/chromedp/chromedp"

	"github.com/queuelab/queuelab/tools/internal/browser"
)

// program is a package's benchmarks, built for this machine and for WebAssembly.
type program struct {
	bench
	path string
}

// measurement is one benchmark's figures by unit, such as "ns/op". "MB" is the peak memory of its process.
type measurement map[string]float64

// quicker picks the measurement that other work on the machine slowed less. best may be nil.
func quicker(best, next measurement) measurement {
	if best == nil || next["ns/op"] < best["ns/op"] {
		return next
	}
	return best
}

func (b bench) build(pkg string) (program, error) {
	p := program{b, filepath.Join(b.scratch, filepath.Base(pkg))}
	for suffix, target := range map[string][]string{"": nil, ".wasm": {"GOOS=js", "GOARCH=wasm"}} {
		command := exec.Command("go", "test", "-c", "-o", p.path+suffix, pkg)
		command.Env = append(os.Environ(), target...)
		if output, err := command.CombinedOutput(); err != nil {
			return p, fmt.Errorf("%w\n%s", err, output)
		}
	}
	// In a process of its own, as a child's peak memory starts from its parent's.
	if output, err := exec.Command("go", "run", "./tools/tune", p.path+".wasm").CombinedOutput(); err != nil {
		return p, fmt.Errorf("%w\n%s", err, output)
	}
	return p, nil
}

// arguments ask for several rounds, since a browser compiles a function properly only once it has run for a while.
func arguments(pattern string) []string {
	return []string{"-test.run=^$", "-test.bench=" + pattern, "-test.benchtime=400ms", "-test.count=3"}
}

// native runs a benchmark on one thread, in a process of its own.
func (p program) native(pattern string) (measurement, error) {
	command := exec.Command(p.path, arguments(pattern)...)
	command.Env = append(os.Environ(), "GOMAXPROCS=1")
	output, err := command.CombinedOutput()
	if err != nil {
		return nil, fmt.Errorf("%w\n%s", err, output)
	}
	return parse(string(output), peakBytes(command.ProcessState))
}

// inBrowser runs a benchmark in a Web Worker of its own.
func (p program) inBrowser(pattern string) (measurement, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	mux := http.NewServeMux()
	mux.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "<!doctype html>") })
	for address, file := range map[string]string{
		"/go.js":     filepath.Join(strings.TrimSpace(string(root)), "lib/wasm/wasm_exec.js"),
		"/test.wasm": p.path + ".wasm",
		"/worker.js": "web/src/workers/bench.js",
	} {
		mux.HandleFunc(address, func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, file) })
	}
	server := httptest.NewServer(mux)
	defer server.Close()
	argv, _ := json.Marshal(append([]string{"test"}, arguments(pattern)...)) // they are strings
	ended, err := visit[struct {
		Output string  `json:"output"`
		Bytes  float64 `json:"bytes"`
	}](p.tab, server.URL, `new Promise((resolve, reject) => {
		const worker = new Worker("worker.js");
		worker.onmessage = ({data}) => { worker.terminate(); resolve(data) };
		worker.onerror = reject;
		worker.postMessage(`+string(argv)+`);
	})`)
	if err != nil {
		return nil, err
	}
	return parse(ended.Output, ended.Bytes)
}

// inTurns runs a benchmark natively and in the browser by turns, so that a slow spell of the machine does not pass for a difference.
func (p program) inTurns(pattern string) (native, inBrowser measurement, err error) {
	for range 3 {
		here, nativeFault := p.native(pattern)
		there, browserFault := p.inBrowser(pattern)
		if err := errors.Join(nativeFault, browserFault); err != nil {
			return nil, nil, err
		}
		native, inBrowser = quicker(native, here), quicker(inBrowser, there)
	}
	return native, inBrowser, nil
}

// visit opens an address, takes any further steps, and returns the value of a promise.
func visit[T any](tab context.Context, address, promise string, steps ...browser.Step) (value T, err error) {
	if err := chromedp.Do(tab, append([]browser.Step{chromedp.Navigate("about:blank"), chromedp.Navigate(address)}, steps...)...); err != nil {
		return value, err
	}
	return chromedp.Run(tab, chromedp.Evaluate[T](promise, chromedp.EvalAwaitPromise))
}

var figure = regexp.MustCompile(`\t *([\d.e+]+) (\S+)`)

func parse(output string, bytes float64) (measurement, error) {
	var quickest measurement
	for line := range strings.Lines(output) {
		round := measurement{"MB": math.Round(bytes / 1e6)}
		for _, match := range figure.FindAllStringSubmatch(line, -1) {
			round[match[2]], _ = strconv.ParseFloat(match[1], 64)
		}
		if len(round) > 1 {
			quickest = quicker(quickest, round)
		}
	}
	if quickest == nil || !strings.Contains(output, "PASS") {
		return nil, fmt.Errorf("the benchmark gave no figures:\n%s", output)
	}
	return quickest, nil
}

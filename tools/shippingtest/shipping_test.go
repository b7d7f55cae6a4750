//go:build shipping

package shippingtest

import (
	"archive/zip"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const module = "github.com/queuelab/queuelab"

func TestMakeInstallAndDist(t *testing.T) {
	source, kept := clone(t), t.TempDir()
	prefix, stage := filepath.Join(kept, "my prefix"), filepath.Join(kept, "stage")
	run(t, source, nil, "make", "install", "dist", "PREFIX="+prefix)
	run(t, source, nil, "make", "--old-file=build", "install", "DESTDIR="+stage, "PREFIX=/usr")
	if changes := run(t, source, nil, "git", "status", "--porcelain"); changes != "" {
		t.Errorf("building changed the clone:\n%s", changes)
	}
	for _, name := range []string{"queuelab", "queuelab-site.zip"} {
		must(t, os.Rename(filepath.Join(source, "dist", name), filepath.Join(kept, name)))
	}
	must(t, os.RemoveAll(source))

	site, err := zip.OpenReader(filepath.Join(kept, "queuelab-site.zip"))
	must(t, err)
	defer site.Close()
	for name, folder := range map[string]string{"PREFIX": prefix + "/bin", "DESTDIR": stage + "/usr/bin", "dist": kept} {
		t.Run(name, func(t *testing.T) {
			program := filepath.Join(folder, "queuelab")
			wantSolves(t, program)
			wantIn(t, use(t, program, "licences"), "github.com/alecthomas/kong", "@observablehq/plot")
			if use(t, program, "schema") != read(t, site, "schema.json") {
				t.Error("the program and the site have different schemas")
			}
			wantServes(t, program, site)
		})
	}
}

func TestGoInstall(t *testing.T) {
	source, bin, cache := clone(t), t.TempDir(), t.TempDir()
	goEnv := func(name string) string { return strings.TrimSpace(run(t, ".", nil, "go", "env", name)) }
	run(t, bin, []string{
		"GOBIN=" + bin,
		// Git reaches the clone in place of the module's address, and nothing else.
		"GOPRIVATE=" + module, "GIT_ALLOW_PROTOCOL=file", "GIT_CONFIG_COUNT=1",
		"GIT_CONFIG_KEY_0=url.file://" + source + ".insteadOf", "GIT_CONFIG_VALUE_0=https://" + module,
		// A module cache that can be deleted, filled from the usual one where that has the dependency.
		"GOMODCACHE=" + cache, "GOFLAGS=-modcacherw -trimpath",
		"GOPROXY=file://" + goEnv("GOMODCACHE") + "/cache/download," + goEnv("GOPROXY"),
	}, "go", "install", module+"/tools/queuelab@latest")
	must(t, errors.Join(os.RemoveAll(source), os.RemoveAll(cache)))

	program := filepath.Join(bin, "queuelab")
	wantSolves(t, program)
	wantIn(t, use(t, program, "--version"), "queuelab v")
	wantIn(t, use(t, program, "licences"), "github.com/alecthomas/kong")
	said, err := alone(t, program, "serve", "--addr", "127.0.0.1:0").CombinedOutput()
	if exit, ok := errors.AsType[*exec.ExitError](err); !ok || exit.ExitCode() != 1 {
		t.Errorf("serve ended with %v", err)
	}
	wantIn(t, string(said), "no site", "make run", "make install")
}

// wantSolves checks an M/M/1 queue, whose response time is 1/(μ − λ).
func wantSolves(t *testing.T, program string) {
	t.Helper()
	file := filepath.Join(t.TempDir(), "mm1.yaml")
	must(t, os.WriteFile(file, []byte("model: queue\narrivals: {rate: 2}\nservice: {rate: 4}\n"), 0o600))
	var result struct{ Metrics map[string]any }
	must(t, json.Unmarshal([]byte(use(t, program, "solve", file, "--format", "json")), &result))
	if got, _ := result.Metrics["response_time"].(float64); got < 0.5-1e-12 || got > 0.5+1e-12 {
		t.Errorf("the response time is %v, want 0.5", got)
	}
}

// wantServes checks that the program serves, and the zip holds, every file that the service worker lists.
func wantServes(t *testing.T, program string, site fs.FS) {
	t.Helper()
	address := serve(t, program)
	var release struct{ Files map[string]string }
	_, list, _ := strings.Cut(fetch(t, address+"sw.js"), "=")
	must(t, json.NewDecoder(strings.NewReader(list)).Decode(&release))
	for _, name := range []string{"index.html", "queuelab.js", "licences.txt"} {
		if release.Files[name] == "" {
			t.Errorf("the site has no %s", name)
		}
	}
	release.Files["sw.js"] = ""
	for name := range release.Files {
		if fetch(t, address+name) != read(t, site, name) {
			t.Errorf("%s is not as in the zip", name)
		}
	}
}

//go:build shipping

package shippingtest

import (
	"bufio"
	"io"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantIn(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in %.300q", part, text)
		}
	}
}

// clone returns a fresh clone of the last commit, on a branch even if the checkout is on none.
func clone(t *testing.T) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "source")
	run(t, "../..", nil, "git", "clone", "--quiet", "--no-hardlinks", ".", folder)
	run(t, folder, nil, "git", "switch", "--quiet", "--force-create", "main")
	return folder
}

// run runs a build tool, free of the flags of any make that started the test.
func run(t *testing.T, dir string, env []string, name string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), name, args...)
	command.Dir, command.Env = dir, append(append(os.Environ(), "MAKEFLAGS=", "DESTDIR="), env...)
	return output(t, command)
}

// alone prepares to run an installed program in an empty folder, with no other program on its path.
func alone(t *testing.T, program string, args ...string) *exec.Cmd {
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir, command.Env = t.TempDir(), []string{"PATH="}
	return command
}

func use(t *testing.T, program string, args ...string) string {
	t.Helper()
	return output(t, alone(t, program, args...))
}

func output(t *testing.T, command *exec.Cmd) string {
	t.Helper()
	var complaint strings.Builder
	command.Stderr = &complaint
	printed, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", command, err, printed, &complaint)
	}
	return string(printed)
}

// serve returns the address at which the program serves until the test ends.
func serve(t *testing.T, program string) string {
	t.Helper()
	command := alone(t, program, "serve", "--addr", "127.0.0.1:0")
	printed, err := command.StdoutPipe()
	must(t, err)
	must(t, command.Start())
	t.Cleanup(func() { _ = command.Wait() })
	line, err := bufio.NewReader(printed).ReadString('\n')
	must(t, err)
	return regexp.MustCompile(`http://\S+`).FindString(line)
}

func fetch(t *testing.T, address string) string {
	t.Helper()
	response, err := http.Get(address)
	must(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	must(t, err)
	if response.StatusCode != http.StatusOK {
		t.Fatalf("%s: %s", address, response.Status)
	}
	return string(body)
}

func read(t *testing.T, files fs.FS, name string) string {
	t.Helper()
	content, err := fs.ReadFile(files, name)
	must(t, err)
	return string(content)
}

// Tune rewrites a WebAssembly program in place, as the site's modules are rewritten.
// With -run it then runs it in Node, which suits the -exec flag of "go test".
package main

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/queuelab/queuelab/tools/internal/tune"
)

func main() {
	run := flag.Bool("run", false, "run the module, with the arguments that follow it")
	flag.Parse()
	err := tune.File(flag.Arg(0))
	if err == nil && *run {
		err = inNode(flag.Args())
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "tune:", err)
		os.Exit(1)
	}
}

func inNode(arguments []string) error {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return err
	}
	loader := filepath.Join(strings.TrimSpace(string(root)), "lib/wasm/wasm_exec_node.js")
	command := exec.Command("node", append([]string{loader}, arguments...)...)
	// Go has room for only 8 kB of arguments and environment.
	command.Env = []string{"TMPDIR=" + os.TempDir()}
	command.Stdout, command.Stderr = os.Stdout, os.Stderr
	return command.Run()
}

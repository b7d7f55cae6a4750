package site

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"

	"github.com/queuelab/queuelab/tools/internal/tune"
)

// goTool runs the go command and returns what it prints.
func (b *builder) goTool(ctx context.Context, args ...string) (string, error) {
	var complaint strings.Builder
	command := exec.CommandContext(ctx, "go", args...)
	command.Dir = b.root
	command.Env = append(os.Environ(), b.goEnv...)
	command.Stderr = &complaint
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, &complaint)
	}
	return strings.TrimSpace(string(output)), nil
}

// notInlined are packages that mostly put text together. Inlining makes them much larger and no quicker.
var notInlined = []string{
	"./app/internal/view", "./app/internal/diagram", "./app/internal/control",
	"./solvers/catalog", "./solvers/export", "./solvers/jmva", "./solvers/study",
	"./solvers/internal/prose", "./solvers/internal/qbdsteps", "./solvers/internal/steps", "./solvers/internal/tabulate",
}

// addModule compiles a main package to WebAssembly and returns the asset's name.
func (b *builder) addModule(ctx context.Context, pkg string) (string, error) {
	folder, err := os.MkdirTemp("", "queuelab-wasm")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(folder)

	name := path.Base(pkg) + ".wasm"
	file := filepath.Join(folder, name)
	// Without the commit's stamp, a commit that changes no code offers users no update.
	arguments := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-w", "-o", file}
	for _, pattern := range notInlined {
		arguments = append(arguments, "-gcflags="+pattern+"=-l")
	}
	if _, err := b.goTool(ctx, append(arguments, pkg)...); err != nil {
		return "", err
	}
	if err := tune.File(file); errors.Is(err, tune.ErrOtherRelease) {
		fmt.Fprintf(os.Stderr, "%v. The site will work, but be larger and slower.\n", err)
	} else if err != nil {
		return "", err
	}
	content, err := os.ReadFile(file)
	return b.addAsset(name, content), err
}

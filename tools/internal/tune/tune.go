// Package tune rewrites a module from Go's WebAssembly linker so that it runs faster and compresses better.
// It changes no arithmetic. docs/performance.md says what each rewrite is for.
package tune

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// release is the Go whose calling convention and runtime tables the rewrites rely on.
// Before moving it on, see that "make test-wasm" passes.
const release = "go1.26"

// ErrOtherRelease says that a module must be used as it is.
var ErrOtherRelease = errors.New("only modules from " + release + " can be tuned")

// File tunes a module in place. It must have been linked with its names: without -s.
func File(path string) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	m, err := tuned(content)
	if err != nil {
		return fmt.Errorf("tuning %s: %w", filepath.Base(path), err)
	}
	return os.WriteFile(path, m.write(), 0o644)
}

func tuned(content []byte) (*module, error) {
	m, err := readModule(content)
	if err != nil {
		return nil, err
	}
	if !strings.Contains(m.producers, release+".") {
		return nil, ErrOtherRelease
	}
	if !slices.ContainsFunc(m.functions, func(f function) bool { return f.name == "runtime.main" }) {
		return nil, errors.New("the module has no names: link it without -s")
	}
	for k, f := range m.functions {
		switch {
		case f.name == kernelName:
			m.functions[k] = vectorKernel()
		case f.conventional():
			m.functions[k] = m.rewrite(f)
		}
	}
	return m, m.dropTracebacks()
}

func (m *module) rewrite(f function) function {
	f = f.withBaseLocal()
	code, base := m.passReturnAddresses(f.code[len(loadSP):])
	f.code = slices.Concat(loadSP, []instruction{with(i32Const, base), with(localSet, localBase)})
	if g, ok := m.readGraph(code); ok {
		if structured, ok := g.structured(); ok {
			f.code = append(f.code, structured...)
			return f
		}
	}
	// Assembly, and the few functions whose gotos do not nest, keep their own control flow.
	f.code = slices.Concat(f.code, wasCalled, []instruction{with(ifThen, void)}, pushReturnAddress, []instruction{bare(end)}, code)
	return f
}

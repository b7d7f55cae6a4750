package tune

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var forBrowser = []string{"GOOS=js", "GOARCH=wasm"}

func output(t *testing.T, env []string, program string, arguments ...string) string {
	t.Helper()
	var complaint strings.Builder
	command := exec.Command(program, arguments...)
	command.Env, command.Stderr = env, &complaint
	printed, err := command.Output()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", program, arguments, err, &complaint)
	}
	return string(printed)
}

func build(t *testing.T, target []string, sources ...string) string {
	t.Helper()
	program := filepath.Join(t.TempDir(), "program")
	output(t, append(os.Environ(), target...), "go", append([]string{"build", "-ldflags=-w", "-o", program}, sources...)...)
	return program
}

func inNode(t *testing.T, module string) string {
	t.Helper()
	root := strings.TrimSpace(output(t, nil, "go", "env", "GOROOT"))
	return output(t, []string{}, "node", filepath.Join(root, "lib/wasm/wasm_exec_node.js"), module)
}

func tuneOrSkip(t *testing.T, module string) {
	t.Helper()
	if err := File(module); errors.Is(err, ErrOtherRelease) {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
}

func sameLines(t *testing.T, got, want string) {
	t.Helper()
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(want, "\n")
	if len(gotLines) != len(wantLines) {
		t.Fatalf("got %d lines, want %d", len(gotLines), len(wantLines))
	}
	for k := range gotLines {
		if gotLines[k] != wantLines[k] {
			t.Errorf("line %d:\n got %.300s\nwant %.300s", k+1, gotLines[k], wantLines[k])
		}
	}
}

// randomWalks writes functions of random gotos, some of whose blocks switch goroutines. Each returns a hash of its path.
func randomWalks(random *rand.Rand) string {
	source := "package main\nimport \"runtime\"\nfunc init() {\n"
	for range 300 {
		source += "walks = append(walks, func(x uint32) uint32 {\nfuel := 60\n"
		blocks := 2 + random.IntN(9)
		for b := range blocks {
			source += fmt.Sprintf("goto L%d\nL%d: x = x*1664525 + %d\nif fuel--; fuel < 0 { return x }\n", b, b, b+1)
			source += []string{"", "runtime.Gosched()\n", "for range x >> 30 { runtime.Gosched(); x += 77 }\n"}[random.IntN(3)]
			if random.IntN(3) > 0 {
				source += fmt.Sprintf("if x>>31 == 0 { goto L%d }\n", random.IntN(min(b+3, blocks)))
			}
		}
		source += "return x\n})\n"
	}
	return source + "}\n"
}

func TestATunedProgramDoesWhatANativeOneDoes(t *testing.T) {
	t.Parallel()
	fixed, err := os.ReadFile("testdata/runtime/main.go")
	sources := []string{filepath.Join(t.TempDir(), "main.go")}
	sources = append(sources, filepath.Join(filepath.Dir(sources[0]), "walks.go"))
	if err := errors.Join(err, os.WriteFile(sources[0], fixed, 0o600), os.WriteFile(sources[1], []byte(randomWalks(rand.New(rand.NewPCG(1, 2)))), 0o600)); err != nil {
		t.Fatal(err)
	}
	module := build(t, forBrowser, sources...)
	tuneOrSkip(t, module)
	sameLines(t, inNode(t, module), output(t, nil, build(t, nil, sources...)))
}

func TestTuningChangesNoDigitOfAnyExample(t *testing.T) {
	t.Parallel()
	module := build(t, forBrowser, "./testdata/examples")
	want := inNode(t, module)
	if solved := strings.Count("\n"+want, "\ntrue"); solved < 30 {
		t.Fatalf("only %d examples were solved", solved)
	}
	content, err := os.ReadFile(module)
	tuneOrSkip(t, module)
	sameLines(t, inNode(t, module), want)
	plain, plainFault := readModule(content)
	rewritten, rewrittenFault := tuned(content)
	if err := errors.Join(err, plainFault, rewrittenFault); err != nil {
		t.Fatal(err)
	}
	if before, after := dispatchLoops(plain), dispatchLoops(rewritten); before < 1000 || after > before/100 {
		t.Errorf("%d of %d functions still jump through their dispatcher", after, before)
	}
	if !slices.ContainsFunc(rewritten.functions, func(f function) bool { return slices.Contains(f.code, with(vector, f64x2Mul)) }) {
		t.Errorf("the solvers have no %s to replace", kernelName)
	}
	if File(module) == nil {
		t.Error("a module was tuned twice")
	}
}

// The tests of linalg hold products and solves of many shapes to gonum's.
func TestTheVectorKernelPassesTheTestsOfItsPackage(t *testing.T) {
	t.Parallel()
	module := filepath.Join(t.TempDir(), "linalg.wasm")
	output(t, append(os.Environ(), forBrowser...), "go", "test", "-c", "-vet=off", "-o", module, "../../../solvers/internal/linalg")
	tuneOrSkip(t, module)
	if printed := inNode(t, module); !strings.HasSuffix(printed, "PASS\n") {
		t.Error(printed)
	}
}

// dispatchLoops counts the functions with a br_table straight on PC_B.
func dispatchLoops(m *module) (n int) {
	for _, f := range m.functions {
		k := slices.IndexFunc(f.code, func(i instruction) bool { return i.op == brTable })
		n += count(k > 0 && f.code[k-1] == with(localGet, localPC))
	}
	return n
}

func TestSignedLEB128(t *testing.T) {
	// The first four are the examples in DWARF 5, table 7.8.
	for value, want := range map[int64]string{
		-2: "\x7e", 127: "\xff\x00", -128: "\x80\x7f", -129: "\xff\x7e",
		math.MinInt64: strings.Repeat("\x80", 9) + "\x7f", math.MaxInt64: strings.Repeat("\xff", 9) + "\x00",
	} {
		if got := appendSigned(nil, value); string(got) != want {
			t.Errorf("%d is written %x, want %x", value, got, want)
		}
		if got := (&reader{rest: []byte(want)}).signed(); got != value {
			t.Errorf("%x is read as %d, want %d", want, got, value)
		}
	}
}

func TestADamagedModuleIsRefused(t *testing.T) {
	for _, content := range []string{"", "<!doctype html>", header + "\x0a\x7f\x01", header + "\x0a\x05\x01\x03\x00\xfd\x0b"} {
		if _, err := readModule([]byte(content)); err == nil {
			t.Errorf("%q was read", content)
		}
	}
}

package modelfile

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/queuelab/queuelab/solvers/model"
)

func mustParse(t *testing.T, text string) *Node {
	t.Helper()
	tree, err := Parse([]byte(text))
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return tree
}

func inUTF16(text string, bigEndian bool) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		pair := []byte{byte(unit), byte(unit >> 8)}
		if bigEndian {
			pair[0], pair[1] = pair[1], pair[0]
		}
		data = append(data, pair...)
	}
	return string(data)
}

func TestUntidyFilesReadAsCleanOnes(t *testing.T) {
	const clean = "title: Café\ncpu:\n  mean: 1.5\n"
	const want = `{"title":"Café","cpu":{"mean":1.5}}`
	for name, text := range map[string]string{
		"clean":               clean,
		"JSON":                "{\n\t\"title\": \"Caf\\u00e9\",\n\t\"cpu\": {\"mean\": 1.5}\n}",
		"byte-order mark":     "\ufeff" + clean,
		"CRLF":                strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":                  strings.ReplaceAll(clean, "\n", "\r"),
		"UTF-16":              inUTF16("\ufeff"+clean, false),
		"UTF-16, big-endian":  inUTF16("\ufeff"+clean, true),
		"UTF-16 with no mark": inUTF16(clean, false),
		"Windows-1252":        strings.ReplaceAll(clean, "é", "\xe9"),
		"tabs":                strings.ReplaceAll(clean, "  ", "\t"),
		"no-break spaces":     strings.ReplaceAll(clean, " ", "\u00a0"),
		"curly quotes":        strings.ReplaceAll(clean, "Café", "“Café”"),
		"curly JSON":          "{“title”: “Café”, “cpu”: {“mean”: 1.5}}",
		"document markers":    "---\n" + clean + "---\n",
		"merge key":           "title: Café\ncpu: {<<: {mean: 1.5}}",
	} {
		if got := string(mustParse(t, text).JSON()); got != want {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestDecimalCommaInsideBraces(t *testing.T) {
	tree := mustParse(t, "cpu: {mean: 1,5 ms, scv: 0,25}")
	if got := string(tree.JSON()); got != `{"cpu":{"mean":"1,5 ms","scv":"0,25"}}` {
		t.Errorf("got %s", got)
	}
}

func TestLines(t *testing.T) {
	for _, text := range []string{"a: 1\njobs:\n  - x: 1\n  - x: 2\n", "{\"a\": 1,\n\"jobs\": [\n{\"x\": 1},\n{\"x\": 2}]}"} {
		tree := mustParse(t, text)
		for path, want := range map[string]int{"a": 1, "jobs": 2, "jobs.2.x": 4, "jobs.1.absent": 3, "absent": 0} {
			if got := tree.LineOf(path); got != want {
				t.Errorf("%s is on line %d, want %d, of %q", path, got, want, text)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		bomb += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 10))
	}
	for _, c := range []struct{ text, want string }{
		{"", "empty"},
		{"- 1\n- 2", "key: value"},
		{"a: 1\nb: c: d\n", `line 2: a ":" is out of place`},
		{"a: {b: 1\n", "not closed"},
		{"a: 1\n---\nb: 2\n", "second document"},
		{"a: &a [*a]", "nested"},
		{`{"a":` + strings.Repeat("[", 100) + strings.Repeat("]", 100) + "}", "nested"},
		{bomb, "counting aliases"},
		{"a: &a " + strings.Repeat("x", 1e5) + "\nb: [" + strings.Repeat("*a, ", 50) + "]", "larger than"},
		{"a: [" + strings.Repeat("1,", maxNodes) + "]", "more than 1,100,000"},
		{"a: " + strings.Repeat("[", 20_000), "nested"},
		{"PK\x03\x04\x00\x00abc", "not a text file"},
		{strings.Repeat(" ", MaxBytes+1), "larger than"},
	} {
		if _, err := Parse([]byte(c.text)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.30q: got %v, want %q", c.text, err, c.want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("model: x # why\njobs:\n  - {cpu: {mean: 1,5}, name: “a”}\nnotes: |\n  two\n  lines\n")
	f.Add(`{"a": [1, null, {"b": "\ud83d\ude00"}]}`)
	f.Add("a: [0,5, 1,5]\nb: [1,2, 3]\nc: [1, 2; 3, 4];\nd: [[1 2]\n [3 4]]\ne: [1 2\n 3 4]")
	f.Add(`{"a": [0,5, 1,5], "b": [1,2, 3]}`)
	f.Add("a: &a {b: 1}\nc: {<<: *a, 1: 2,3}")
	f.Fuzz(func(t *testing.T, text string) {
		tree, err := Parse([]byte(text))
		if err != nil {
			if kind := model.Errors(err)[0].Kind; kind != model.Invalid && kind != model.PastLimit {
				t.Fatalf("refused as %s: %v", kind, err)
			}
			return
		}
		wantSameAfterWriting(t, tree)
	})
}

package modelfile

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"math/rand/v2"
	"strings"
	"testing"
)

func wantSameAfterWriting(t *testing.T, tree *Node) {
	t.Helper()
	want := string(tree.JSON())
	if got := string(mustParse(t, tree.YAML()).JSON()); got != want {
		t.Fatalf("through YAML\n%s\ngot  %s\nwant %s", tree.YAML(), got, want)
	}
	linked, err := ParseLink("index.html#m=" + tree.Link())
	if err != nil || string(linked.JSON()) != want {
		t.Fatalf("through a link: %v, want %s", err, want)
	}
}

func TestAnyTypedTextSurvivesWriting(t *testing.T) {
	pieces := []string{"1", "5", ",", " ", ": ", "#", "\n", "\t", "\u00a0", "“", "”", `"`, "'", "{", "]", "-", "null", "~", "*a", "😀", "<b>", "\\", "%", "<<"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		text := ""
		for range random.IntN(5) {
			text += pieces[random.IntN(len(pieces))]
		}
		wantSameAfterWriting(t, Mapping().With("notes", Scalar(text)).With("jobs.1.cpu.mean", Scalar(text)).With("times.2", Scalar(text)))
	}
}

func TestEditsKeepCommentsAndLayout(t *testing.T) {
	const before = `# Homework 3
model: priority-cyclic
jobs: # highest first
  # the editor
  - {name: a, cpu: {mean: 2}} # measured
  - name: b
    cpu: {mean: 3} # guessed
`
	tree := mustParse(t, before)
	got := tree.With("jobs.1.cpu.mean", Scalar("7")).Renamed("jobs.2.cpu.mean", "rate").YAML()
	if want := strings.NewReplacer("mean: 2", "mean: 7", "mean: 3", "rate: 3").Replace(before); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if tree.YAML() != before {
		t.Errorf("an edit changed the tree that it started from:\n%s", tree.YAML())
	}
}

func TestEdits(t *testing.T) {
	tree := mustParse(t, "IO Probability: 1\nlist: [a, b, c]")
	for want, got := range map[string]*Node{
		`{"IO Probability":2,"list":["a","b","c"]}`:              tree.With("io_probability", Scalar("2")),
		`{"IO Probability":1,"list":["a","c"]}`:                  tree.With("list.2", nil),
		`{"IO Probability":1,"list":["c","a","a"]}`:              tree.Reordered("list", []int{2, 0, 0, 9}),
		`{"IO Probability":{"x":[null,3]},"list":["a","b","c"]}`: tree.With("io_probability.x.2", Scalar("3")),
		`{"IO Probability":1,"list":["a","b","c"]}`:              tree.With("absent.key", nil),
	} {
		if string(got.JSON()) != want {
			t.Errorf("got %s, want %s", got.JSON(), want)
		}
	}
}

func TestLinkFromAnotherProgram(t *testing.T) {
	// Made with Python's zlib (wbits -15) and base64.urlsafe_b64encode.
	tree, err := ParseLink("https://example.org/q/index.html#m=q1bKzU9JzVGyUlAqKMrML8osqdRNrkzOyUxW0lFQyspPKgZKRVcrJReUAhnVSrmpiXlAhlFtbWwtAA==")
	if err != nil || tree.At("model").Value() != "priority-cyclic" || tree.At("jobs.1.cpu.mean").Value() != "2" {
		t.Fatalf("got %v, %v", tree, err)
	}
}

func TestBadLinks(t *testing.T) {
	whole := mustParse(t, "model: priority-cyclic\ntitle: A long enough title").Link()
	var bomb bytes.Buffer
	packer, _ := flate.NewWriter(&bomb, flate.BestSpeed)
	_, _ = packer.Write(bytes.Repeat([]byte(" "), 3*MaxBytes))
	_ = packer.Close()
	for data, want := range map[string]string{
		whole[:len(whole)/2]: "cut short",
		"":                   "cut short",
		"not*base64":         "damaged",
		base64.RawURLEncoding.EncodeToString(bomb.Bytes()): "larger than",
	} {
		if _, err := ParseLink("#m=" + data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: got %v, want %q", data, err, want)
		}
	}
}

func FuzzLink(f *testing.F) {
	f.Add(Mapping().With("model", Scalar("x")).Link())
	f.Fuzz(func(t *testing.T, data string) {
		if tree, err := ParseLink("#m=" + data); err == nil {
			wantSameAfterWriting(t, tree)
		}
	})
}

func TestLongListsReadBack(t *testing.T) {
	const rows = `  - {from: a b, to: "x: [y], #\t\u00a0“z”", rate: "1,5", name: null}` + "\n  - [-1e-3, \"null\", 3/2, é]\n"
	for _, title := range []string{"plain", standIn + "1x"} {
		wantSameAfterWriting(t, mustParse(t, "title: "+title+"\n# above\nrows:\n"+strings.Repeat(rows, 300)+"last: 1\n"))
	}
}

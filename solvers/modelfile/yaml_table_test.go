package modelfile

import (
	"reflect"
	"testing"
)

const plainTables = "a: 1\nmoves:\n  - {from: s 1, to: b, rate: 2/h}\n  - {rate: 1e-3}\n\nrows:\n- [-1, 0.5]\nz: 2\n"

func TestPlainListsTakeTheQuickWay(t *testing.T) {
	if parseWithTables(plainTables) == nil {
		t.Error("they were left to the library")
	}
}

func linesOf(n *Node) []int {
	lines := []int{n.Line}
	for _, item := range n.Items {
		lines = append(lines, linesOf(item)...)
	}
	return lines
}

func FuzzTablesReadAsTheLibraryReadsThem(f *testing.F) {
	for _, seed := range []string{plainTables, "a: \"x\nrows:\n- [1]\nb\"", "rows:\n- [1]\n- x\n", "{a: 1,\nrows:\n- [1]\nb: 2}", "rows:\n- [1]\n  # why\n"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		quick := parseWithTables(text)
		if quick == nil {
			return
		}
		slow, err := decodeYAML(text)
		if err != nil || string(quick.JSON()) != string(slow.JSON()) || !reflect.DeepEqual(linesOf(quick), linesOf(slow)) {
			t.Fatalf("%q reads as %s, which the library does not give (%v)", text, quick.JSON(), err)
		}
	})
}

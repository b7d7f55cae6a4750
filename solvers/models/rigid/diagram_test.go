package rigid

import "testing"

func TestTheDiagramNamesAFewSizesOneByOne(t *testing.T) {
	for want, sizes := range map[string][]int{"1 server": {1}, "1 or 8 servers": {1, 8}, "1, 2 or 8 servers": {1, 2, 8}, "1 to 4 servers": {1, 2, 3, 4}} {
		if got := needs(sizes); got != want {
			t.Errorf("%v need %q, want %q", sizes, got, want)
		}
	}
}

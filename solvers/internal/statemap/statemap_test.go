package statemap

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func arrows(ends ...int) []Arrow {
	var all []Arrow
	for pair := range slices.Chunk(ends, 2) {
		all = append(all, Arrow{From: pair[0], To: pair[1]})
	}
	return all
}

func TestLinesAndGrids(t *testing.T) {
	for _, c := range []struct {
		names  string
		arrows []Arrow
		want   []point
	}{
		{"alone", arrows(0, 0), []point{{0, 0}}},
		{"middle left right", arrows(1, 0, 0, 1, 0, 2, 2, 2), []point{{1, 0}, {0, 0}, {2, 0}}},
		{"a b c d e", arrows(0, 1, 1, 2, 2, 3, 3, 4), []point{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {1, 1}}},
		{"(0,0) (0,5) (10,0)", arrows(0, 1, 1, 2, 2, 0), []point{{0, 0}, {0, 1}, {1, 0}}},
		{"a b c d e f", arrows(0, 1, 1, 2, 3, 4, 4, 5, 0, 3, 1, 4, 2, 5), []point{{0, 0}, {1, 0}, {2, 0}, {0, 1}, {1, 1}, {2, 1}}},
	} {
		if got := layOut(strings.Fields(c.names), c.arrows); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.names, got, c.want)
		}
	}
}

func TestOtherChainsFormARingThatFitsAPhone(t *testing.T) {
	for n := 3; n <= MostStates; n++ {
		points := layOut(make([]string, n), arrows(0, 1, 1, n-1, n-1, 0))
		radius := math.Hypot(points[0].column, points[0].row)
		for i, p := range points {
			next := points[(i+1)%n]
			if math.Abs(math.Hypot(p.column, p.row)-radius) > 1e-9 || 2*radius > mostColumns-1 || math.Hypot(p.column-next.column, p.row-next.row) < 0.6 {
				t.Fatalf("%d states are at %v", n, points)
			}
		}
	}
}

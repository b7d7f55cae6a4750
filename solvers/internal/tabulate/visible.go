package tabulate

import "slices"

// Visible returns the range of counts outside which every chance is below faint times the largest, and too small to draw.
func Visible(chances []float64, faint float64) (from, to int) {
	least := faint * slices.Max(chances)
	from, to = 0, len(chances)
	for chances[from] < least {
		from++
	}
	for chances[to-1] < least {
		to--
	}
	return from, to
}

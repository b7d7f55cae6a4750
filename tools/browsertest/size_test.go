//go:build browser

package browsertest

import "testing"

func TestTheWholeSiteIsWithinFourMegabytes(t *testing.T) {
	total := 0
	for name := range builtSite {
		total += builtSite.GzipSize(name)
	}
	if total > 4e6 {
		t.Errorf("the site is %d bytes with gzip; \"make bench BENCH=download\" shows its parts", total)
	}
}

// Package testkit has the checks and the random inputs that the solvers' tests share.
package testkit

import (
	"math"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/model"
)

// Close fails the test unless got is within a relative tolerance of want.
func Close(t testing.TB, name string, got, want, tolerance float64) {
	t.Helper()
	if !near(got, want, tolerance) {
		t.Errorf("%s = %.15g, want %.15g", name, got, want)
	}
}

// AllClose fails the test unless each entry of got is within a relative tolerance of want's.
func AllClose(t testing.TB, name string, got, want []float64, tolerance float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%s has %d entries, want %d", name, len(got), len(want))
	}
	for i := range want {
		if !near(got[i], want[i], tolerance) {
			t.Errorf("%s[%d] = %.15g, want %.15g", name, i, got[i], want[i])
			return
		}
	}
}

// Within fails the test unless got is within an absolute margin of want.
func Within(t testing.TB, name string, got, want, margin float64) {
	t.Helper()
	if !(math.Abs(got-want) <= margin) {
		t.Errorf("%s = %.15g, want %.15g ± %g", name, got, want, margin)
	}
}

// near forgives only the digits that float64 lacks next to underflow.
func near(got, want, tolerance float64) bool {
	const underflow = 1e-318
	return got == want || !math.IsInf(want, 0) && math.Abs(got-want) <= tolerance*math.Abs(want)+underflow
}

// Refused fails the test unless err's first refusal has the given kind and path, and says the given words.
func Refused(t testing.TB, err error, kind model.ErrorKind, path, words string) {
	t.Helper()
	refusals := model.Errors(err)
	if len(refusals) == 0 || refusals[0].Kind != kind || refusals[0].Path != path || !strings.Contains(refusals[0].Message, words) {
		t.Errorf("got %+v, want a refusal of kind %s at %q that says %q", refusals, kind, path, words)
	}
}

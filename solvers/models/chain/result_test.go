package chain

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/spec"
)

func TestDiscreteTimeIsCountedInSteps(t *testing.T) {
	for want, m := range map[string]Model{"steps": weather, "": repairs} {
		if r, err := result(t.Context(), m, spec.Request{}); err != nil || r.TimeUnit != want {
			t.Errorf("the time unit is %q with error %v, want %q", r.TimeUnit, err, want)
		}
	}
}

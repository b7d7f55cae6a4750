package control

import (
	"maps"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/app/internal/view"
)

func TestAKeystrokeMarksTheAnswerStaleAndASlowSolveCanStillBeCancelled(t *testing.T) {
	h := openText(t, "model: queue\narrivals: {rate: 1}\nservice: {rate: 2}")
	h.typeIn("service.rate", "4")
	marked := maps.Clone(h.regions)
	if strings.Contains(marked["output"], "Cancel") {
		t.Error("the old answer was drawn again at once")
	}
	h.tick()
	h.wantShown("output", "Cancel")
	h.wantShown("output", `data-stale="true"`)
	for _, mark := range view.StaleMarks {
		want := " " + mark.Attribute + `="` + mark.Value + `"`
		for when, regions := range map[string]map[string]string{"marked": marked, "drawn": h.regions} {
			_, tag, _ := strings.Cut(regions[mark.Region], ` id="`+mark.ID+`"`)
			if tag, _, _ = strings.Cut(tag, ">"); !strings.Contains(tag, want) {
				t.Errorf("%s, #%s has%s, want%s", when, mark.ID, tag, want)
			}
		}
	}
}

func TestAnUnchangedAnswerLosesItsStaleMarks(t *testing.T) {
	h := openText(t, "model: queue\narrivals: {rate: 1}\nservice: {rate: 2}")
	h.typeIn("service.rate", "4")
	h.typeIn("service.rate", "2")
	for range 2 {
		h.workers[0].finish()
	}
	h.wantShown("output", `data-stale="false"`)
	h.wantShown("output", `data-metric="utilization" data-value="0.5"`)
}

package control

import (
	"slices"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
)

const animatedQueue = "model: queue\narrivals: {rate: 0.5}\nservice: {mean: 1}\n"

// playFor lets the workers answer and the timers fire, so many times over.
func (h *fakeHost) playFor(rounds int) {
	for range rounds {
		h.tick()
		for _, w := range slices.Clone(h.workers) {
			if w.request != "" && !w.terminated {
				w.finish()
			}
		}
	}
}

func (h *fakeHost) wantEvents(want int) {
	h.t.Helper()
	if got := h.state.Animation.Frame.Events; got != want {
		h.t.Errorf("at event %d, want %d", got, want)
	}
}

func TestTheAnimationPlaysPausesAndStopsWhenItsTabIsLeft(t *testing.T) {
	h := openText(t, animatedQueue)
	h.do(action.ShowTab, string(state.AnimateTab))
	h.playFor(3)
	clear(h.regions)
	h.playFor(3)
	h.wantEvents(5)
	if _, redrawn := h.regions["output"]; redrawn || len(h.regions) != 3 {
		t.Errorf("a frame patched %d regions", len(h.regions))
	}
	h.do(action.PlayOrPause, "")
	h.playFor(3)
	h.wantEvents(5)
	h.do(action.PlayOrPause, "")
	h.playFor(1)
	h.do(action.ShowTab, string(state.ResultsTab))
	h.playFor(5)
	h.wantEvents(6)
	if len(h.timers) > 0 {
		t.Error("a timer still runs")
	}
}

func TestUnderReducedMotionOnlyStepsMoveIt(t *testing.T) {
	h := openText(t, animatedQueue)
	h.still = true
	h.do(action.ShowTab, string(state.AnimateTab))
	h.playFor(3)
	h.wantEvents(0)
	h.do(action.StepAnimation, "")
	h.playFor(3)
	h.wantShown("animation-commentary", "Job 1 arrives and starts service.")
	h.do(action.StepAnimation, "")
	h.do(action.StepAnimation, "")
	h.playFor(5)
	h.wantEvents(3)
	h.typeIn("service.mean", "1.5")
	h.playFor(5)
	h.wantEvents(0)
	h.wantShown("output", "<b>6.000</b>") // the response time 1/(μ − λ)
}

func TestALongQueueIsCutWithACount(t *testing.T) {
	h := openText(t, strings.Replace(animatedQueue, "0.5", "5", 1))
	h.do(action.ShowTab, string(state.AnimateTab))
	h.do(action.SetSpeed, "4")
	h.playFor(20)
	h.wantShown("animation-jobs", " more")
	h.wantShown("animation-averages", "unstable")
	if drawn := strings.Count(h.regions["animation-jobs"], `id="job-`); drawn != 10 {
		t.Errorf("%d jobs are drawn, want nine in the queue and one in service", drawn)
	}
}

func TestTheAnimationOutlivesItsWorker(t *testing.T) {
	h := openText(t, animatedQueue)
	h.do(action.ShowTab, string(state.AnimateTab))
	h.playFor(2)
	h.tick()
	last := h.workers[len(h.workers)-1]
	last.terminated = true
	last.onDeath("crash")
	h.wantShown("output", "Try again")
	h.do(action.Solve, string(state.AnimateTab))
	h.playFor(4)
	h.wantEvents(3)
}

//go:build browser

package browsertest

import (
	"context"
	"math"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

const animationEvents = `Number(document.querySelector("#animation-commentary")?.dataset.events)`

// allowMotion undoes the reduced motion with which every test starts.
func (p *page) allowMotion() {
	p.t.Helper()
	p.do(chromedp.Func(func(ctx context.Context, tab *chromedp.Target) error {
		_, err := cdp.Call(ctx, tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
			Features: []*emulation.MediaFeature{{Name: "prefers-reduced-motion", Value: "no-preference"}},
		})
		return err
	}))
}

func TestFastForwardClosesInOnTheExactValue(t *testing.T) {
	p := openModel(t, twoJobs)
	p.allowMotion()
	p.click("#tab-animate")
	p.waitUntil(`[...document.querySelectorAll("#animation-jobs .job")].some((job) => /[1-9]/.test(getComputedStyle(job).translate))`)
	p.click("#speed-2")
	p.waitFor(`#animation-jobs [data-activity="preempted"]`)
	p.click("#speed-4")
	p.waitUntil(animationEvents + " > 50000")
	got := eval[float64](p, `Number(document.querySelector('[data-average="cpu_utilization"]').dataset.value)`)
	if want := twoJobUtilization(1, 2); math.Abs(got/want-1) > 0.03 {
		t.Errorf("got %v, want about %v", got, want)
	}
	p.wantText("#animation-averages", "Exact")
}

func TestAnEmbeddedAnimationStepsByKeyboardOnAPhone(t *testing.T) {
	p := newPage(t, newHost(t, quirks{}))
	p.resize(360, 800)
	p.visit(link(t, "model: rigid-jobs\nservers: 4\narrivals: {rate: 1}\nservice: {mean: 1}\nsize_probabilities: [0.6, 0, 0, 0.4]") + "&tab=animate&view=embed")
	p.waitFor(`#animation[data-playing="false"]`)
	p.click("#animation-play")
	p.click("#speed-2")
	p.waitFor("#animation-jobs .hatch")
	p.click("#animation-step")
	p.waitFor(`#animation[data-playing="false"]`)
	p.click("#animation-restart")
	p.waitUntil(animationEvents + " === 0")
	p.run(`document.querySelector("#animation-step").focus()`)
	p.press("\r")
	p.waitUntil(animationEvents + " === 1")
	p.wantText("#animation-story", "arrives and starts service")
	if eval[bool](p, `document.documentElement.scrollWidth > innerWidth`) {
		t.Error("the page scrolls sideways")
	}
}

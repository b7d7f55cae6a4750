package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// Step is an action that returns nothing.
type Step = chromedp.Action[chromedp.Void]

// Quote returns text as a JavaScript string.
func Quote(text string) string {
	quoted, _ := json.Marshal(text) // any string can be written
	return string(quoted)
}

// Query returns the JavaScript for the first element that matches a CSS selector.
func Query(selector string) string { return "document.querySelector(" + Quote(selector) + ")" }

// Until waits until a JavaScript expression, which may use await, is truthy.
// It asks from outside the page, so it carries on across a reload.
func Until(expression string) Step {
	check := chromedp.Evaluate[bool]("(async () => Boolean("+expression+"))()", chromedp.EvalAwaitPromise)
	return chromedp.Func(func(ctx context.Context, tab *chromedp.Target) error {
		var lastFault error
		for {
			holds, err := check(ctx, tab)
			switch {
			case holds:
				return nil
			case ctx.Err() != nil && lastFault != nil:
				return fmt.Errorf("waiting for %s: %w", expression, lastFault)
			case ctx.Err() != nil:
				return fmt.Errorf("waiting for %s: %w", expression, ctx.Err())
			}
			lastFault = err
			time.Sleep(20 * time.Millisecond)
		}
	})
}

// Ready waits until the app is live.
func Ready() Step { return Until(Query(`#app[data-ready="true"]`)) }

// Click waits for an element to show and be enabled, and clicks its middle with the mouse.
// It goes by place, not by node, because the app may replace the node at any moment.
func Click(selector string) Step {
	locate := chromedp.Evaluate[[2]float64](`(element => {
		element.scrollIntoView({block: "center", inline: "center", behavior: "instant"});
		const box = element.getBoundingClientRect();
		return [box.x + box.width / 2, box.y + box.height / 2];
	})(` + Query(selector) + `)`)
	return chromedp.Steps(Until("(element => element?.checkVisibility({visibilityProperty: true}) && !element.disabled)("+Query(selector)+")"), func(ctx context.Context, tab *chromedp.Target) (chromedp.Void, error) {
		place, err := locate(ctx, tab)
		if err != nil {
			return chromedp.Void{}, err
		}
		x, y := place[0], place[1]
		return chromedp.Steps(chromedp.MouseEvent(chromedp.MouseMoved, x, y), chromedp.MouseClickXY(x, y))(ctx, tab)
	})
}

// Screen sets the window's size and colour scheme. Motion is reduced, so that no picture catches a transition.
func Screen(width, height int, dark bool) Step {
	scheme := "light"
	if dark {
		scheme = "dark"
	}
	return chromedp.Steps(chromedp.EmulateViewport(int64(width), int64(height)), chromedp.Func(func(ctx context.Context, tab *chromedp.Target) error {
		_, err := cdp.Call(ctx, tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{
			{Name: "prefers-color-scheme", Value: scheme},
			{Name: "prefers-reduced-motion", Value: "reduce"},
		}})
		return err
	}))
}

// Screenshot returns a PNG of the whole page, once its charts have had time to redraw.
func Screenshot(ctx context.Context) ([]byte, error) {
	const frame = "await new Promise(requestAnimationFrame)"
	if err := chromedp.Do(ctx, Until("(scrollTo(0, 0), "+frame+", "+frame+", "+frame+")")); err != nil {
		return nil, err
	}
	return chromedp.Run(ctx, chromedp.FullScreenshot(100))
}

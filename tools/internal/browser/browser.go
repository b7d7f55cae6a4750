// Package browser drives the site in headless Chromium, for the browser tests and for screenshots.
package browser

import (
	"context"
	"errors"
	"os"
	"os/exec"

	"github.com/chromedp/chromedp"
)

// find returns the browser named by $CHROMIUM, or else one on PATH.
func find() (string, error) {
	if named := os.Getenv("CHROMIUM"); named != "" {
		return exec.LookPath(named)
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "google-chrome-stable"} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New(`found no Chromium: run "make chromium", or set CHROMIUM to the path of Chromium or Chrome`)
}

// Launch starts a browser with a new profile. It returns the context of the first tab, and a function that ends the browser.
func Launch(ctx context.Context) (context.Context, func(), error) {
	path, err := find()
	if err != nil {
		return nil, nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-features", "InitialWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,SpareRendererForSitePerProcess,Translate"), // each window would start pages of its own
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // root cannot start Chromium otherwise
	)
	allocator, release := chromedp.NewExecAllocator(ctx, options...)
	tab, closeTab := chromedp.NewContext(allocator)
	quit := func() {
		closeTab()
		release()
	}
	if err := chromedp.Do(tab); err != nil {
		quit()
		return nil, nil, err
	}
	return tab, quit, nil
}

//go:build browser

package browsertest

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"testing"

	"github.com/queuelab/queuelab/tools/internal/browser"
	"github.com/queuelab/queuelab/tools/internal/site"
)

var (
	// chromium is the one browser that all tests share.
	chromium  context.Context
	builtSite site.Files
)

func TestMain(m *testing.M) {
	if err := runInBrowser(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func runInBrowser(m *testing.M) (err error) {
	if builtSite, err = site.Read(cmp.Or(os.Getenv("QUEUELAB_SITE"), "../../dist/site")); err != nil {
		return err
	}
	var quit func()
	if chromium, quit, err = browser.Launch(context.Background()); err != nil {
		return err
	}
	defer quit()
	m.Run()
	return nil
}

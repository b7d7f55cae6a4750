package site

import (
	"fmt"
	"os/exec"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// subsetFont has the bundler ship only the letters of the mathematics font that formulas use: a fifth of the whole.
func (b *builder) subsetFont() api.Plugin {
	return api.Plugin{Name: "font subset", Setup: func(build api.PluginBuild) {
		build.OnLoad(api.OnLoadOptions{Filter: `noto-sans-math.*\.woff2$`}, func(font api.OnLoadArgs) (api.OnLoadResult, error) {
			var complaint strings.Builder
			command := exec.Command("node", b.web("build/subset.js"), font.Path)
			command.Stderr = &complaint
			subset, err := command.Output()
			if err != nil {
				return api.OnLoadResult{}, fmt.Errorf("%w\n%s", err, &complaint)
			}
			return api.OnLoadResult{Contents: new(string(subset)), Loader: api.LoaderFile}, nil
		})
	}}
}

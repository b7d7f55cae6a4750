// Package site builds the static site: pages, WebAssembly modules, scripts and the offline copy's file list.
package site

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"path"
	"path/filepath"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/tools/internal/lessons"
)

// Page is one model with its prerendered app.
type Page struct {
	Model model.Description
	// Body is trusted HTML.
	Body string
}

// The main packages of the two modules.
const (
	appPackage    = "./wasm/app"
	solverPackage = "./wasm/solver"
)

// assets tells the page's script where the hashed files are. It is ASSETS in web/src/globals.d.ts.
type assets struct {
	App    string `json:"app"`
	Solver string `json:"solver"`
	Worker string `json:"worker"`
	Models string `json:"models"`
}

// builder gathers the files of a site.
type builder struct {
	root   string // of the repository
	goRoot string
	goEnv  []string // the platform to build for
	files  Files
	// imported maps each npm package that the bundler read to whether any of its code was kept.
	imported map[string]bool
}

// Build returns the site made from the repository at root. The first page is also the index.
func Build(ctx context.Context, root string, pages []Page, course []lessons.Page) (Files, error) {
	root, err := filepath.Abs(root)
	if err != nil {
		return nil, err
	}
	b := &builder{root: root, files: Files{}, goEnv: []string{"GOOS=js", "GOARCH=wasm"}, imported: map[string]bool{}}
	if b.goRoot, err = b.goTool(ctx, "env", "GOROOT"); err != nil {
		return nil, err
	}
	var models []model.Description
	for _, page := range pages {
		models = append(models, page.Model)
	}
	hashed, err := b.addAssets(ctx, models)
	if err != nil {
		return nil, err
	}
	if err := b.addIntegration(models, hashed); err != nil {
		return nil, err
	}
	if err := b.addPages(pages, course, hashed); err != nil {
		return nil, err
	}
	if err := b.addManifest(); err != nil {
		return nil, err
	}
	if err := b.addLicences(ctx); err != nil {
		return nil, err
	}
	if err := b.addServiceWorker(); err != nil {
		return nil, err
	}
	return b.files, nil
}

// addAssets adds the files that the page's script loads.
func (b *builder) addAssets(ctx context.Context, models []model.Description) (hashed assets, err error) {
	if hashed.App, err = b.addModule(ctx, appPackage); err != nil {
		return hashed, err
	}
	if hashed.Solver, err = b.addModule(ctx, solverPackage); err != nil {
		return hashed, err
	}
	if hashed.Worker, err = b.addBundle(entry{source: "src/workers/solver.js"}); err != nil {
		return hashed, err
	}
	text, err := json.Marshal(models)
	hashed.Models = b.addAsset("models.json", text)
	return hashed, err
}

// addAsset adds a file under a name that changes with its content, and returns that name.
func (b *builder) addAsset(name string, content []byte) string {
	extension := path.Ext(name)
	sum := sha256.Sum256(content)
	hashed := fmt.Sprintf("assets/%s-%x%s", strings.TrimSuffix(name, extension), sum[:6], extension)
	b.files[hashed] = content
	return hashed
}

// web returns the path of a file in the web folder.
func (b *builder) web(name string) string {
	return filepath.Join(b.root, "web", filepath.FromSlash(name))
}

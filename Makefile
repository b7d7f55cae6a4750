# Each target does its own set-up. They need Go and Node.

LINT_VERSION := v2.15.0
LINT_DIR     := $(CURDIR)/.cache/golangci-lint-$(LINT_VERSION)
LINT         := .cache/golangci-lint-$(LINT_VERSION)/golangci-lint
NODE_MODULES := web/node_modules/.package-lock.json
# go:embed cannot reach outside its package, so the site is copied here.
EMBEDDED     := tools/queuelab/site
# BENCH narrows "make bench" to the benchmarks that match it.
BENCH        ?= .

.PHONY: run site build test lint unit browser chromium bench clean

run: build
	bin/queuelab serve

site: $(NODE_MODULES)
	go run ./tools/site -out dist/site

build: site
	rm -rf $(EMBEDDED)
	cp -R dist/site $(EMBEDDED)
	go build -tags embedsite -trimpath -ldflags='-s -w' -o bin/queuelab ./tools/queuelab

test: lint unit browser

lint: $(LINT) $(NODE_MODULES)
	$(LINT) run ./...
	GOOS=js GOARCH=wasm $(LINT) run ./app/... ./wasm/...
	npm --prefix web run --silent lint

unit: $(NODE_MODULES)
	go test ./...
	npm --prefix web test --silent

browser: chromium build
	go test -tags browser -count=1 ./tools/browsertest

chromium:
	@tools/need-chromium.sh

bench:
	go test -p 1 -run '^$$' -bench '$(BENCH)' -benchmem -timeout 30m ./...

clean:
	rm -rf bin dist .cache web/node_modules $(EMBEDDED)

$(NODE_MODULES): web/package.json web/package-lock.json
	npm --prefix web ci --no-audit --no-fund

$(LINT):
	GOBIN="$(LINT_DIR)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

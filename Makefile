# Each target does its own set-up. They need Go and Node.

LINT_VERSION := v2.15.0
LINT_DIR     := $(CURDIR)/.cache/golangci-lint-$(LINT_VERSION)
LINT         := .cache/golangci-lint-$(LINT_VERSION)/golangci-lint
NODE_MODULES := web/node_modules/.package-lock.json
# go:embed cannot reach outside its package, so the site is copied here.
EMBEDDED     := tools/queuelab/site
# BENCH narrows "make bench" to some of its parts, such as solvers,typing.
BENCH        ?=

PREFIX       ?= /usr/local

# With one set of flags, the site, the tests, the linter and the program share what they compile.
export GOFLAGS += -trimpath

.PHONY: run site build install uninstall dist test lint unit browser firefox test-wasm test-shipping chromium bench clean

run: build
	bin/queuelab serve

site: $(NODE_MODULES)
	go run ./tools/site -out dist/site

build: site
	rm -rf $(EMBEDDED)
	cp -R dist/site $(EMBEDDED)
	go build -tags embedsite -ldflags='-s -w' -o bin/queuelab ./tools/queuelab

install: build
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 bin/queuelab "$(DESTDIR)$(PREFIX)/bin/queuelab"

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/queuelab"

dist: build
	cp bin/queuelab dist/queuelab
	go run ./tools/zipsite dist/site dist/queuelab-site.zip

# The browser tests run one at a time, so with -j they start first.
test: browser lint unit

lint: $(LINT) $(NODE_MODULES)
	$(LINT) run ./...
	GOOS=js GOARCH=wasm $(LINT) run ./app/... ./wasm/...
	npm --prefix web run --silent lint

# The linter runs vet.
unit: $(NODE_MODULES)
	go test -vet=off ./...
	npm --prefix web test --silent

browser: chromium build
	go test -vet=off -tags browser -count=1 -timeout 20m ./tools/browsertest

firefox: site
	npm --prefix web run --silent firefox

# The tests that need no browser, as tuned WebAssembly in Node.
test-wasm:
	go build -o .cache/tune ./tools/tune
	GOOS=js GOARCH=wasm go test -vet=off -ldflags=-s=false -timeout 30m -exec "'$(CURDIR)/.cache/tune' -run" ./solvers/... ./app/... ./wasm/...

# It tests the last commit, in a clone of its own.
test-shipping:
	go test -tags shipping -count=1 -timeout 20m -v ./tools/shippingtest

chromium:
	@tools/need-chromium.sh

bench: chromium site
	go run ./tools/bench $(if $(BENCH),-only $(BENCH))

clean:
	rm -rf bin dist .cache web/node_modules $(EMBEDDED)

$(NODE_MODULES): web/package.json web/package-lock.json
	npm --prefix web ci --no-audit --no-fund

$(LINT):
	GOBIN="$(LINT_DIR)" go install -ldflags='-s -w' github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

ADDR ?= 127.0.0.1:8080

LINT_VERSION := v2.15.0
LINT := $(CURDIR)/.cache/golangci-lint-$(LINT_VERSION)/golangci-lint
NPM := web/node_modules/.package-lock.json
WASM := GOOS=js GOARCH=wasm
# Go's WebAssembly runner fails if the environment passes 8 kB, so it gets an empty one.
WASM_TEST := $(WASM) go test -exec="env -i '$(shell node -p process.execPath)' '$(shell go env GOROOT)/lib/wasm/wasm_exec_node.js'"

.PHONY: run site dist test lint test-go test-web bench format clean

run: site
	go run . -addr $(ADDR)

site: $(NPM)
	go run ./tools/site

dist: site
	go build -trimpath -o dist/bin/ganttlet ./tools/ganttlet

test: lint test-go test-web

lint: $(NPM) $(LINT)
	@unformatted=$$(gofmt -l serve.go core tools wasm) && test -z "$$unformatted" || { echo "Run make format: $$unformatted"; exit 1; }
	$(LINT) run ./...
	$(WASM) $(LINT) run --build-tags lean ./core/... ./wasm/...
	cd web && npx biome ci --error-on-warnings . && npx tsc

test-go:
	go test ./...
	$(WASM_TEST) ./wasm

test-web: dist
	cd web && node --test tests/module/*.test.js
	cd web && node tools/chromium.js && npx playwright test

bench: dist
	cd web && node tools/chromium.js && node tools/bench.js
	go test -run '^$$' -bench . -benchtime 1x ./core/...
	$(WASM_TEST) -run '^$$' -bench . -benchtime 1x ./core/...

format: $(NPM)
	gofmt -w serve.go core tools wasm
	cd web && npx biome check --write .

clean:
	rm -rf dist web/test-results

$(NPM): web/package.json web/package-lock.json
	cd web && npm ci --include=dev
	touch $@

$(LINT):
	GOBIN=$(dir $@) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

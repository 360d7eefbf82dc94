# Everything that these targets need beyond Go and Python goes into .venv and .tools.
SHELL := /bin/bash
PYTHON ?= python3
export CGO_ENABLED := 0
export PATH := $(CURDIR)/.venv/bin:$(PATH)
export BURNSIDE_BINARY := $(CURDIR)/.tools/burnside

REQUIREMENTS := cmd/testdata/requirements.txt
PYTHON_FILES = $(shell git ls-files '*.py')
WITH_SLURM := kernel/internal/sweep/testdata/with-slurm
# gotestsum ends by listing each skipped test with its reason.
GO_TEST := $(WITH_SLURM) .tools/gotestsum --jsonfile .tools/tests.json --
BENCH ?= .
FUZZTIME ?= 30s

.PHONY: test test-long lint fuzz bench docs notebooks dist binary

test: .venv/ready .tools/gotestsum binary
	$(GO_TEST) -timeout 30m ./...

# The exhaustive comparisons with GAP, the packages, and the soak test under the race detector.
test-long: .venv/ready .tools/gotestsum binary
	BURNSIDE_LONG=1 $(GO_TEST) -tags long -timeout 12h -run Long ./...
	BURNSIDE_LONG=1 CGO_ENABLED=1 go test -race -timeout 2h -run LongSoak ./kernel

lint: .venv/ready .tools/golangci-lint
	@unformatted=$$(gofmt -l $$(git ls-files '*.go')); [ -z "$$unformatted" ] || { echo "not gofmt'ed: $$unformatted"; exit 1; }
	go vet -tags long ./...
	.tools/golangci-lint run --build-tags long
	ruff check --line-length 100 $(PYTHON_FILES)
	ruff format --check --line-length 100 $(PYTHON_FILES)
	mypy --strict --ignore-missing-imports --allow-untyped-calls $(filter-out cmd/testdata/test_%.py,$(PYTHON_FILES))

fuzz:
	@git grep -o '^func Fuzz[A-Za-z]*' -- '*_test.go' | while IFS=': ' read -r file _ name; do \
	  go test "./$$(dirname "$$file")" -run '^$$' -fuzz "^$$name\$$" -fuzztime $(FUZZTIME) || exit; done

# One package at a time, so that each benchmark has the machine. BENCH chooses some by a regular expression.
bench: .venv/sage binary
	go test -p 1 -run '^$$' -bench '$(BENCH)' -benchtime 1x -timeout 12h ./...

docs:
	go test ./kernel/internal/library -run TestReference -update

notebooks: binary
	for notebook in notebooks/examples/*.ipynb; do .tools/burnside run "$$notebook" -o "$$notebook" >/dev/null || exit; done

dist:
	go run ./install/dist

binary:
	go build -o .tools/burnside .

.venv/ready: $(REQUIREMENTS)
	$(PYTHON) -m venv .venv
	.venv/bin/python -m pip install --quiet --disable-pip-version-check -r $(REQUIREMENTS)
	touch $@

.venv/sage: .venv/ready
	.venv/bin/python -m pip install --quiet --disable-pip-version-check passagemath-combinat==10.8.13 passagemath-modules==10.8.13
	touch $@

.tools/gotestsum:
	GOBIN="$(CURDIR)/.tools" go install gotest.tools/gotestsum@v1.13.0

.tools/golangci-lint:
	GOBIN="$(CURDIR)/.tools" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

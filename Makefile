PYTHON ?= python3
BIN := .venv/bin

.PHONY: build test lint benchmark

build: .venv/installed
	$(BIN)/haishutsu build

test: lint
	$(BIN)/pytest --numprocesses 2 --dist loadgroup --no-loadscope-reorder

lint: .venv/installed-for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	PATH="$(CURDIR)/$(BIN):$$PATH" sqruff lint models tests/sql

benchmark: .venv/installed
	$(BIN)/pip install --quiet --editable '.[benchmarks]'
	$(BIN)/python -m benchmarks

.venv/installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	$(BIN)/python -m compileall -q loaders
	test -n "$$HAISHUTSU_DATABASE_URL" || $(BIN)/python -m haishutsu.database.programs \
		|| $(BIN)/pip install --quiet --editable '.[server]'
	touch $@

.venv/installed-for-tests: .venv/installed
	$(BIN)/pip install --quiet --editable '.[test]'
	touch $@

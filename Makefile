PYTHON ?= python3
BIN := .venv/bin
PYTEST := $(BIN)/pytest --numprocesses 2 --dist loadgroup --no-loadscope-reorder
MEND := $(BIN)/python -m haishutsu.interpreter
install = $(BIN)/pip install --quiet --constraint constraints.txt --editable '$(1)' && $(MEND)

# A .venv is made anew if its pip no longer runs, if it was copied from another folder, or if PYTHON names another version.
WANTED := $(if $(filter file,$(origin PYTHON)),,$(shell $(PYTHON) -c 'import sys; print("python %d.%d" % sys.version_info[:2])'))
IS_SOUND := $(shell test -d .venv && $(BIN)/pip --version 2> /dev/null | grep -F "$$(cd .venv && pwd -P)/" | grep -F '$(WANTED)')

.PHONY: build test test-fast lint lint-python lint-sql docs benchmark constraints new-venv

build: .venv/installed
	$(BIN)/haishutsu build

test: .venv/installed-for-tests
	$(MAKE) --no-print-directory --jobs 2 lint
	$(PYTEST)

test-fast: .venv/installed-for-tests
	$(PYTEST) -m 'not needs_build'

lint: lint-python lint-sql

lint-python: .venv/installed-for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lint-sql: .venv/installed-for-tests
	PATH="$(CURDIR)/$(BIN):$$PATH" sqruff lint models tests/sql

docs: build
	$(BIN)/python docs/generate.py

benchmark: .venv/installed
	$(call install,.[benchmarks])
	$(BIN)/python -m benchmarks

# Pins the newest versions that pyproject.toml allows. Run it with the oldest Python that we support.
constraints: new-venv
	$(BIN)/pip install --quiet --editable '.[test,server]'
	{ echo '# What `make` installs. Written by `make constraints`.'; $(BIN)/pip freeze --exclude-editable; } \
		| sed 's/^networkx==.*/&; python_full_version != "3.14.1"/' > constraints.txt

new-venv:
	@$(PYTHON) -c 'import sys; sys.version_info < (3, 11) and sys.exit("Python 3.11 or later is needed. Name one: make PYTHON=python3.12")'
	$(PYTHON) -m venv --clear .venv

.venv/installed: pyproject.toml constraints.txt $(if $(IS_SOUND),,new-venv)
	rm -f $@
	$(call install,.)
	test -n "$$HAISHUTSU_DATABASE_URL" || $(BIN)/python -m haishutsu.database.programs || { $(call install,.[server]); }
	$(BIN)/python -m compileall -q loaders
	$(BIN)/python -c 'import dbt.cli.main, haishutsu.cli' || { echo 'The next make starts a new .venv.'; rm $(BIN)/pip; exit 1; }
	touch $@

.venv/installed-for-tests: .venv/installed
	$(call install,.[test])
	touch $@

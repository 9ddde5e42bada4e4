PYTHON ?= python3
BIN := .venv/bin
SOURCES := app spec rules validators reports docs

.PHONY: demo test site lint install system

demo: $(BIN)/python
	@$(BIN)/python -m pip install -qq -c constraints.txt -e . --config-settings editable_mode=strict
	@rm -f .venv/installed-files
	$(BIN)/pr22 demo --out demo

test: system lint site
	$(BIN)/python -m pytest -n auto --dist loadgroup

site: install
	NO_MKDOCS_2_WARNING=1 $(BIN)/mkdocs build --strict

lint: install
	$(BIN)/python -m ruff check .
	$(BIN)/python -m ruff format --check .
	$(BIN)/python -m mypy
	$(BIN)/lint-imports --no-logo

# A strict editable install links each file, so it is repeated whenever the list of files changes.
install: $(BIN)/python
	@{ pwd; cat pyproject.toml constraints.txt; find $(SOURCES) -type f ! -name '*.pyc' | sort; } > .venv/wanted-files
	@{ test -d build && cmp -s .venv/wanted-files .venv/installed-files; } || { \
		$(BIN)/python -m pip install -qq -c constraints.txt -e '.[dev]' --config-settings editable_mode=strict \
		&& cp .venv/wanted-files .venv/installed-files; }

system:
	@sh .ci/system-packages

$(BIN)/python:
	$(PYTHON) -m venv .venv

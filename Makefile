PYTHON ?= python3
BIN := .venv/bin
SOURCES := app spec rules validators reports docs

# The tests start the program hundreds of times, and each start would compile it again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test site lint install system

demo: $(BIN)/pip
	@echo "Installing coes-pr22 and its libraries in .venv. The first time takes a minute or two."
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
install: $(BIN)/pip
	@{ pwd; cat pyproject.toml constraints.txt; find $(SOURCES) -type f ! -name '*.pyc' | sort; } > .venv/wanted-files
	@{ test -d build && cmp -s .venv/wanted-files .venv/installed-files; } || { \
		echo "Installing coes-pr22 and its development tools in .venv. The first time takes a few minutes."; \
		$(BIN)/python -m pip install -qq -c constraints.txt -e '.[dev]' --config-settings editable_mode=strict \
		&& cp .venv/wanted-files .venv/installed-files; }

system:
	@sh .ci/system-packages

# pip comes last, so a set-up that failed halfway is done again.
$(BIN)/pip:
	@echo "Creating .venv with $(PYTHON)."
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' \
		|| { echo "Python 3.11 or later is needed. Name one with: make PYTHON=python3.11"; exit 1; }
	@$(PYTHON) -m venv .venv \
		|| { echo "On Debian and Ubuntu, first: sudo apt-get install python3-venv"; exit 1; }

PYTHON ?= python3
PORT ?= 8000
TERMS ?= 300
BIN := .venv/bin
INSTALL := $(BIN)/uv pip install --quiet --python $(BIN)/python
# Without bytecode, each process that a test starts would compile SymPy, FastAPI and Loadcase again.
PYTEST := PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -q -rs -n auto --dist worksteal

.PHONY: demo test test-sweeps test-term lint bench lock

demo: .venv/installed
	$(BIN)/loadcase demo --port $(PORT)

test: .venv/installed-dev
	$(PYTEST) -m "not sweep"

test-sweeps: .venv/installed-dev
	$(PYTEST) -m sweep

test-term: .venv/installed-dev
	LOADCASE_TEST_TERMS=$(TERMS) $(PYTEST) tests/courses/term

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: .venv/installed-dev
	$(BIN)/python -m benchmarks $(ONLY)

lock: $(BIN)/uv
	$(BIN)/uv pip compile --quiet pyproject.toml --all-extras --universal --python-version 3.11 \
		--generate-hashes --no-header --no-annotate -o requirements-dev.lock
	$(BIN)/uv pip compile --quiet pyproject.toml -c requirements-dev.lock --universal --python-version 3.11 \
		--generate-hashes --no-header --no-annotate -o requirements.lock

$(BIN)/uv:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Loadcase needs Python 3.11 or later")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv

.venv/installed: requirements.lock pyproject.toml | $(BIN)/uv
	$(INSTALL) --require-hashes -r requirements.lock
	$(INSTALL) --no-deps -e .
	@touch $@

.venv/installed-dev: requirements-dev.lock .venv/installed
	$(INSTALL) --require-hashes -r requirements-dev.lock
	@touch $@

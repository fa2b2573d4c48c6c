PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
KERNELS := $(shell grep -rlx --include='*.py' 'import cython' nlsolver parsers; find nlsolver -name '*.pxd')

.PHONY: install kernels demo instances test test-checked cross-check family-check lint options-page clean

install: .venv/installed kernels

.venv/installed: pyproject.toml setup.py
	test -d .venv || $(PYTHON) -m venv .venv
	$(PIP) "setuptools>=77" "Cython>=3.3" packaging
	$(PIP) --no-build-isolation --editable ".[dev]"
	touch $@ .venv/runnable

# Only what a user needs: no tests, linters or other solvers, and Cython only while it builds.
.venv/runnable: pyproject.toml setup.py $(KERNELS)
	test -d .venv || $(PYTHON) -m venv .venv
	@echo "Installing into .venv. Compiling takes a few minutes."
	$(PIP) --editable .
	touch $@

# Recompiles only the kernels that changed. Bytecode too, as pip would: Python may be set never to cache it.
kernels: .venv/installed
	$(BIN)/python setup.py --quiet build_ext --inplace
	$(BIN)/python -m compileall -q nlsolver parsers models
	touch .venv/runnable

test: install
	PATH="$(CURDIR)/$(BIN):$$PATH" $(BIN)/pytest -q

# The tests on kernels that check every index. A copy is built, so the fast kernels stay in place.
test-checked: .venv/installed
	rm -rf build/bounds && mkdir -p build/bounds
	cp -Rp nlsolver parsers models tests docs setup.py pyproject.toml README.md build/bounds/
	cd build/bounds && ../../$(BIN)/python setup.py --quiet build --build-lib lib build_ext --check-bounds
	cd build/bounds && PYTHONPATH="$$PWD/lib" PATH="$(CURDIR)/$(BIN):$$PATH" pytest -q $(TESTS)

MODELS ?= 5000
FIRST ?= 0
cross-check: install
	$(BIN)/python tests/support/cross_check.py --first $(FIRST) --models $(MODELS)

family-check: install
	$(BIN)/python tests/support/family_check.py --first $(FIRST) --models $(MODELS)

# mypy and import-linter do not follow setuptools' package-dir, so they read a copy laid out as installed.
lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	rm -rf build/tree && mkdir -p build/tree
	cp -Rp nlsolver build/tree/ && cp -Rp parsers models build/tree/nlsolver/
	find build/tree -name '*.so' -delete
	cd build/tree && ../../$(BIN)/mypy --config-file ../../pyproject.toml --cache-dir ../mypy -p nlsolver
	cd build/tree && ../../$(BIN)/lint-imports ../../pyproject.toml --no-cache

options-page: install
	$(BIN)/python -m nlsolver.cli.commands.option_list docs/options.md

clean:
	rm -rf .venv build *.egg-info
	find nlsolver parsers models -name '*.so' -delete

# Designs a small cogeneration plant.
demo: .venv/runnable
	$(BIN)/nlsolve plant solve models/instances/cogeneration_small.toml

# Writes the shipped plant models anew from their plant files.
instances: install
	$(BIN)/python -m nlsolver.models.instances

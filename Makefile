# Needs only Python 3.11 or later. Every target sets up .venv first.

PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
INSTALLED := $(VENV)/.installed
DEV_INSTALLED := $(VENV)/.dev-installed
PIP_INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# pip compiles what it copies, but an editable install copies nothing.
COMPILE := $(BIN)/python -m compileall -q server

.PHONY: help setup demo test test-install lint format docs grammar dist clean

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' $(MAKEFILE_LIST) | awk -F '|' '{ printf "make %-14s%s\n", $$1, $$2 }'

setup: $(DEV_INSTALLED) ## install adalens and the development tools into .venv

# The example has mistakes, so status 1 is the success here.
demo: $(INSTALLED) ## check a small faulty program, and evaluate an expression
	$(BIN)/adalens check examples/thermostat; test $$? -eq 1
	@echo
	$(BIN)/adalens eval 'Sensors.Buffer_Size * 8' --in examples/thermostat/thermostat.adb

test: $(DEV_INSTALLED) ## run the tests
	$(BIN)/python -m pytest --quiet --numprocesses auto

test-install: $(DEV_INSTALLED) ## install a wheel, an sdist and a git URL elsewhere, and run each
	$(BIN)/python -m pytest --quiet -m install tests/cli

lint: $(DEV_INSTALLED) ## run ruff and mypy
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict

format: $(DEV_INSTALLED) ## format the code and sort its imports
	$(BIN)/ruff check --select I --fix .
	$(BIN)/ruff format .

docs: $(INSTALLED) ## generate docs/diagnostics.md
	$(BIN)/adalens explain --markdown > $(VENV)/diagnostics.md
	mv $(VENV)/diagnostics.md docs/diagnostics.md

grammar: $(DEV_INSTALLED) ## compile grammar/ada.grammar for the parser
	$(BIN)/python grammar/generate.py > $(VENV)/automata.json
	mv $(VENV)/automata.json server/adalens/syntax/automata.json

dist: $(DEV_INSTALLED) ## build a wheel and an sdist into dist/
	$(BIN)/python -m build

clean: ## remove .venv and what was built
	rm -rf $(VENV) build dist .hypothesis .mypy_cache .pytest_cache .ruff_cache

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "adalens needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

$(INSTALLED): pyproject.toml | $(BIN)/pip
	$(PIP_INSTALL) --editable .
	@$(COMPILE)
	@touch $@

$(DEV_INSTALLED): pyproject.toml | $(BIN)/pip
	$(PIP_INSTALL) --editable '.[dev]'
	@$(COMPILE)
	@touch $@ $(INSTALLED)

-include editors/editors.mk

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
DEMO := out/demo

.PHONY: demo test lint

demo: $(VENV)/.has-quizgen
	$(BIN)/quizgen build demo --roster banks/sample-class.csv --seed demo --out $(DEMO) --replace
	$(BIN)/quizgen sample $(DEMO)
	$(BIN)/quizgen grade $(DEMO) $(DEMO)/sample-responses.csv

test: $(VENV)/.has-tools
	$(BIN)/pytest -n auto

lint: $(VENV)/.has-tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.has-quizgen: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.has-tools: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.has-quizgen

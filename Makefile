PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
DEMO := out/demo

.PHONY: demo test lint

demo: $(VENV)/.has-quizgen
	$(BIN)/quizgen build demo --roster banks/sample-class.csv --seed demo --out $(DEMO) --replace --answer-sheets
	$(BIN)/quizgen sample $(DEMO)
	rm -rf $(DEMO)/scans $(DEMO)/scanned-responses.csv
	$(BIN)/quizgen scan $(DEMO) $(DEMO)/sample-scans.pdf
	$(BIN)/quizgen grade $(DEMO) $(DEMO)/scanned-responses.csv

# The tests start many processes. Where Python may not cache bytecode, each would compile quizgen.
test: $(VENV)/.has-tools
	$(BIN)/python -m compileall -q quizgen
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --dist worksteal

lint: $(VENV)/.has-tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.has-quizgen: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[scan]"
	touch $@

$(VENV)/.has-tools: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.has-quizgen

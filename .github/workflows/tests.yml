name: Tests

on:
  pull_request:
  workflow_call: # by the site's workflow, on each push to main

permissions:
  contents: read

jobs:
  checks:
    name: The linters, the type checkers and the layers
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: pip install -q -e ".[dev]"
      - run: ruff check . && ruff format --check . && mypy && lint-imports
      - run: bash tools/check_scripts.sh

  readme:
    name: The README's tests on ${{ matrix.os }}, Python ${{ matrix.python }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.10", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - if: runner.os != 'Windows'
        run: python3 -m venv .venv && .venv/bin/pip install -q -e ".[dev]" && .venv/bin/pytest -n auto
      # `py` would pick the newest Python on the machine, and not the one chosen above.
      - if: runner.os == 'Windows'
        run: python -m venv .venv; .venv\Scripts\pip install -q ".[dev]"; .venv\Scripts\pytest -n auto

"""How hard the random tests try. `pytest --slow` runs them in full, and the slow tests too."""

import pytest

in_full = False  # conftest.py sets it


def scaled(count):
    """A number of examples or draws. A quick run makes a tenth of them."""
    return count if in_full else max(count // 10, 1)


def slow_but(values, quick):
    """Parameters for a test. All but the `quick` ones are marked slow."""
    slow = pytest.mark.slow
    return [value if value in quick else pytest.param(value, marks=slow) for value in values]

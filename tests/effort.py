"""How hard the random tests try. `pytest --slow` runs them in full, and the slow tests too."""

import pytest

in_full = False  # conftest.py sets it


def scaled(count):
    """A number of examples or draws. A quick run makes a fifth of them."""
    return count if in_full else max(count // 5, 1)


def slow_but(values, quick):
    """Parameters for a test. All but the `quick` ones are marked slow."""
    slow = pytest.mark.slow
    parameters = []
    for value in values:
        arguments = value if type(value) is tuple else [value]
        parameters.append(pytest.param(*arguments, marks=[] if value in quick else slow))
    return parameters

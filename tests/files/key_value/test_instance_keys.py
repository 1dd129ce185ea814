import pytest

from tests.files.reading import read
from tests.shops import numbers
from tracer.errors import InputError


@pytest.mark.parametrize(
    ("alpha", "others", "meant", "note"),
    [
        ("[1,5, 2]", "[1, 1]", "1.5 2", "read the commas as decimal commas"),
        ("[1,5, 2]", "[1, 1, 1]", "1 5 2", 'read "1,5" as two numbers'),
        ("[1,5]", "[2,5]", "1 5", 'read "1,5" as two numbers'),
    ],
)
def test_the_counts_settle_what_a_comma_means(alpha, others, meant, note):
    shop, remark = read(f"m: 1\nalpha: {alpha}\nbeta: {others}\ngamma: {others}")
    assert shop.alpha == numbers(meant) and note in remark


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("alpha: [1,5, 2]\nbeta: 1\ngamma: 1", 'line 1: Is "1,5" one number'),
        ("jobs:\n- {alpha: 1, beta: 1, gamma: 1}\nbeta: 1", "line 3: Both jobs and beta"),
        ("jobs:\n- {α: 1, β: 1, γ: 1}\n- {α: 1, β: 1}", "line 3: gamma is missing"),
        ("jobs:\n- {α: 1, β: 1, γ: 1}\n- {α: 1, β: x, γ: 1}", "line 3: β of job 2"),
    ],
)
def test_errors_name_their_lines(text, message):
    with pytest.raises(InputError, match=message):
        read(text, m=1)

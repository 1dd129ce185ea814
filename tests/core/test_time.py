import pytest

from tracer.core.time import Time

DIGITS = "111111111111.11111111111111111111"  # 32 of them, and Python's own context keeps 28
LONG = Time(DIGITS)


@pytest.mark.parametrize(
    ("result", "text"),
    [
        (-LONG, f"-{DIGITS}"),
        (+LONG, DIGITS),
        (abs(Time(f"-{DIGITS}")), DIGITS),
        (0 - LONG, f"-{DIGITS}"),
        (LONG * 2, DIGITS.replace("1", "2")),
        (3 * LONG, DIGITS.replace("1", "3")),
        (-Time(0), "0"),
    ],
)
def test_a_long_time_keeps_every_digit(result, text):
    assert type(result) is Time and str(result) == text

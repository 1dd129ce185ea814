import pytest

from tracer.cli import optimize
from tracer.search.optimizer import Search


@pytest.mark.parametrize(
    ("options", "reading", "seconds", "seed"),
    [("", 2, 3, 0), ("--time-limit 10 --seed 7", 60, 1, 7), ("--time-limit 0", 2, 0, 0)],
)
def test_reading_uses_up_the_limit_but_leaves_a_tenth(
    tracer, monkeypatch, options, reading, seconds, seed
):
    given = []

    def search(instance, seconds, seed, should_stop):
        given.append((seconds, seed))
        return Search(instance, seconds, seed, should_stop)

    monkeypatch.setattr(optimize, "monotonic", iter([100, 100 + reading]).__next__)
    monkeypatch.setattr(optimize, "Search", search)
    assert tracer(f"optimize three-jobs --json {options}").status == 0
    assert given == [(seconds, seed)]

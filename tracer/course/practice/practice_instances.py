"""Fresh instances for a student who has made mistakes."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.core.instance import Instance
from tracer.course.practice.random_instances import MOST_PROCESSORS, practice_instance
from tracer.course.practice.targeted_instances import fresh_instance, fresh_instances
from tracer.course.practice.tested_mistakes import tested_on
from tracer.language import _

_LARGEST_QUICK_M = 4
_QUICK_DRAWS, _SLOW_DRAWS = 40, 4
MOST_AT_ONCE = 3


def instance_showing(mistake: str) -> Instance:
    """A small one, on which a sheet with this mistake has a wrong entry.

    Some question of Practice tests it too, unless it is a notation, which only a sheet can have.
    """
    chance, found = Random(), None
    if MISTAKES_BY_ID[mistake].kind != "notation":
        drawn = fresh_instances([mistake], chance, n=6, m=2)
        found = next((instance for instance in drawn if tested_on(instance, [mistake])), None)
    return replace(found or fresh_instance([mistake], chance), title=_("Practice"))


def instance_testing(
    mistakes: Sequence[str], m: int | None = None, order: Sequence[int] | None = None
) -> Instance:
    """Its questions test the first of the mistakes if they can, then the second, and so on."""
    wanted = list(mistakes[:MOST_AT_ONCE])
    best, best_tests = None, [False for _id in wanted]
    for _draw in range(_draws_for(m)):
        instance = practice_instance(m, order, shuffled="order-ignored" in wanted)
        tested = tested_on(instance, wanted)
        tests = [id in tested for id in wanted]
        if best is None or tests > best_tests:
            best, best_tests = instance, tests
        if all(tests):
            break
    assert best
    return best


def _draws_for(m: int | None) -> int:
    """A draw takes longer as m grows, and the student is waiting."""
    if m is None or m <= _LARGEST_QUICK_M:
        return _QUICK_DRAWS
    return _SLOW_DRAWS


def another_like(instance: Instance, mistakes: Sequence[str] = ()) -> Instance:
    """A fresh instance with the same m, if there are any with that m."""
    return instance_testing(mistakes, instance.m if 2 <= instance.m <= MOST_PROCESSORS else None)

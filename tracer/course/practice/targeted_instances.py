"""Fresh instances on which given mistakes would show."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random

from tracer.core.instance import Instance
from tracer.core.schedule import schedule
from tracer.core.time import Time
from tracer.course.practice.mistaken_sheets import shows
from tracer.course.practice.random_instances import make_instance, renumbered
from tracer.errors import InputError
from tracer.language import _

_MOST_DRAWS = 200
_MOST_NUDGES = 40
_NEED_AN_ORDER = {"order-ignored", "finish-in-launch-order", "l-holds-positions"}


def fresh_instances(mistakes: Sequence[str], chance: Random, n: int, m: int) -> Iterator[Instance]:
    """Those of a limited number of draws on which each of the mistakes changes some entry."""
    for _draw in range(_MOST_DRAWS):
        instance = make_instance(n, m, chance)
        if _NEED_AN_ORDER.intersection(mistakes):
            instance = renumbered(instance, sorted(instance.order, key=lambda _: chance.random()))
        if showing := _nudged_until_all_show(instance, mistakes, chance):
            yield showing


def _nudged_until_all_show(
    instance: Instance, mistakes: Sequence[str], chance: Random
) -> Instance | None:
    """Change one α or β at a time, keeping each change that hides no more of the mistakes."""

    def count_hidden(instance: Instance) -> int:
        return sum(1 for mistake in mistakes if not shows(instance, mistake))

    hidden = count_hidden(instance)
    for _nudge in range(_MOST_NUDGES):
        if hidden == 0:
            return instance
        alpha, beta = list(instance.alpha), list(instance.beta)
        chance.choice([alpha, beta])[chance.randrange(instance.n)] = Time(chance.randint(1, 9))
        nudged = replace(instance, alpha=tuple(alpha), beta=tuple(beta))
        has_ties = len(set(schedule(nudged).V)) < instance.n
        if not has_ties and (hidden_now := count_hidden(nudged)) <= hidden:
            instance, hidden = nudged, hidden_now
    return None


def fresh_instance(mistakes: Sequence[str], chance: Random, n: int = 6, m: int = 2) -> Instance:
    for instance in fresh_instances(mistakes, chance, n, m):
        return instance
    raise InputError(_("No such variant was found. Choose other numbers of jobs and processors."))

"""Fresh instances on which given mistakes would show."""

from collections.abc import Iterator, Sequence
from random import Random

from tracer.core.instance import Instance
from tracer.course.practice.maker import make_instance
from tracer.course.practice.showing import shows
from tracer.errors import InputError
from tracer.language import _

_MOST_DRAWS = 400
_NEED_AN_ORDER = {"order-ignored", "finish-in-launch-order", "l-holds-positions"}


def fresh_instances(mistakes: Sequence[str], chance: Random, n: int, m: int) -> Iterator[Instance]:
    """Those of a limited number of draws on which each of the mistakes changes some entry."""
    for _draw in range(_MOST_DRAWS):
        instance = make_instance(n, m, chance)
        if _NEED_AN_ORDER.intersection(mistakes):
            instance = _renumbered(instance, sorted(instance.order, key=lambda _: chance.random()))
        if all(shows(instance, mistake) for mistake in mistakes):
            yield instance


def fresh_instance(mistakes: Sequence[str], chance: Random, n: int = 6, m: int = 2) -> Instance:
    for instance in fresh_instances(mistakes, chance, n, m):
        return instance
    raise InputError(_("No such variant was found. Choose other numbers of jobs and processors."))


def _renumbered(instance: Instance, order: Sequence[int]) -> Instance:
    """The same schedule, with the k-th job launched called order[k]."""
    places = [order.index(job) for job in sorted(order)]
    columns = (instance.alpha, instance.beta, instance.gamma)
    alpha, beta, gamma = ([column[k] for k in places] for column in columns)
    return Instance(instance.m, alpha, beta, gamma, order)

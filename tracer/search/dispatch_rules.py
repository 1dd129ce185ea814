"""The textbook rules for choosing a launch order: by total duration, Johnson's, and NEH."""

from collections.abc import Iterator, Sequence
from operator import add

from tracer.search.insertion import Inserter
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock


def shortest_first(shop: Shop) -> list[int]:
    """By rising α + β + γ."""
    return sorted(shop.jobs, key=shop.total_duration)


def longest_first(shop: Shop) -> list[int]:
    """By falling α + β + γ."""
    return sorted(shop.jobs, key=shop.total_duration, reverse=True)


def two_machines(shop: Shop) -> tuple[Sequence[int], Sequence[int]] | None:
    """The two machines' durations, if the shop reduces to a two-machine flow shop."""
    if shop.m == 1 and not any(shop.gamma):
        return shop.alpha, shop.beta
    if shop.m == 1 and not any(shop.alpha):
        return shop.beta, shop.gamma
    return None


def johnson(shop: Shop) -> list[int]:
    """Short heads go first, and short tails go last. On two machines this is optimal.

    On three stages the head is α + β and the tail β + γ, and it is only a good guess.
    """
    heads, tails = two_machines(shop) or (
        list(map(add, shop.alpha, shop.beta)),
        list(map(add, shop.beta, shop.gamma)),
    )

    def head(job: int) -> int:
        return heads[job]

    def tail(job: int) -> int:
        return tails[job]

    early = [job for job in shop.jobs if head(job) <= tail(job)]
    late = [job for job in shop.jobs if head(job) > tail(job)]
    return sorted(early, key=head) + sorted(late, key=tail, reverse=True)


def neh(shop: Shop, clock: Clock) -> Iterator[list[int]]:
    """Nawaz, Enscore and Ham: take the jobs longest first, and put each in its best position.

    It is slow, so it gives the order as it grows.
    """
    inserter = Inserter(shop, clock)
    order: list[int] = []
    for job in longest_first(shop):
        inserter.insert(order, job)
        yield order

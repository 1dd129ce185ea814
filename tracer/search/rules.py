"""The launch orders that a course teaches."""

from tracer.search.clock import Clock
from tracer.search.insertion import Inserter
from tracer.search.shop import Shop


def shortest_first(shop: Shop, clock: Clock) -> list[int]:
    """By rising α + β + γ."""
    return sorted(shop.jobs, key=shop.total)


def longest_first(shop: Shop, clock: Clock) -> list[int]:
    """By falling α + β + γ."""
    return sorted(shop.jobs, key=shop.total, reverse=True)


def johnson(shop: Shop, clock: Clock) -> list[int]:
    """Johnson's rule on α + β and β + γ: short heads go first, and short tails go last."""

    def head(job: int) -> int:
        return shop.alpha[job] + shop.beta[job]

    def tail(job: int) -> int:
        return shop.beta[job] + shop.gamma[job]

    early = [job for job in shop.jobs if head(job) <= tail(job)]
    late = [job for job in shop.jobs if head(job) > tail(job)]
    return sorted(early, key=head) + sorted(late, key=tail, reverse=True)


def neh(shop: Shop, clock: Clock) -> list[int]:
    """Nawaz, Enscore and Ham: take the jobs longest first, and put each in its best position."""
    inserter = Inserter(shop, clock)
    order: list[int] = []
    for job in longest_first(shop, clock):
        inserter.insert(order, job)
    return order

"""The launch orders that a course teaches."""

from tracer.search.clock import Clock
from tracer.search.insertion import Inserter
from tracer.search.shop import Shop


def shortest_first(shop: Shop, clock: Clock) -> list[int]:
    """By rising α + β + γ."""
    return sorted(shop.jobs, key=lambda job: shop.alpha[job] + shop.beta[job] + shop.gamma[job])


def longest_first(shop: Shop, clock: Clock) -> list[int]:
    return sorted(shop.jobs, key=lambda job: -shop.alpha[job] - shop.beta[job] - shop.gamma[job])


def johnson(shop: Shop, clock: Clock) -> list[int]:
    """Johnson's rule on α + β and β + γ: short heads go first, and short tails go last."""

    def rank(job: int) -> tuple[bool, int]:
        head, tail = shop.alpha[job] + shop.beta[job], shop.beta[job] + shop.gamma[job]
        return (False, head) if head <= tail else (True, -tail)

    return sorted(shop.jobs, key=rank)


def neh(shop: Shop, clock: Clock) -> list[int]:
    """Nawaz, Enscore and Ham: take the jobs longest first, and put each in its best position."""
    inserter, order = Inserter(shop, clock), list[int]()
    for job in longest_first(shop, clock):
        inserter.insert(order, job)
    return order

"""Fresh instances with small numbers, each of which shows every branch of the algorithm."""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from operator import lt, sub
from random import Random

from tracer.core.instance import Instance, Ticks
from tracer.core.schedule import stage_3_order
from tracer.errors import InputError
from tracer.language import _

MOST_JOBS, MOST_PROCESSORS = 30, 10  # what a worksheet has room for
_MOST_STARTS = 1000


def make_instance(n: int, m: int, chance: Random) -> Instance:
    """Instances of one size are equally hard: they have as many waits and as many overtakings.

    No two V's are equal, and three common mistakes each change the length. We start from random
    numbers and change one at a time, keeping each change that leaves no more flaws than before.
    """
    require_size(n, m)
    ranges = [(1, 6), (2, 4 * m + 4), (1, 6)]

    def draw(low: int, high: int) -> int:
        # Of all its methods, only random() is promised to stay the same in every Python.
        return low + int(chance.random() * (high - low + 1))

    for _fresh_start in range(_MOST_STARTS):
        columns = [[draw(*limits) for _job in range(n)] for limits in ranges]
        flaws = _count_flaws(m, *columns)
        for _change in range(20 * n):
            stage, job = draw(0, 2), draw(0, n - 1)
            before, columns[stage][job] = columns[stage][job], draw(*ranges[stage])
            now = _count_flaws(m, *columns)
            if not now:
                return Instance(m, columns[0], columns[1], columns[2])
            if now <= flaws:
                flaws = now
            else:
                columns[stage][job] = before
    raise InputError(_("No such variant was found. Choose other numbers of jobs and processors."))


def require_size(n: int, m: int) -> None:
    if not (2 <= m <= MOST_PROCESSORS and m + 2 <= n <= MOST_JOBS):
        message = _(
            "There are no such variants with n = {n}, m = {m}. Overtaking needs m from 2 to"
            " {most_m}, and both branches of step 3 need n from m + 2 to {most_n}."
        )
        raise InputError(message.format(n=n, m=m, most_m=MOST_PROCESSORS, most_n=MOST_JOBS))


def practice_instance(m: int | None = None, order: Sequence[int] | None = None) -> Instance:
    m = 2 if m is None else m
    made = make_instance(len(order) if order else m + 4, m, Random())
    # Renumbering the jobs leaves the schedule as it is.
    places = sorted(range(made.n), key=(order or made.order).__getitem__)
    alpha, beta, gamma = (
        [column[k] for k in places] for column in (made.alpha, made.beta, made.gamma)
    )
    return Instance(m, alpha, beta, gamma, order, _("Practice"))


def _count_flaws(m: int, alpha: list[int], beta: list[int], gamma: list[int]) -> int:
    """Called hundreds of times for each instance, so it works on plain integers."""
    n = len(alpha)
    L, by_job = stage_3_order(Ticks(tuple(alpha), tuple(beta), (), 0), m, range(1, n + 1))
    finish, A = by_job[1:], list(accumulate(alpha))
    V, U = sorted(finish), _running_U([(by_job[job], gamma[job - 1]) for job in L])
    flaws = n - len(set(V))
    for frees, comes in ((V, A[m:]), (U, V[1:])):  # step 3, and step 6
        leads = list(map(sub, comes, frees))
        flaws += abs(sum(lead > 0 for lead in leads) - len(leads) // 2) + (min(leads) >= 0)
    overtakings = sum(map(lt, finish, accumulate(finish, max)))
    flaws += abs(overtakings - n // 3)

    from_first = finish[:m] + [max(V[0], A[k]) + beta[k] for k in range(m, n)]
    mistaken_queues = (
        sorted(zip(from_first, gamma, strict=True)),  # always-first
        zip(V, gamma, strict=True),  # l-not-swapped
        zip(finish, gamma, strict=True),  # stage3-in-launch-order
    )
    return flaws + sum(_running_U(queue)[-1] == U[-1] for queue in mistaken_queues)


def _running_U(queue: Iterable[tuple[int, int]]) -> list[int]:
    U = 0
    return [U := (ready if U < ready else U) + gamma for ready, gamma in queue]

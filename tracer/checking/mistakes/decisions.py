"""The decisions that a student makes, what each one sees, and its right rule.

A mistake is another rule for one of these decisions. `k` counts from 1.
"""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from decimal import Context, Decimal, localcontext
from typing import Any, Generic, NamedTuple, TypeVar

from tracer.core.instance import Instance
from tracer.core.time import Time

# Not a Time, whose sums are too slow to try by the thousand.
Number = int | Decimal

Now = TypeVar("Now")
Outcome = TypeVar("Outcome")


def plain(time: Time) -> Number:
    return Decimal(time) if time.decimals else int(time)


def exactly() -> AbstractContextManager[Context]:
    """Within this, sums of Numbers are never rounded."""
    return localcontext(Context(prec=100))


class Data(NamedTuple):
    """An instance with its durations by job number, so index 0 is unused."""

    m: int
    alpha: Sequence[Number]
    beta: Sequence[Number]
    gamma: Sequence[Number]
    order: Sequence[int]

    @staticmethod
    def of(instance: Instance) -> "Data":
        columns = (instance.alpha, instance.beta, instance.gamma)
        alpha, beta, gamma = ((0, *map(plain, column)) for column in columns)
        return Data(instance.m, alpha, beta, gamma, instance.order)

    @property
    def n(self) -> int:
        return len(self.order)


class Placed(NamedTuple):
    """An entry of V. Job 0 stands for a processor that has had no job yet."""

    finish: Number
    job: int
    processor: int


@dataclass(frozen=True, eq=False)
class Decision(Generic[Now, Outcome]):
    """`outcomes` makes a list of what a rule returns, since a tie allows more than one."""

    right: Callable[[Now], Any]
    outcomes: Callable[[Any], list[Outcome]]


def _the_one(outcome: Outcome) -> list[Outcome]:
    return [outcome]


def _their_sum(terms: Sequence[Number]) -> list[Number]:
    return [sum(terms)]


def least(entries: Sequence[Placed]) -> list[Placed]:
    """The entries with the least V."""
    first = min(entries).finish
    return [entry for entry in entries if entry.finish == first]


class Arriving(NamedTuple):
    job: int
    k: int
    before: Number  # A of the job before
    alpha: Number


class Choosing(NamedTuple):
    job: int
    ready: Number
    m: int
    placed: tuple[Placed, ...]  # in launch order
    unused: tuple[Placed, ...]  # sorted

    @property
    def p(self) -> int:
        return len(self.placed) - self.m + 1


def first_free(now: Choosing) -> list[Placed]:
    """The unused entries with the least V.

    After a slip, V(p) may be another entry than these. A student who takes it follows the
    algorithm just as well.
    """
    if now.unused[0].job == 0:
        return [now.unused[0]]
    entries = least(now.unused)
    at_p = sorted(now.placed)[now.p - 1]
    if at_p.finish != entries[0].finish:
        entries += [entry for entry in now.placed if entry.finish == at_p.finish]
    return entries


class Numbering(NamedTuple):
    job: int
    previous: int  # the job that it follows
    processor: int  # the one that ran that job
    in_turn: int  # the one that ran the p-th job launched


class Finishing(NamedTuple):
    job: int
    free: Number
    ready: Number
    alpha: Number
    beta: Number
    previous: int
    previous_beta: Number


class Sorting(NamedTuple):
    k: int
    m: int
    is_last_sort: bool
    placed: tuple[Placed, ...]
    waiting: tuple[Placed, ...]  # not yet in their places


class Pairing(NamedTuple):
    k: int
    ready: Number  # V(k)
    job: int  # whose finish time that is
    gamma: Number
    launched: int  # the k-th job launched


class ShownInLInputs(NamedTuple):
    k: int
    job: int
    processor: int


class Taking(NamedTuple):
    k: int
    n: int
    job: int  # L(k)
    ready: Number
    gamma: Number
    launched: int
    launched_ready: Number
    launched_gamma: Number
    column_gamma: Number  # that of job number k


class Ending(NamedTuple):
    k: int
    n: int
    job: int
    free: Number  # U so far
    ready: Number
    gamma: Number


# Steps 1 to 4, for each job launched.
ARRIVAL: Decision[Arriving, Number] = Decision(lambda now: now.before + now.alpha, _the_one)
HANDOVER: Decision[Choosing, Placed] = Decision(first_free, list)
PROCESSOR: Decision[Numbering, int] = Decision(lambda now: now.processor, _the_one)
FINISH: Decision[Finishing, Number] = Decision(
    lambda now: (max(now.free, now.ready), now.beta), _their_sum
)

# A sort, for each position: the entry that comes next, the job beside it, and what L shows.
NEXT_IN_V: Decision[Sorting, Placed] = Decision(lambda now: least(now.waiting), list)
JOB_IN_L: Decision[Pairing, int] = Decision(lambda now: now.job, _the_one)
SHOWN_IN_L: Decision[ShownInLInputs, int] = Decision(lambda now: now.job, _the_one)

# Steps 5 and 6, for each position: the V and the γ to use, and the new U.
TURN: Decision[Taking, tuple[Number, Number]] = Decision(
    lambda now: (now.ready, now.gamma), _the_one
)
NEW_U: Decision[Ending, Number] = Decision(
    lambda now: (max(now.free, now.ready), now.gamma), _their_sum
)

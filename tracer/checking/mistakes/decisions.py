"""Defines the decisions that a student makes, each with its inputs and its right rule.

A mistake is another rule for one of these decisions. `k` counts from 1.
The names of the input fields are the {placeholders} in the examples of catalogue.py.
"""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from decimal import Context, Decimal, localcontext
from typing import Any, Generic, NamedTuple, TypeVar

from tracer.core.instance import Instance
from tracer.core.time import Time

# Not a Time, whose arithmetic is too slow for thousands of trials.
Number = int | Decimal

Inputs = TypeVar("Inputs")
Outcome = TypeVar("Outcome")


def to_number(time: Time) -> Number:
    return Decimal(time) if time.decimals else int(time)


def exact_arithmetic() -> AbstractContextManager[Context]:
    """A context in which sums of Numbers are never rounded."""
    return localcontext(Context(prec=100))


class InstanceData(NamedTuple):
    """An instance with its durations by job number, so index 0 is unused."""

    m: int
    alpha: Sequence[Number]
    beta: Sequence[Number]
    gamma: Sequence[Number]
    order: Sequence[int]

    @staticmethod
    def of(instance: Instance) -> "InstanceData":
        columns = (instance.alpha, instance.beta, instance.gamma)
        alpha, beta, gamma = ((0, *map(to_number, column)) for column in columns)
        return InstanceData(instance.m, alpha, beta, gamma, instance.order)

    @property
    def n(self) -> int:
        return len(self.order)


class PlacedJob(NamedTuple):
    """An entry of V. Job 0 stands for a processor that has had no job yet."""

    finish: Number
    job: int
    processor: int


@dataclass(frozen=True, eq=False)
class Decision(Generic[Inputs, Outcome]):
    """`list_outcomes` turns a rule's result into a list, since a tie allows several outcomes."""

    right_rule: Callable[[Inputs], Any]
    list_outcomes: Callable[[Any], list[Outcome]]


def _single_outcome(outcome: Outcome) -> list[Outcome]:
    return [outcome]


def _summed_outcome(terms: Sequence[Number]) -> list[Number]:
    return [sum(terms)]


def earliest_entries(entries: Sequence[PlacedJob]) -> list[PlacedJob]:
    """The entries with the least V."""
    first = min(entries).finish
    return [entry for entry in entries if entry.finish == first]


class ArrivalInputs(NamedTuple):
    job: int
    k: int
    before: Number  # A of the job before
    alpha: Number


class HandoverInputs(NamedTuple):
    job: int
    ready: Number
    m: int
    placed: tuple[PlacedJob, ...]  # in launch order
    unused: tuple[PlacedJob, ...]  # sorted

    @property
    def p(self) -> int:
        return len(self.placed) - self.m + 1


def first_free_entries(inputs: HandoverInputs) -> list[PlacedJob]:
    """The unused entries with the least V.

    After a slip, V(p) may be another entry than these. A student who takes it follows the
    algorithm just as well.
    """
    if inputs.unused[0].job == 0:
        return [inputs.unused[0]]
    entries = earliest_entries(inputs.unused)
    entry_p = sorted(inputs.placed)[inputs.p - 1]
    if entry_p.finish != entries[0].finish:
        entries += [entry for entry in inputs.placed if entry.finish == entry_p.finish]
    return entries


class ProcessorInputs(NamedTuple):
    job: int
    previous: int  # the job that it follows
    processor: int  # the one that ran that job
    in_turn: int  # the one that ran the p-th job launched


class FinishInputs(NamedTuple):
    job: int
    free: Number
    ready: Number
    alpha: Number
    beta: Number
    previous: int
    previous_beta: Number


class NextInVInputs(NamedTuple):
    k: int
    m: int
    is_last_sort: bool
    placed: tuple[PlacedJob, ...]
    waiting: tuple[PlacedJob, ...]  # the entries not yet sorted into place


class JobInLInputs(NamedTuple):
    k: int
    ready: Number  # V(k)
    job: int  # the job that finishes at V(k)
    gamma: Number
    launched: int  # the k-th job launched


class ShownInLInputs(NamedTuple):
    k: int
    job: int
    processor: int


class TurnInputs(NamedTuple):
    k: int
    n: int
    job: int  # L(k)
    ready: Number
    gamma: Number
    launched: int
    launched_ready: Number
    launched_gamma: Number
    column_gamma: Number  # γ of job number k


class NewUInputs(NamedTuple):
    k: int
    n: int
    job: int
    free: Number  # U so far
    ready: Number
    gamma: Number


# Steps 1 to 4, for each job launched.
ARRIVAL: Decision[ArrivalInputs, Number] = Decision(
    lambda inputs: inputs.before + inputs.alpha, _single_outcome
)
HANDOVER: Decision[HandoverInputs, PlacedJob] = Decision(first_free_entries, list)
PROCESSOR: Decision[ProcessorInputs, int] = Decision(
    lambda inputs: inputs.processor, _single_outcome
)
FINISH: Decision[FinishInputs, Number] = Decision(
    lambda inputs: (max(inputs.free, inputs.ready), inputs.beta), _summed_outcome
)

# A sort, for each position: the entry that comes next, the job beside it, and what L shows.
NEXT_IN_V: Decision[NextInVInputs, PlacedJob] = Decision(
    lambda inputs: earliest_entries(inputs.waiting), list
)
JOB_IN_L: Decision[JobInLInputs, int] = Decision(lambda inputs: inputs.job, _single_outcome)
SHOWN_IN_L: Decision[ShownInLInputs, int] = Decision(lambda inputs: inputs.job, _single_outcome)

# Steps 5 and 6, for each position: the V and the γ to use, and the new U.
TURN: Decision[TurnInputs, tuple[Number, Number]] = Decision(
    lambda inputs: (inputs.ready, inputs.gamma), _single_outcome
)
NEW_U: Decision[NewUInputs, Number] = Decision(
    lambda inputs: (max(inputs.free, inputs.ready), inputs.gamma), _summed_outcome
)

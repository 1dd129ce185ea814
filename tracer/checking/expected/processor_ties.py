"""Finds the right processor of each job, when equal finish times and blanks leave a choice."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tracer.core.schedule import Schedule
from tracer.core.step import Handover
from tracer.core.time import Time


class _BusyProcessor(NamedTuple):
    """The latest job on a processor, and the numbers that this processor may have."""

    job: int
    finish: Time
    numbers: set[int]


def expected_handovers(truth: Schedule, given: Sequence[Time | None]) -> Iterator[Handover]:
    """For each job launched, a valid handover: to the `given` processor, if that is valid.

    `given` goes by job number. The first m jobs follow no other, which is written as job 0.
    """
    busy: list[_BusyProcessor] = []
    for k, job in enumerate(truth.instance.order, 1):
        finish = truth.jobs[job - 1].end[1]
        if k <= truth.instance.m:
            busy.append(_BusyProcessor(job, finish, {k}))
            yield Handover(job, 0, k)
            continue
        free = min(other.finish for other in busy)
        tied = [other for other in busy if other.finish == free]
        possible = {number for other in tied for number in other.numbers}
        written, default = given[job - 1], truth.processor[job - 1]
        if written is not None and written in possible:
            number = int(written)
        else:
            number = default if default in possible else min(possible)
        holders = [other for other in tied if number in other.numbers]
        previous = min(holders, key=lambda holder: len(holder.numbers))
        yield Handover(job, previous.job, number)

        is_settled = written == number
        if not is_settled or len(previous.numbers) > 1:  # any of the tied jobs may be the one left
            for other in tied:
                other.numbers.update(possible)
        busy.remove(previous)
        if is_settled:
            for other in busy:
                if len(other.numbers) > 1:
                    other.numbers.discard(number)
        busy.append(_BusyProcessor(job, finish, {number} if is_settled else possible))

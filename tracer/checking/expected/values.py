"""Computes each cell's right value, under an order of equal V's that fits the rest of the sheet.

This needs no search, so a right sheet never depends on what a search finds.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.expected.ties import find_handovers, find_stage_3_order
from tracer.core.schedule import Schedule
from tracer.core.step import Operation
from tracer.core.time import ZERO, Time
from tracer.core.timeline import arrays_after_sort


class ExpectedValue(NamedTuple):
    """The right value of a cell, and what it is computed from."""

    value: Time
    job: int  # the job that the cell is about
    previous: int = 0  # for a processor, the job that ran on it before, if any did
    operation: Operation | None = None  # for a U
    is_of_its_job: bool = False  # for a V: it is that job's time, whatever belongs at the position


def find_expected_values(
    truth: Schedule, cells: Mapping[Cell, Time | None]
) -> dict[Cell, ExpectedValue]:
    """The expected value of each of `cells`, and perhaps of other cells too."""
    instance, expected = truth.instance, {}

    def row(field: str, M: int | None = None) -> list[Time | None]:
        return [cells.get(Cell(field, k, M)) for k in range(1, (M or instance.n) + 1)]

    for k, job in enumerate(instance.order, 1):
        A, finish, _end = truth.jobs[job - 1].end
        expected[Cell("A", k)] = ExpectedValue(A, job)
        expected[Cell("finish", job)] = ExpectedValue(finish, job)
    if Cell("processor", 1) in cells:
        given = row("processor")
        for (job, previous, processor), is_sure in find_handovers(truth, given):
            number = given[job - 1]
            if is_sure or number not in range(1, instance.m + 1):
                number = None
            expected[Cell("processor", job)] = ExpectedValue(
                number or Time(processor), job, previous
            )

    for M in [*{cell.M for cell in cells if cell.M}, None]:
        V, default_L = arrays_after_sort(truth, M or instance.n)
        L, settled = _closest_valid_L(V, default_L, row("L", M))
        for k, (time, job) in enumerate(zip(V, L, strict=True), 1):
            expected[Cell("V", k, M)] = ExpectedValue(time, job)
            expected[Cell("L", k, M)] = ExpectedValue(Time(job), job)

    U, free = row("U"), ZERO
    for k, (job, is_sure) in enumerate(find_stage_3_order(truth, L, settled, U), 1):
        ready, gamma, written = truth.V[k - 1], instance.gamma[job - 1], U[k - 1]
        operation = Operation(job, 1, ready, free, gamma, end=max(free, ready) + gamma)
        free = value = operation.end
        if not is_sure and written is not None and written >= ready:
            value = written
        expected[Cell("V", k)] = ExpectedValue(ready, job)
        expected[Cell("L", k)] = ExpectedValue(Time(job), job)
        expected[Cell("U", k)] = ExpectedValue(value, job, operation=operation)
    return expected


def _closest_valid_L(
    V: Sequence[Time], default_L: Sequence[int], given: Sequence[Time | None]
) -> tuple[list[int], list[bool]]:
    """The valid L that keeps the student's right entries, and which entries those are."""
    # Holds only the jobs that have no position yet.
    finish_of: dict[object, Time] = dict(zip(default_L, V, strict=True))
    kept: list[int] = []
    for time, job in zip(V, given, strict=True):
        if job is not None and finish_of.get(job) == time:
            del finish_of[job]
            kept.append(int(job))
        else:
            kept.append(0)
    # The other jobs are in the order of their finish times too, so each falls into its own tie.
    others = (job for job in default_L if job in finish_of)
    return [job or next(others) for job in kept], [job != 0 for job in kept]

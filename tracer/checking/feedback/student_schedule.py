"""The schedule that a student's numbers describe: each bar ends where the sheet says it does.

A bar is as long as its true duration, so nothing here depends on knowing what went wrong.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tracer.checking.answer import Cell, ComputingOrder
from tracer.checking.diagnosis.beam_search import MOST_JOBS
from tracer.checking.mistakes.notation import is_within
from tracer.checking.report import Report
from tracer.core.schedule import Schedule
from tracer.core.time import ZERO, Time


class StageInterval(NamedTuple):
    """A job's time on one stage."""

    stage: int
    turn: int  # its place in π on stages 1 and 2, and in L on stage 3
    job: int
    start: Time
    end: Time
    processor: int = 1
    is_processor_given: bool = True  # if not, it is the one that frees first


class Told(NamedTuple):
    """What a sheet tells of a schedule."""

    order: Sequence[int]
    A: dict[int, Time]  # by place in π
    finish: dict[int, Time]  # by job
    processor: dict[int, int]
    turns: dict[int, tuple[int, Time]]  # the job and U, by place in L


def student_intervals(report: Report) -> list[StageInterval]:
    """In the order of computing. Empty if the sheet has no A and no finish time."""
    if report.truth.instance.n > MOST_JOBS:
        return []
    order, values, jobs = report.meaning
    return _works(report.truth, _told(report.truth, order, values, jobs))


def expected_intervals(report: Report) -> list[StageInterval]:
    """The true schedule as far as the first error, with no bar that the sheet has yet to give."""
    truth, error, facts = report.truth, report.error, report.facts
    if error is None:
        return []
    order = ComputingOrder(truth.instance.order, truth.instance.m)
    last = order.key(error.subject)
    cells = [entry.cell for entry in report.entries if entry.given is not None]
    cells += [Cell("finish", work.job) for work in student_intervals(report) if work.stage == 2]
    if error.subject.row.by_job:  # a processor is shown by the bar on it
        finish = error.subject._replace(field="finish")
        last = max(order.key(finish), order.key(finish._replace(field="processor")))
        cells.append(finish)
    shown = [cell for cell in cells if cell.field != "V" and order.key(cell) <= last]
    values = {cell: facts[cell].value for cell in shown}
    jobs = {cell: facts[cell].job for cell in shown}
    return _works(truth, _told(truth, truth.instance.order, values, jobs))


def _told(
    truth: Schedule, order: Sequence[int], values: Mapping[Cell, Time], jobs: Mapping[Cell, int]
) -> Told:
    told = Told(order, {}, {}, {}, {})
    instance = truth.instance
    for cell, value in values.items():
        if cell.field == "A":
            told.A[cell.position] = value
        elif cell.field == "finish":
            told.finish[cell.position] = value
        elif cell.field == "processor" and is_within(value, min(instance.m, instance.n)):
            told.processor[cell.position] = int(value)
        elif cell.field == "V" and cell in jobs:
            told.finish.setdefault(jobs[cell], value)
        elif cell.field == "U" and cell in jobs:
            told.turns[cell.position] = (jobs[cell], value)
    return told


def _works(truth: Schedule, told: Told) -> list[StageInterval]:
    instance = truth.instance
    with_a_finish = [k for k, job in enumerate(told.order, 1) if job in told.finish]
    launched = max([*told.A, *with_a_finish], default=0)
    free = dict.fromkeys(range(1, min(instance.m, instance.n) + 1), ZERO)  # by processor
    works = []
    A = ZERO
    for k, job in enumerate(told.order[:launched], 1):
        alpha, beta = instance.alpha[job - 1], instance.beta[job - 1]
        A = told.A.get(k, A + alpha)
        works.append(StageInterval(1, k, job, A - alpha, A))

        usual = truth.processor[job - 1] if tuple(told.order) == instance.order else None
        first_free = min(free, key=lambda number: (free[number], number != usual))
        processor = told.processor.get(job, first_free)
        finish = told.finish.get(job, max(free[processor], A) + beta)
        free[processor] = max(free[processor], finish)
        if job in told.finish:
            works.append(
                StageInterval(2, k, job, finish - beta, finish, processor, job in told.processor)
            )
    for k, (job, U) in sorted(told.turns.items()):
        if job in told.finish:
            works.append(StageInterval(3, k, job, U - instance.gamma[job - 1], U))
    return works

"""Builds the schedule that a student's numbers describe: each bar ends where the sheet says.

A bar is as long as its true duration, so nothing here depends on knowing what went wrong.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tracer.checking.answer import Cell, ComputingOrder
from tracer.checking.diagnosis.beam_search import MAX_DIAGNOSED_JOBS
from tracer.checking.feedback.findings import unnamed_readings
from tracer.checking.mistakes.sheet_values import is_valid_index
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


class WrittenSchedule(NamedTuple):
    """The parts of a schedule that a sheet gives."""

    order: Sequence[int]
    A: dict[int, Time]  # by place in π
    finish: dict[int, Time]  # by job
    processor: dict[int, int]
    stage_3: dict[int, tuple[int, Time]]  # the job and U, by place in L


def student_intervals(report: Report) -> list[StageInterval]:
    """In the order of computing. Empty if the sheet has no A and no finish time."""
    if report.truth.instance.n > MAX_DIAGNOSED_JOBS:
        return []
    own_sums = report.marks.own_sums.values() if report.marks else []
    if any(unnamed_readings(own, report.findings) for own in own_sums):
        return []  # it would be drawn from a guess that the report does not mention
    order, values, jobs = report.interpreted
    return _build_intervals(report.truth, _collect_written(report.truth, order, values, jobs))


def expected_intervals(report: Report) -> list[StageInterval]:
    """The true schedule as far as the first error, without the bars that the sheet leaves blank."""
    truth, error, expected = report.truth, report.error, report.expected_values
    if error is None:
        return []
    order = ComputingOrder(truth.instance.order, truth.instance.m)
    last = order.key(error.subject)
    cells = [entry.cell for entry in report.entries if entry.given is not None]
    cells += [Cell("finish", bar.job) for bar in student_intervals(report) if bar.stage == 2]
    if error.subject.row.by_job:  # a processor is shown by the bar on it
        finish = error.subject._replace(field="finish")
        last = max(order.key(finish), order.key(finish._replace(field="processor")))
        cells.append(finish)
    shown = [cell for cell in cells if cell.field != "V" and order.key(cell) <= last]
    values = {cell: expected[cell].value for cell in shown}
    jobs = {cell: expected[cell].job for cell in shown}
    return _build_intervals(truth, _collect_written(truth, truth.instance.order, values, jobs))


def _collect_written(
    truth: Schedule, order: Sequence[int], values: Mapping[Cell, Time], jobs: Mapping[Cell, int]
) -> WrittenSchedule:
    written = WrittenSchedule(order, {}, {}, {}, {})
    instance = truth.instance
    # A job that stands twice in one L has no known place there.
    places = Counter((cell.row, job) for cell, job in jobs.items())
    jobs = {cell: job for cell, job in jobs.items() if places[cell.row, job] == 1}
    for cell, value in values.items():
        if cell.field == "A":
            written.A[cell.position] = value
        elif cell.field == "finish":
            written.finish[cell.position] = value
        elif cell.field == "processor" and is_valid_index(value, min(instance.m, instance.n)):
            written.processor[cell.position] = int(value)
        elif cell.field == "V" and cell in jobs:
            written.finish.setdefault(jobs[cell], value)
        elif cell.field == "U" and cell in jobs:
            written.stage_3[cell.position] = (jobs[cell], value)
    return written


def _build_intervals(truth: Schedule, written: WrittenSchedule) -> list[StageInterval]:
    instance = truth.instance
    finished_positions = [k for k, job in enumerate(written.order, 1) if job in written.finish]
    launched = max([*written.A, *finished_positions], default=0)
    free = dict.fromkeys(range(1, min(instance.m, instance.n) + 1), ZERO)  # by processor
    intervals = []
    A = ZERO
    for k, job in enumerate(written.order[:launched], 1):
        alpha, beta = instance.alpha[job - 1], instance.beta[job - 1]
        A = written.A.get(k, A + alpha)
        intervals.append(StageInterval(1, k, job, A - alpha, A))

        default = truth.processor[job - 1] if tuple(written.order) == instance.order else None
        first_free = min(free, key=lambda number: (free[number], number != default))
        processor = written.processor.get(job, first_free)
        finish = written.finish.get(job, max(free[processor], A) + beta)
        free[processor] = max(free[processor], finish)
        if job in written.finish:
            intervals.append(
                StageInterval(2, k, job, finish - beta, finish, processor, job in written.processor)
            )
    for k, (job, U) in sorted(written.stage_3.items()):
        if job in written.finish:
            intervals.append(StageInterval(3, k, job, U - instance.gamma[job - 1], U))
    return intervals

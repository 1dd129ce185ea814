"""Replays the calculation of a student who makes one known mistake throughout, and no slip.

Equal V's keep the order of the article's sort. The instance generator calls this thousands of
times, so only the mistaken decision goes through a rule; the others are computed inline.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.mistakes.decisions import (
    ARRIVAL,
    FINISH,
    HANDOVER,
    JOB_IN_L,
    NEW_U,
    NEXT_IN_V,
    PROCESSOR,
    SHOWN_IN_L,
    TURN,
    ArrivalInputs,
    FinishInputs,
    HandoverInputs,
    InstanceData,
    JobInLInputs,
    NewUInputs,
    NextInVInputs,
    Number,
    PlacedJob,
    ProcessorInputs,
    ShownInLInputs,
    TurnInputs,
    exact_arithmetic,
)
from tracer.checking.mistakes.definition import FaultyRule
from tracer.checking.mistakes.notations import Notation
from tracer.checking.mistakes.sheet_values import INTERPRETATION, SheetValues
from tracer.core.fast_sort import insert_sorted, sort_all

NO_MISTAKE: FaultyRule[SheetValues] = FaultyRule(INTERPRETATION, INTERPRETATION.right_rule)


class Stage2Result(NamedTuple):
    placed: tuple[PlacedJob, ...]  # in launch order
    sorted_entries: list[PlacedJob]  # as the last sort leaves them


def data_as_read(data: InstanceData, rule: FaultyRule[Any]) -> InstanceData:
    if rule.decision is INTERPRETATION:
        data = rule.apply(SheetValues(data, {}, {})).data
    return data


def replay_length(data: InstanceData, rule: FaultyRule[Any]) -> Number:
    data = data_as_read(data, rule)
    with exact_arithmetic():
        return replay_stage_3(data, replay_stage_2(data, rule), rule)[-1]


def replay_sheet(data: InstanceData, rule: FaultyRule[Any] = NO_MISTAKE) -> SheetValues:
    """Every row that this student writes, without the rounds."""
    data, cells = data_as_read(data, rule), {}
    with exact_arithmetic():
        result = replay_stage_2(data, rule)
        sums = accumulate(data.alpha[job] for job in data.order)
        for k, (entry, A) in enumerate(zip(result.placed, sums, strict=True), 1):
            cells[Cell("A", k)] = A
            cells[Cell("finish", entry.job)] = entry.finish
            cells[Cell("processor", entry.job)] = entry.processor
        pairs, U = replay_last_sort(data, result, rule), replay_stage_3(data, result, rule)
        for k, (ready, job) in enumerate(pairs, 1):
            if rule.decision is SHOWN_IN_L:
                job = rule.apply(ShownInLInputs(k, job, int(cells[Cell("processor", job)])))
            cells |= {Cell("V", k): ready, Cell("L", k): job, Cell("U", k): U[k - 1]}
        sheet = SheetValues(data, cells, {})
        return rule.apply(sheet, is_writing=True) if isinstance(rule.apply, Notation) else sheet


def replay_stage_2(data: InstanceData, rule: FaultyRule[Any] = NO_MISTAKE) -> Stage2Result:
    placed: list[PlacedJob] = []
    by_job: dict[int, PlacedJob] = {}
    V: list[Any] = []
    L: list[int] = []
    A: Number = 0
    for k, job in enumerate(data.order, 1):
        previous = by_job[L[k - data.m - 1]] if k > data.m else None
        entry = by_job[job] = place_next_job(data, placed, A, previous, rule)[0]
        placed.append(entry)
        A += data.alpha[job]
        if previous:
            insert_sorted(V, L, entry.finish, job)
        else:
            V.append(entry.finish)
            L.append(job)
            if k == min(data.m, data.n):
                sort_all(V, L)
    return Stage2Result(tuple(placed), [by_job[job] for job in L])


def place_next_job(
    data: InstanceData,
    placed: Sequence[PlacedJob],
    A: Number,
    previous: PlacedJob | None,
    rule: FaultyRule[Any],
) -> list[PlacedJob]:
    """Steps 1 to 4 for one job: each entry that the student may write, the likeliest first.

    `A` is the running sum before this job. `previous` is the entry that it should follow, if any.
    """
    k = len(placed) + 1
    job = data.order[k - 1]
    alpha, beta = data.alpha[job], data.beta[job]
    ready = A + alpha
    if rule.decision is ARRIVAL:
        ready = rule.apply(ArrivalInputs(job, k, A, alpha))
    if previous is None:
        return [PlacedJob(ready + beta, job, k)]

    choices = [previous]
    if rule.decision is HANDOVER:
        last_on = {entry.processor: entry for entry in placed}
        unused = tuple(sorted(last_on.values()))
        choices = rule.apply(HandoverInputs(job, ready, data.m, tuple(placed), unused))
    entries = []
    for free, followed, processor in choices:
        finish = max(free, ready) + beta
        if rule.decision is FINISH:
            inputs = FinishInputs(job, free, ready, alpha, beta, followed, data.beta[followed])
            finish = sum(rule.apply(inputs))
        if rule.decision is PROCESSOR:
            in_turn = placed[k - data.m - 1].processor
            processor = rule.apply(ProcessorInputs(job, followed, processor, in_turn))
        entries.append(PlacedJob(finish, job, processor))
    return entries


def replay_last_sort(
    data: InstanceData, stage_2_result: Stage2Result, rule: FaultyRule[Any]
) -> list[tuple[Number, int]]:
    """V(k) and L(k) for each k."""
    waiting, pairs = stage_2_result.sorted_entries.copy(), []
    while waiting:
        entry, job = sort_next_entry(data, stage_2_result, waiting, rule)
        waiting.remove(entry)
        pairs.append((entry.finish, job))
    return pairs


def sort_next_entry(
    data: InstanceData,
    stage_2_result: Stage2Result,
    waiting: Sequence[PlacedJob],
    rule: FaultyRule[Any],
) -> tuple[PlacedJob, int]:
    """Which of the `waiting` entries comes next in V, and the job that is written beside it."""
    k = data.n - len(waiting) + 1
    entry = waiting[0]
    if rule.decision is NEXT_IN_V:
        entry = rule.apply(NextInVInputs(k, data.m, True, stage_2_result.placed, tuple(waiting)))[0]
    job = entry.job
    if rule.decision is JOB_IN_L:
        job = rule.apply(JobInLInputs(k, entry.finish, job, data.gamma[job], data.order[k - 1]))
    return entry, job


def replay_stage_3(
    data: InstanceData, stage_2_result: Stage2Result, rule: FaultyRule[Any] = NO_MISTAKE
) -> list[Number]:
    """U after step 5 and after each turn of step 6."""
    U: list[Number] = [0]
    for k, (ready, job) in enumerate(replay_last_sort(data, stage_2_result, rule), 1):
        U.append(next_U(data, stage_2_result, k, U[-1], ready, job, rule))
    return U[1:]


def next_U(
    data: InstanceData,
    stage_2_result: Stage2Result,
    k: int,
    U: Number,
    ready: Number,
    job: int,
    rule: FaultyRule[Any],
) -> Number:
    """Step 5 or 6 for position k, where V(k) is `ready` and L(k) is `job`."""
    gamma, launched = data.gamma, stage_2_result.placed[k - 1]
    duration = gamma[job]
    if rule.decision is TURN:
        others = (launched.job, launched.finish, gamma[launched.job], gamma[k])
        ready, duration = rule.apply(TurnInputs(k, data.n, job, ready, duration, *others))
    if rule.decision is NEW_U and k > 1:
        new_U: Number = sum(rule.apply(NewUInputs(k, data.n, job, U, ready, duration)))
        return new_U
    return max(U, ready) + duration

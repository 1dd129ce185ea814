"""The calculation of a student who makes one known mistake throughout, and no slip.

Equal V's go as the article's sort leaves them. The maker of instances calls this by the thousand,
so only the mistaken decision is put to a rule.
"""

from typing import Any, NamedTuple

from tracer.checking.mistakes.decisions import (
    ARRIVAL,
    FINISH,
    HANDOVER,
    JOB_IN_L,
    NEW_U,
    NEXT_IN_V,
    PROCESSOR,
    TURN,
    Arriving,
    Choosing,
    Data,
    Ending,
    Finishing,
    Number,
    Numbering,
    Pairing,
    Placed,
    Sorting,
    Taking,
    exactly,
)
from tracer.checking.mistakes.definition import FaultyRule
from tracer.checking.mistakes.notation import READING, SheetValues
from tracer.core.fast_sort import sort_all, sort_in

NO_MISTAKE: FaultyRule[SheetValues] = FaultyRule(READING, READING.right)


class Stage2(NamedTuple):
    placed: tuple[Placed, ...]  # in launch order
    in_V: list[Placed]  # as the last sort leaves them


def length_with(data: Data, way: FaultyRule[Any]) -> Number:
    if way.decision is READING:
        data = way.rule(SheetValues(data, {}, {})).data
    with exactly():
        return stage_3(data, stage_2(data, way), way)[-1]


def stage_2(data: Data, way: FaultyRule[Any] = NO_MISTAKE) -> Stage2:
    m, alpha, beta = data.m, data.alpha, data.beta
    entries: dict[int, Placed] = {}  # by job, in launch order
    V: list[Any] = []
    L: list[int] = []
    A: Number = 0
    for k, job in enumerate(data.order, 1):
        ready = A + alpha[job]
        if way.decision is ARRIVAL:
            ready = way.rule(Arriving(job, k, A, alpha[job]))
        A += alpha[job]
        if k <= m:
            entries[job] = Placed(ready + beta[job], job, k)
            V.append(ready + beta[job])
            L.append(job)
            if k == min(m, data.n):
                sort_all(V, L)
            continue
        previous = entries[L[k - m - 1]]
        if way.decision is HANDOVER:
            last_on = {entry.processor: entry for entry in entries.values()}
            unused = tuple(sorted(last_on.values()))
            previous = way.rule(Choosing(job, ready, m, tuple(entries.values()), unused))[0]
        finish = max(previous.finish, ready) + beta[job]
        if way.decision is FINISH:
            times = (previous.finish, ready, alpha[job], beta[job])
            finish = sum(way.rule(Finishing(job, *times, previous.job, beta[previous.job])))
        processor = previous.processor
        if way.decision is PROCESSOR:
            in_turn = entries[data.order[k - m - 1]].processor
            processor = way.rule(Numbering(job, previous.job, processor, in_turn))
        entries[job] = Placed(finish, job, processor)
        sort_in(V, L, finish, job)
    return Stage2(tuple(entries.values()), [entries[job] for job in L])


def last_sort(data: Data, worked: Stage2, way: FaultyRule[Any]) -> list[tuple[Number, int]]:
    """V(k) and L(k) for each k."""
    waiting, pairs = worked.in_V.copy(), []
    for k, launched in enumerate(data.order, 1):
        entry = waiting[0]
        if way.decision is NEXT_IN_V:
            entry = way.rule(Sorting(k, data.m, True, worked.placed, tuple(waiting)))[0]
        waiting.remove(entry)
        job = entry.job
        if way.decision is JOB_IN_L:
            job = way.rule(Pairing(k, entry.finish, job, data.gamma[job], launched))
        pairs.append((entry.finish, job))
    return pairs


def stage_3(data: Data, worked: Stage2, way: FaultyRule[Any] = NO_MISTAKE) -> list[Number]:
    """U after step 5 and after each turn of step 6."""
    n, gamma = data.n, data.gamma
    U: list[Number] = []
    for k, (ready, job) in enumerate(last_sort(data, worked, way), 1):
        launched = worked.placed[k - 1]
        duration = gamma[job]
        if way.decision is TURN:
            others = (launched.job, launched.finish, gamma[launched.job], gamma[k])
            ready, duration = way.rule(Taking(k, n, job, ready, duration, *others))
        if k == 1:
            U.append(ready + duration)
        elif way.decision is NEW_U:
            U.append(sum(way.rule(Ending(k, n, job, U[-1], ready, duration))))
        else:
            U.append(max(U[-1], ready) + duration)
    return U

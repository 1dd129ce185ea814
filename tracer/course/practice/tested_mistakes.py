"""Which mistakes a question tests: those that would give a wrong answer to it.

Practice puts every earlier value right, so a mistake is applied to the one decision that is asked
about. An entry of a whole mistaken sheet may differ only because an error is carried into it.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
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
    plain,
)
from tracer.checking.mistakes.definition import FaultyRule
from tracer.checking.mistakes.notation import READING
from tracer.checking.mistakes.replay import Stage2, stage_2
from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.core.timeline import Timeline
from tracer.course.practice.questions import Question, question, question_points

_PROBING_KINDS = ("finish", "processor", "U")


def tested_by(instance: Instance, asked: Question, mistakes: Iterable[str]) -> list[str]:
    """Those of `mistakes` that would have given something else."""
    if asked.kind not in _PROBING_KINDS:
        return []
    tested = []
    for id in mistakes:
        with exactly():
            answers = _answers(instance, asked, MISTAKES_BY_ID[id].ways[0])
        if any(not asked.accepts(Time(answer)) for answer in answers):
            tested.append(id)
    return tested


def tested_on(instance: Instance, mistakes: list[str]) -> list[str]:
    """Those of `mistakes` that some question about this instance tests."""
    timeline, untested = Timeline(instance), mistakes
    for decision in question_points(timeline):
        if untested and decision.kind in _PROBING_KINDS:
            tested = tested_by(instance, question(timeline, decision), untested)
            untested = [id for id in untested if id not in tested]
    return [id for id in mistakes if id not in untested]


def _answers(instance: Instance, asked: Question, way: FaultyRule[Any]) -> list[Number]:
    """What a student with this habit may answer. None at all if it has no say here."""
    data = Data.of(instance)
    worked = stage_2(data)
    if asked.kind == "U":
        assert asked.step.operation
        k = (asked.step.k or 0) + 1
        free = plain(asked.step.operation.free) if k > 1 else 0
        return _new_U(data, worked, k, free, way)

    subject = asked.step.operation or asked.step.handover
    assert subject
    k = instance.order.index(subject.job) + 1
    if asked.kind == "processor":
        return _processors(data, worked, k, way)
    if way.decision is READING:  # the launch order is not used
        by_number = replace(instance, order=tuple(sorted(instance.order)))
        return [stage_2(Data.of(by_number)).placed[subject.job - 1].finish]
    return _finishes(data, worked, k, way)


def _choosing(data: Data, worked: Stage2, k: int) -> Choosing:
    """What the k-th job launched finds. The last job on each processor is an unused entry."""
    placed = worked.placed[: k - 1]
    last_on = {entry.processor: entry for entry in placed}
    ready = sum(data.alpha[job] for job in data.order[:k])
    return Choosing(data.order[k - 1], ready, data.m, placed, tuple(sorted(last_on.values())))


def _followed(now: Choosing, processor: int) -> Placed:
    return next(entry for entry in now.unused if entry.processor == processor)


def _processors(data: Data, worked: Stage2, k: int, way: FaultyRule[Any]) -> list[Number]:
    now, processor = _choosing(data, worked, k), worked.placed[k - 1].processor
    if way.decision is HANDOVER:
        return [entry.processor for entry in way.rule(now)]
    if way.decision is PROCESSOR:
        previous, in_turn = _followed(now, processor).job, now.placed[now.p - 1].processor
        return [way.rule(Numbering(now.job, previous, processor, in_turn))]
    return []


def _finishes(data: Data, worked: Stage2, k: int, way: FaultyRule[Any]) -> list[Number]:
    now = _choosing(data, worked, k)
    job, ready = now.job, now.ready
    alpha, beta = data.alpha[job], data.beta[job]
    previous = _followed(now, worked.placed[k - 1].processor) if k > data.m else None
    if way.decision is ARRIVAL:
        ready = way.rule(Arriving(job, k, ready - alpha, alpha))
        return [max(previous.finish if previous else 0, ready) + beta]
    if previous and way.decision is HANDOVER:
        return [max(entry.finish, ready) + beta for entry in way.rule(now)]
    if previous and way.decision is FINISH:
        times = (previous.finish, ready, alpha, beta)
        return [sum(way.rule(Finishing(job, *times, previous.job, data.beta[previous.job])))]
    return []


def _new_U(data: Data, worked: Stage2, k: int, free: Number, way: FaultyRule[Any]) -> list[Number]:
    gamma, launched = data.gamma, worked.placed[k - 1]
    ready, job, _processor = worked.in_V[k - 1]
    duration = gamma[job]
    if way.decision is NEW_U and k > 1:
        return [sum(way.rule(Ending(k, data.n, job, free, ready, duration)))]
    if way.decision is NEXT_IN_V:
        waiting = tuple(worked.in_V[k - 1 :])
        entry = way.rule(Sorting(k, data.m, True, worked.placed, waiting))[0]
        ready, duration = entry.finish, gamma[entry.job]
    elif way.decision is JOB_IN_L:
        duration = gamma[way.rule(Pairing(k, ready, job, duration, launched.job))]
    elif way.decision is TURN:
        others = (launched.job, launched.finish, gamma[launched.job], gamma[k])
        ready, duration = way.rule(Taking(k, data.n, job, ready, duration, *others))
    return [max(free, ready) + duration]

"""Find the mistakes that a question tests, which are those that would give a wrong answer.

Practice corrects every earlier value, so a mistake is applied to the one decision that is asked
about. An entry of a whole mistaken sheet may differ only because an error is carried into it.
"""

from collections.abc import Iterable
from typing import Any

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.mistakes.decisions import (
    InstanceData,
    Number,
    exact_arithmetic,
    to_number,
)
from tracer.checking.mistakes.definition import FaultyRule
from tracer.checking.mistakes.replay import (
    data_as_read,
    next_U,
    place_next_job,
    replay_stage_2,
    sort_next_entry,
)
from tracer.checking.mistakes.sheet_values import INTERPRETATION
from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.core.timeline import Timeline
from tracer.course.practice.questions import (
    Question,
    QuestionPoint,
    build_question,
    question_points,
)

_TESTING_KINDS = ("finish", "processor", "U")


def mistakes_tested_by(
    instance: Instance, question: Question, mistakes: Iterable[str]
) -> list[str]:
    """Those of `mistakes` that would give a wrong answer to this question."""
    if question.kind not in _TESTING_KINDS:
        return []
    tested = []
    for id in mistakes:
        with exact_arithmetic():
            answers = _mistaken_answers(instance, question, MISTAKES_BY_ID[id].rules[0])
        if any(not question.accepts(Time(answer)) for answer in answers):
            tested.append(id)
    return tested


def points_that_test(timeline: Timeline, mistake: str) -> list[QuestionPoint]:
    points = [point for point in question_points(timeline) if point.kind in _TESTING_KINDS]
    return [
        point
        for point in points
        if mistakes_tested_by(timeline.instance, build_question(timeline, point), [mistake])
    ]


def mistakes_tested_on(instance: Instance, mistakes: list[str]) -> list[str]:
    """Those of `mistakes` that some question about this instance tests."""
    timeline = Timeline(instance)
    return [id for id in mistakes if points_that_test(timeline, id)]


def _mistaken_answers(
    instance: Instance, question: Question, rule: FaultyRule[Any]
) -> list[Number]:
    """The answers that a student who follows this faulty rule may give."""
    data = InstanceData.of(instance)
    correct = replay_stage_2(data)
    if question.kind == "U":
        assert question.step.operation
        k = (question.step.k or 0) + 1
        U = to_number(question.step.operation.free) if k > 1 else 0
        entry, job = sort_next_entry(data, correct, correct.sorted_entries[k - 1 :], rule)
        return [next_U(data, correct, k, U, entry.finish, job, rule)]

    subject = question.step.operation or question.step.handover
    assert subject
    if rule.decision is INTERPRETATION and question.kind == "finish":
        placed_as_read = replay_stage_2(data_as_read(data, rule)).placed
        return [entry.finish for entry in placed_as_read if entry.job == subject.job]
    k = instance.order.index(subject.job) + 1
    placed = correct.placed[: k - 1]
    last_on = {entry.processor: entry for entry in placed}
    previous = last_on.get(correct.placed[k - 1].processor)
    A = sum(data.alpha[entry.job] for entry in placed)
    entries = place_next_job(data, placed, A, previous, rule)
    return [entry.processor if question.kind == "processor" else entry.finish for entry in entries]

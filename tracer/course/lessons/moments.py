"""Naming a step by its meaning, as lessons and the stepper's Go to do: `step 3 for job 8`."""

import re

from tracer.core.step import Step
from tracer.core.timeline import Timeline, index_of_pass
from tracer.errors import InputError, quoted
from tracer.files.words import in_latin
from tracer.language import _

_MOMENT = re.compile(
    r"step (?P<label>[1-6]|2[a-f])(?: for job (?P<job>\d{1,6}))?"
    r"(?: in sort (?P<sort>\d{1,6}|last))?(?:,? pass (?P<I>\d{1,6}))?(?:,? j ?= ?(?P<J>\d{1,6}))?"
)

# What a student may type for a moment. A word may be cut to a letter, or be on the wrong layout.
_TYPED_JOB = re.compile(r"(?:j|job|о|р|работа|робота) ?(\d{1,9})")
_TYPED_STEP = re.compile(r"(?:s|step|ш|шаг|к|крок)? ?([1-6][a-fасе]?(?: .*)?)")
_POSITION = re.compile(r"\d{1,19}")


def find_typed_moment(timeline: Timeline, text: str) -> int:
    """As `find_moment`, but a bare number is a position, and `job 8` is the step that places it."""
    words, n, last = text.strip().lower(), timeline.instance.n, len(timeline) - 1
    if _POSITION.fullmatch(words):
        if int(words) <= last:
            return int(words)
    elif job := _TYPED_JOB.fullmatch(words):
        if 1 <= int(job[1]) <= n:
            return timeline.placing(int(job[1])).index
    elif step := _TYPED_STEP.fullmatch(words):
        return find_moment(timeline, f"step {step[1]}")
    message = _(
        "There is no {value}. The jobs go from 1 to {n}, and the positions from 0 to {last}."
    )
    raise InputError(message.format(value=quoted(text), n=n, last=last))


def find_moment(timeline: Timeline, text: str) -> int:
    """The index of the first step that fits the description."""
    words = " ".join(in_latin(text.lower()).split())
    if words in ("start", "end"):
        return 0 if words == "start" else len(timeline) - 1
    if not (moment := _MOMENT.fullmatch(words)):
        message = _("{value} does not name a step. Write it like {models}.")
        models = '"step 3 for job 8", "step 2e in sort 1, pass 2", "start", "end"'
        raise InputError(message.format(value=quoted(text), models=models))
    is_numbered = moment["label"].isdigit()
    index = _numbered(timeline, moment) if is_numbered else _in_sort(timeline, moment)
    if index is None:
        message = _(
            "{value} never happens on this instance. `tracer trace` lists the steps that do."
        )
        raise InputError(message.format(value=quoted(text)))
    return index


def _sort_size(timeline: Timeline, sort: str | None) -> int:
    instance = timeline.instance
    return instance.n if sort == "last" else min(instance.m, instance.n) + int(sort or 1) - 1


def _numbered(timeline: Timeline, moment: re.Match[str]) -> int | None:
    if moment["I"] or moment["J"]:
        return None
    for step in timeline.numbered:
        right_job = not moment["job"] or int(moment["job"]) == _job_of(step)
        right_sort = not moment["sort"] or step.M == _sort_size(timeline, moment["sort"])
        if step.label == moment["label"] and right_job and right_sort:
            return step.index
    return None


def _job_of(step: Step) -> int | None:
    if subject := step.operation or step.handover:
        return subject.job
    return step.L[-1] if step.label == "4" else None


def _in_sort(timeline: Timeline, moment: re.Match[str]) -> int | None:
    """`for job 8` means the sort that follows its placing."""
    instance, M = timeline.instance, _sort_size(timeline, moment["sort"])
    if moment["job"]:
        job = int(moment["job"])
        M = instance.order.index(job) + 1 if job in instance.order else 0
    before = [step for step in timeline.numbered if step.label in ("1", "4") and step.M == M]
    I = int(moment["I"] or 1)
    if not before or M < _sort_size(timeline, None) or not 1 <= I < M:
        return None
    for index in range(index_of_pass(before[-1], I), index_of_pass(before[-1], I + 1)):
        step = timeline[index]
        if step.label == moment["label"] and (not moment["J"] or int(moment["J"]) == step.J):
            return index
    return None

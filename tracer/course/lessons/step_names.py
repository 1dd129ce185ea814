"""Naming a step by its meaning, as lessons and the stepper's Go to do: `step 3 for job 8`."""

import re
from typing import NamedTuple

from tracer.core.step import Step
from tracer.core.timeline import Timeline, index_of_pass
from tracer.errors import InputError, quoted
from tracer.files.fuzzy_match import in_latin
from tracer.language import _

_MOMENT = re.compile(
    r"step (?P<label>[1-6]|2[a-f])(?: for job (?P<job>\d{1,6}))?"
    r"(?: in sort (?P<sort>\d{1,6}|last))?(?:,? pass (?P<I>\d{1,6}))?(?:,? j ?= ?(?P<J>\d{1,6}))?"
)

# What a student may type, in any of our languages: a heading such as `Step 3 · job 8`, with any
# mark or none between its parts. A word may be cut to a letter, or be on the wrong layout.
_JOB = r"(?:j|job|о|р|р[ао]бот[аыи]) ?(?P<job>\d{1,9})"
_TYPED_JOB = re.compile(_JOB)
_TYPED_STEP = re.compile(
    r"(?:s|step|ш|шаг|к|крок)? ?(?P<label>[1-6]|2[a-fасе])"
    rf"(?:\W+(?:for |для )?{_JOB})?"
    r"(?:\W+in sort (?P<sort>\d{1,6}|last))?"
    r"(?:\W+(?:pass|проход|прохід) ?(?P<I>\d{1,6}))?"
    r"(?:\W+j ?= ?(?P<J>\d{1,6}))?"
    r"(?: [^\w\s] (?P<name>\D+)|\.)?"  # a printed heading ends with the step's name, or a point
)
_POSITION = re.compile(r"\d{1,19}")


class _Moment(NamedTuple):
    label: str
    job: str | None
    sort: str | None
    I: str | None
    J: str | None


def find_typed_moment(timeline: Timeline, text: str, here: int = 0) -> int:
    """The step with this heading or position; `job 8` is the step that places that job.

    Many sorts have a pass 2, so a pass is sought from the sort at position `here` on.
    """
    words, n, last = " ".join(text.lower().split()), timeline.instance.n, len(timeline) - 1
    if _POSITION.fullmatch(words):
        if int(words) <= last:
            return int(words)
    elif job := _TYPED_JOB.fullmatch(words):
        if 1 <= int(job["job"]) <= n:
            return timeline.placing(int(job["job"])).index
    elif typed := _TYPED_STEP.fullmatch(words):
        return _first_that_happens(timeline, _meanings(timeline, typed, here), text)
    else:
        raise _names_no_step(text, _('"job 8", "step 3 job 8" or "step 2e pass 2"'))
    message = _(
        "There is no {value}. The jobs go from 1 to {n}, and the positions from 0 to {last}."
    )
    raise InputError(message.format(value=quoted(text), n=n, last=last))


def find_moment(timeline: Timeline, text: str) -> int:
    """The index of the first step that fits the description."""
    words = " ".join(in_latin(text.lower()).split())
    if words in ("start", "end"):
        return 0 if words == "start" else len(timeline) - 1
    if not (parts := _MOMENT.fullmatch(words)):
        models = '"step 3 for job 8", "step 2e in sort 1, pass 2", "start", "end"'
        raise _names_no_step(text, models)
    return _first_that_happens(timeline, [_Moment(**parts.groupdict())], text)


def _names_no_step(text: str, models: str) -> InputError:
    message = _("{value} does not name a step. Write it like {models}.")
    return InputError(message.format(value=quoted(text), models=models))


def _meanings(timeline: Timeline, typed: re.Match[str], here: int) -> list[_Moment]:
    """What a heading may mean, the likeliest first."""
    moment = _Moment(in_latin(typed["label"]), *typed.group("job", "sort", "I", "J"))
    if typed["name"] == _("the end of the last sort"):
        return [moment._replace(sort="last")]
    if not moment.I or moment.job or moment.sort:
        return [moment]
    first_size = _sort_size(timeline, None)
    sort_count = timeline.instance.n - first_size + 1
    this_sort = max(timeline[here].M - first_size + 1, 1)
    sorts = [*range(this_sort, sort_count + 1), *range(1, this_sort)]
    return [moment._replace(sort=str(sort)) for sort in sorts]


def _first_that_happens(timeline: Timeline, moments: list[_Moment], text: str) -> int:
    for moment in moments:
        find = _numbered if moment.label.isdigit() else _in_sort
        if (index := find(timeline, moment)) is not None:
            return index
    message = _("{value} never happens on this instance. `tracer trace` lists the steps that do.")
    raise InputError(message.format(value=quoted(text)))


def _sort_size(timeline: Timeline, sort: str | None) -> int:
    instance = timeline.instance
    return instance.n if sort == "last" else min(instance.m, instance.n) + int(sort or 1) - 1


def _numbered(timeline: Timeline, moment: _Moment) -> int | None:
    if moment.I or moment.J:
        return None
    for step in timeline.numbered:
        right_job = not moment.job or int(moment.job) == _job_of(step)
        right_sort = not moment.sort or step.M == _sort_size(timeline, moment.sort)
        if step.label == moment.label and right_job and right_sort:
            return step.index
    return None


def _job_of(step: Step) -> int | None:
    if subject := step.operation or step.handover:
        return subject.job
    return step.L[-1] if step.label == "4" else None


def _in_sort(timeline: Timeline, moment: _Moment) -> int | None:
    """`for job 8` means the sort that follows its placing."""
    instance, M = timeline.instance, _sort_size(timeline, moment.sort)
    if moment.job:
        job = int(moment.job)
        M = instance.order.index(job) + 1 if job in instance.order else 0
    before = [step for step in timeline.numbered if step.label in ("1", "4") and step.M == M]
    I = int(moment.I or 1)
    if not before or M < _sort_size(timeline, None) or not 1 <= I < M:
        return None
    for index in range(index_of_pass(before[-1], I), index_of_pass(before[-1], I + 1)):
        step = timeline[index]
        if step.label == moment.label and (not moment.J or int(moment.J) == step.J):
            return index
    return None

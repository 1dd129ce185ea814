"""Find a step from a name such as `step 3 for job 8`, for lessons and the stepper's Go to."""

import re
from typing import NamedTuple

from tracer.core.step import Step
from tracer.core.timeline import Timeline, index_of_pass
from tracer.errors import InputError, quoted
from tracer.files.fuzzy_match import replace_homoglyphs
from tracer.language import _

_STEP_NAME = re.compile(
    r"step (?P<label>[1-6]|2[a-f])(?: for job (?P<job>\d{1,6}))?"
    r"(?: in sort (?P<sort>\d{1,6}|last))?(?:,? pass (?P<I>\d{1,6}))?(?:,? j ?= ?(?P<J>\d{1,6}))?"
)

# What a student may type, in any of our languages: a heading such as `Step 3 · job 8`, with any
# punctuation between its parts. A word may be cut to a letter, or be in the wrong keyboard layout.
_JOB = r"(?:j|job|о|р|р[ао]бот[аыи]) ?(?P<job>\d{1,9})"
_TYPED_JOB = re.compile(_JOB)
_TYPED_STEP = re.compile(
    r"(?:s|step|ш|шаг|к|крок)? ?(?P<label>[1-6]|2[a-fасе])"
    rf"(?:\W+(?:for |для )?{_JOB})?"
    r"(?:\W+in sort (?P<sort>\d{1,6}|last))?"
    r"(?:\W+(?:pass|проход|прохід) ?(?P<I>\d{1,6}))?"
    r"(?:\W+j ?= ?(?P<J>\d{1,6}))?"
    r"(?: [^\w\s] (?P<name>\D+)|\.)?"  # a printed heading ends with the step's name, or a full stop
)
_POSITION = re.compile(r"\d{1,19}")


class _StepQuery(NamedTuple):
    label: str
    job: str | None
    sort: str | None
    I: str | None
    J: str | None


def find_typed_step(timeline: Timeline, text: str, current: int = 0) -> int:
    """The step with this heading or position; `job 8` is the step that places that job.

    Many sorts have a pass 2, so the search for a pass starts at the sort at position `current`.
    """
    words, n, last = " ".join(text.lower().split()), timeline.instance.n, len(timeline) - 1
    if _POSITION.fullmatch(words):
        if int(words) <= last:
            return int(words)
    elif job := _TYPED_JOB.fullmatch(words):
        if 1 <= int(job["job"]) <= n:
            return timeline.placement_step(int(job["job"])).index
    elif typed := _TYPED_STEP.fullmatch(words):
        return _find_first(timeline, _interpretations(timeline, typed, current), text)
    else:
        raise _bad_name_error(text, _('"job 8", "step 3 job 8" or "step 2e pass 2"'))
    message = _(
        "There is no {value}. The jobs go from 1 to {n}, and the positions from 0 to {last}."
    )
    raise InputError(message.format(value=quoted(text), n=n, last=last))


def find_step(timeline: Timeline, text: str) -> int:
    """The index of the first step that fits the description."""
    words = " ".join(replace_homoglyphs(text.lower()).split())
    if words in ("start", "end"):
        return 0 if words == "start" else len(timeline) - 1
    if not (parts := _STEP_NAME.fullmatch(words)):
        examples = '"step 3 for job 8", "step 2e in sort 1, pass 2", "start", "end"'
        raise _bad_name_error(text, examples)
    return _find_first(timeline, [_StepQuery(**parts.groupdict())], text)


def _bad_name_error(text: str, examples: str) -> InputError:
    message = _("{value} does not name a step. Write it like {models}.")
    return InputError(message.format(value=quoted(text), models=examples))


def _interpretations(timeline: Timeline, typed: re.Match[str], current: int) -> list[_StepQuery]:
    """The queries that a typed heading may mean, the likeliest first."""
    query = _StepQuery(replace_homoglyphs(typed["label"]), *typed.group("job", "sort", "I", "J"))
    if typed["name"] == _("the end of the last sort"):
        return [query._replace(sort="last")]
    if query.label == "2" and query.I:  # the stepper's heading for a whole pass
        query = query._replace(label="2e")
    if not query.I or query.job or query.sort:
        return [query]
    first_size = _sort_size(timeline, None)
    sort_count = timeline.instance.n - first_size + 1
    this_sort = max(timeline[current].M - first_size + 1, 1)
    sorts = [*range(this_sort, sort_count + 1), *range(1, this_sort)]
    return [query._replace(sort=str(sort)) for sort in sorts]


def _find_first(timeline: Timeline, queries: list[_StepQuery], text: str) -> int:
    for query in queries:
        find = _find_numbered if query.label.isdigit() else _find_in_sort
        if (index := find(timeline, query)) is not None:
            return index
    message = _("{value} never happens on this instance. Choose another step.")
    raise InputError(message.format(value=quoted(text)))


def _sort_size(timeline: Timeline, sort: str | None) -> int:
    instance = timeline.instance
    return instance.n if sort == "last" else min(instance.m, instance.n) + int(sort or 1) - 1


def _find_numbered(timeline: Timeline, query: _StepQuery) -> int | None:
    if query.I or query.J:
        return None
    for step in timeline.numbered:
        right_job = not query.job or int(query.job) == _job_of(step)
        right_sort = not query.sort or step.M == _sort_size(timeline, query.sort)
        if step.label == query.label and right_job and right_sort:
            return step.index
    return None


def _job_of(step: Step) -> int | None:
    if subject := step.operation or step.handover:
        return subject.job
    return step.L[-1] if step.label == "4" else None


def _find_in_sort(timeline: Timeline, query: _StepQuery) -> int | None:
    """`for job 8` means the sort that follows that job's placement."""
    instance, M = timeline.instance, _sort_size(timeline, query.sort)
    if query.job:
        job = int(query.job)
        M = instance.order.index(job) + 1 if job in instance.order else 0
    before = [step for step in timeline.numbered if step.label in ("1", "4") and step.M == M]
    I = int(query.I or 1)
    if not before or M < _sort_size(timeline, None) or not 1 <= I < M:
        return None
    for index in range(index_of_pass(before[-1], I), index_of_pass(before[-1], I + 1)):
        step = timeline[index]
        if step.label == query.label and (not query.J or int(query.J) == step.J):
            return index
    return None

"""Naming the misunderstanding: replay the instance with each known mistake, and compare."""

from collections.abc import Iterator
from functools import reduce
from itertools import combinations, product
from operator import or_
from typing import NamedTuple

from tracer.checking.answer import Answer
from tracer.checking.entry import Entry
from tracer.checking.mistakes import MISTAKES, MISTAKES_BY_ID, Mistake
from tracer.checking.replay import RIGHT, Replay, Rules, replay
from tracer.core.instance import Instance
from tracer.core.step import Operation
from tracer.language import _

# Nobody works more jobs than this by hand, and replays of more would be slow.
MOST_JOBS = 300
_MOST_JOBS_FOR_PAIRS = 30
_AS_THE_TEXT_SAYS = ("always-first", "job-as-processor", "no-final-sort")


class Finding(NamedTuple):
    """A mistake that explains a sheet, with the first operation that it changes."""

    mistake: Mistake
    theirs: Operation
    right: Operation
    certain: bool

    @property
    def explanation(self) -> str:
        right = {f"right_{name}": value for name, value in self.right._asdict().items()}
        return _(self.mistake.explanation).format(**self.theirs._asdict(), **right)


def diagnose(instance: Instance, answer: Answer, entries: list[Entry]) -> list[Finding]:
    """Every mistake that gives the whole sheet. Failing that, two together, or one at its start."""
    given = [entry for entry in entries if entry.verdict != "blank"]
    wrong = [i for i, entry in enumerate(given) if entry.verdict == "wrong"]
    if not wrong or instance.n > MOST_JOBS:
        return []
    certain = sum(entry.verdict != "right" for entry in given) > 1
    singles: list[tuple[Mistake, ...]] = [(mistake,) for mistake in MISTAKES]
    findings = _explain(instance, answer, given, singles, certain)
    if findings or len(wrong) < 2:  # one wrong entry that no mistake gives is a slip
        return findings
    if instance.n <= _MOST_JOBS_FOR_PAIRS:
        literal = tuple(MISTAKES_BY_ID[id] for id in _AS_THE_TEXT_SAYS)
        findings = _explain(instance, answer, given, list(combinations(MISTAKES, 2)), certain)
        findings = findings or _explain(instance, answer, given, [literal], certain)
    return findings or _explain(instance, answer, given[: wrong[1] + 1], singles, False)


def first_difference(theirs: Replay, right: Replay) -> tuple[Operation, Operation] | None:
    """The operation that shows a mistake best: the first whose time or job it changes."""
    moved = None
    for own, true in zip(theirs.operations, right.operations, strict=True):
        if (own.job, own.end) != (true.job, true.end):
            # Once processors are mixed up, one number may stand for two different ones.
            return moved if moved and own.processor == true.processor else (own, true)
        if own.processor != true.processor:
            moved = moved or (own, true)
    return moved


def _explain(
    instance: Instance,
    answer: Answer,
    entries: list[Entry],
    candidates: list[tuple[Mistake, ...]],
    certain: bool,
) -> list[Finding]:
    findings: dict[str, Finding] = {}
    for mistakes in candidates:
        trials = product(product(*(mistake.ways for mistake in mistakes)), _ties(instance, answer))
        for ways, ties in trials:
            if _gives(replay(instance, reduce(or_, ways), ties), entries):
                for mistake, rules in zip(mistakes, ways, strict=True):
                    if difference := _difference(instance, rules, ways, ties):
                        findings.setdefault(mistake.id, Finding(mistake, *difference, certain))
                break
    rivals = len(findings) > len(candidates[0])
    return [finding._replace(certain=certain and not rivals) for finding in findings.values()]


def _difference(
    instance: Instance, rules: Rules, ways: tuple[Rules, ...], ties: dict[int, int] | None
) -> tuple[Operation, Operation] | None:
    """What one mistake changes on top of the others, so in the student's numbers; or else alone."""
    others = reduce(or_, (way for way in ways if way is not rules), RIGHT)
    differences = (
        first_difference(replay(instance, base | rules, ties), replay(instance, base, ties))
        for base in (others, RIGHT)
    )
    return next(filter(None, differences), None)


def _ties(instance: Instance, answer: Answer) -> Iterator[dict[int, int] | None]:
    """Ways to order equal V's: the article's, first come, last come, and as the sheet has them."""
    yield None
    yield {job: rank for rank, job in enumerate(instance.order)}
    yield {job: -rank for rank, job in enumerate(instance.order)}
    if answer.row("L"):
        yield {int(job): rank for rank, job in enumerate(answer.row("L")) if job is not None}


def _gives(replayed: Replay, entries: list[Entry]) -> bool:
    n = len(replayed.V)
    placed = {operation.job: operation for operation in replayed.operations[:n]}

    def values(entry: Entry) -> list[object]:
        if entry.field == "finish":
            return [placed[entry.position].end]
        if entry.field == "processor":
            return [placed[entry.position].processor]
        if entry.field == "U":
            return [replayed.operations[n + entry.position - 1].end]
        arrays = [replayed.rounds[entry.M]] if entry.M else []
        if entry.M in (None, n):
            arrays.append((replayed.V, replayed.L))
        return [(V if entry.field == "V" else L)[entry.position - 1] for V, L in arrays]

    return all(entry.given in values(entry) for entry in entries)

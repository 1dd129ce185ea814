"""Explains one entry of a marked sheet: what was written, and the sum that it should be."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.marked_entry import Entry
from tracer.checking.sums import Sum, true_sum
from tracer.core.time import Time
from tracer.language import _

if TYPE_CHECKING:
    from tracer.checking.report import Report


class Line(NamedTuple):
    text: str
    is_formula: bool = False


def explain_entry(report: "Report", entry: Entry) -> list[Line]:
    """For an entry that is not blank."""
    true = true_sum(report.truth, report.expected_values, entry.cell)
    if entry.verdict == "right":
        lines = [_say(_("{given} is right."), given=entry.given), *_sum_lines(true)]
        return lines + list(_correction_lines(report, entry.cell))
    if entry.verdict == "carried":
        return list(_carried_lines(report, entry, true))
    return list(_wrong_lines(report, entry, true))


def _carried_lines(report: "Report", entry: Entry, true: Sum) -> Iterator[Line]:
    assert report.marks
    own = report.marks.own_sums[entry.cell]
    if entry.cell in report.marks.meanings:
        yield _say(
            _("Your {given} is written another way, but follows this rule."), given=entry.given
        )
    else:
        yield _say(_("Your {given} follows from your own values."), given=entry.given)
    if own.field in ("V", "L"):  # the student's order may not be a sorted one
        text = _("Job {job} ends stage 2 at {ready}, and comes next in your order.")
        yield _say(text, job=own.job, ready=Time(own.ready))
    else:
        yield from _sum_lines(own)
    yield from _inferred_lines(report, own, true)
    yield _say(_("The right entry is {expected}."), expected=entry.expected)


def _wrong_lines(report: "Report", entry: Entry, true: Sum) -> Iterator[Line]:
    yield _say(
        _("You wrote {given}; it is {expected}."), given=entry.given, expected=entry.expected
    )
    yield from _sum_lines(true)
    if report.marks is None:
        return
    own = report.marks.own_sums[entry.cell]
    is_own_time = own.field in ("A", "finish", "U") and entry.cell not in report.marks.meanings
    is_the_true_sum = own.field == true.field and own.value == true.value
    if is_own_time and own.value != entry.given and not is_the_true_sum:
        if own.field == entry.field:
            yield Line(_("From your own earlier values it would be:"))
        else:
            yield _say(_("It seems to be meant as the finish time of job {job}:"), job=own.job)
        yield Line(_formula(own), is_formula=True)
        yield from _inferred_lines(report, own, true)
    for cell in report.marks.old_values:
        if report.first_error == entry:
            yield from _correction_lines(report, cell)
    finding = report.finding_for(entry.cell)
    if finding.cause:
        yield Line(finding.sentence)
        cause = finding.cause
        yield Line(cause.text if entry.cell == cause.cells[0] else cause.sentences[-1])
    elif finding.pattern or finding.doubts_variant:
        yield Line(finding.sentence)
    elif report.error and report.error.cell == entry.cell:
        yield from (Line(hint) for hint in report.error.hints(report.truth, report.given))


def _inferred_lines(report: "Report", own: Sum, true: Sum) -> Iterator[Line]:
    """Say which numbers of the student's sum are neither written on the sheet nor true."""
    true_job = report.truth.jobs[own.job - 1]
    known = {None, 0, true.ready, true.free, *true_job.end}
    known.update(entry.given for entry in report.entries if entry.field not in ("processor", "L"))
    known.update(job.end[1] for job in report.truth.jobs)
    for value in dict.fromkeys([own.ready, own.free]):
        if value not in known:
            text = _("{value} is not on your sheet, but your other entries suggest it.")
            yield _say(text, value=Time(value or 0))


def _correction_lines(report: "Report", cell: Cell) -> Iterator[Line]:
    """Which entries still use the value that a right entry had before it was corrected."""
    if report.marks is None or cell not in report.marks.old_values:
        return
    old, n = report.marks.old_values[cell], report.truth.instance.n
    users = []
    for other, own in report.marks.own_sums.items():
        is_same_kind = (cell.field == "processor") == (other.field == "processor")
        inputs = [own.value] if cell.field == "processor" else [own.value, own.ready, own.free]
        if is_same_kind and old in inputs and other.field != "L":
            users.append(other.name(n))
    if users:
        text = _("You seem to have corrected {entry} from {old}. These still use {old}: {users}.")
        yield _say(text, entry=cell.name(n), old=Time(old), users=", ".join(users))


def _say(template: str, **values: object) -> Line:
    return Line(template.format(**values))


def _sum_lines(step: Sum) -> Iterator[Line]:
    numbers = {name: Time(value or 0) for name, value in step._asdict().items() if name != "field"}
    yield Line(_sentence(step).format(**numbers))
    if step.field in ("A", "finish", "U"):
        yield Line(_formula(step), is_formula=True)


def _sentence(step: Sum) -> str:
    if step.field == "A":
        return _("Job {job} enters stage 1 at {ready}.")
    if step.field in ("V", "L"):
        return _("Job {job} ends stage 2 at {ready}, and the sort puts it here.")
    if step.field == "processor" and step.previous:
        return _("Job {job} follows job {previous}, which frees processor {value} at {free}.")
    if step.field == "processor":
        return _("Job {job} is among the first m, and takes processor {value}.")
    if step.field == "finish" and step.free is None:
        return _("Job {job} arrives at {ready}, and finds a free processor.")
    if step.field == "finish":
        return _("Job {job} arrives at {ready}, and its processor is free at {free}.")
    if step.free is None:
        return _("Job {job} is the first on stage 3, and arrives at {ready}.")
    return _("Job {job} arrives at {ready}, and stage 3 is free at {free}.")


def _formula(step: Sum) -> str:
    start = str(Time(step.ready))
    if step.free is not None:
        start = f"max({Time(step.free)}, {start})"
    return f"{start} + {Time(step.duration)} = {Time(step.value)}"

"""Explains one entry of a marked sheet: what was written, and the sum that it should be."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.feedback.findings import unnamed_readings
from tracer.checking.marked_entry import Entry
from tracer.checking.marks import OwnWork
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
    if own.field == "V" and report.interpreted.jobs.get(entry.cell, own.job) != own.job:
        yield Line(_("This time comes next in your order."))  # L gives it to another job
    elif own.field in ("V", "L"):  # the student's order may not be a sorted one
        text = _("Job {job} ends stage 2 at {ready}, and comes next in your order.")
        yield _say(text, job=own.job, ready=Time(own.ready))
    else:
        yield from _sum_lines(own)
    yield from _inferred_lines(report, own)
    yield _say(_("The right entry is {expected}."), expected=entry.expected)


def _wrong_lines(report: "Report", entry: Entry, true: Sum) -> Iterator[Line]:
    text = _("You wrote {given}; it is {expected}.")
    if report.expected_values[entry.cell].is_of_its_job:
        text = _("You wrote {given} for job {job}; its time is {expected}.")
    yield _say(text, given=entry.given, expected=entry.expected, job=true.job)
    yield from _sum_lines(true)
    if report.marks is None:
        return
    lines = list(_own_time_lines(report, entry, true))
    if report.first_error == entry:
        for cell in report.marks.old_values:
            lines += _correction_lines(report, cell)
    yield from dict.fromkeys(lines)
    finding = report.finding_for(entry.cell)
    if finding.cause:
        yield Line(finding.sentence)
        cause = finding.cause
        yield Line(cause.text if entry.cell == cause.cells[0] else cause.sentences[-1])
    elif finding.pattern or finding.doubts_variant:
        yield Line(finding.sentence)
    elif report.error and report.error.cell == entry.cell and not report.marks.old_values:
        yield from (Line(hint) for hint in report.error.hints(report.truth, report.given))


def _own_time_lines(report: "Report", entry: Entry, true: Sum) -> Iterator[Line]:
    """For a wrong time, the sum from the student's own values, where that adds anything."""
    assert report.marks
    own = report.marks.own_sums[entry.cell]
    is_time = own.field in ("A", "finish", "U") and entry.cell not in report.marks.meanings
    if not is_time or own.value == entry.given or report.finding_for(entry.cell).pattern:
        return
    if own.field != true.field and own.job != true.job:
        if report.interpreted.jobs.get(entry.cell, own.job) != own.job:  # L says otherwise
            return
        yield _say(_("It seems to be meant as the finish time of job {job}:"), job=own.job)
    elif own.value != true.value:
        yield Line(_("From your own earlier values it would be:"))
    else:
        if own.field != true.field:  # an entry of V, whose sum has not been shown
            finish = true_sum(report.truth, report.expected_values, Cell("finish", own.job))
            yield from _sum_lines(finish)
        return
    yield Line(_formula(own), is_formula=True)
    yield from _inferred_lines(report, own)


def _inferred_lines(report: "Report", own: Sum) -> Iterator[Line]:
    """Say what the student's sum supposes that is neither written on the sheet nor true."""
    assert report.marks
    lines = []
    for value, cells, is_written in own.inputs:
        corrected = [cell for cell in cells if report.marks.old_values.get(cell) == value]
        if corrected:
            lines.append(_correction_line(report, corrected[0]))
        elif not is_written and value != report.expected_values[cells[0]].value:
            text = _("You did not write this {value} down, but your other entries suggest it.")
            lines.append(_say(text, value=Time(value)))
    yield from dict.fromkeys(lines)
    for reading in unnamed_readings(own, report.findings):
        yield _say(_("This rests on a guess: {title}."), title=_(reading.title))


def _correction_line(report: "Report", cell: Cell) -> Line:
    assert report.marks
    text = _("You seem to have corrected {entry} from {old}.")
    name, old = cell.name(report.truth.instance.n), Time(report.marks.old_values[cell])
    return _say(text, entry=name, old=old)


def _correction_lines(report: "Report", cell: Cell) -> Iterator[Line]:
    """Which entries still use the value that a right entry had before it was corrected."""
    if report.marks is None or cell not in report.marks.old_values:
        return
    old, n = report.marks.old_values[cell], report.truth.instance.n
    users = [entry.cell.name(n) for entry in report.entries if _uses(report.marks, entry, cell)]
    if users:
        yield _correction_line(report, cell)
        yield _say(_("These still use {old}: {users}."), old=Time(old), users=", ".join(users))


def _uses(marks: OwnWork, entry: Entry, corrected: Cell) -> bool:
    """Whether the entry is the old value of the corrected one, or that plus a duration."""
    own, old = marks.own_sums.get(entry.cell), marks.old_values[corrected]
    if own is None or entry.field == "L" or own.value != entry.given:
        return False
    is_an_input = any(corrected in each.cells and each.value == old for each in own.inputs)
    return is_an_input and Time(old) + Time(own.duration) == entry.given


def _say(template: str, **values: object) -> Line:
    return Line(template.format(**values))


def _sum_lines(step: Sum) -> Iterator[Line]:
    times = {"value": Time(step.value), "ready": Time(step.ready), "free": Time(step.free or 0)}
    yield _say(_sentence(step), job=step.job, previous=step.previous, **times)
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
        return _("Job {job} takes processor {value}, which has had no job yet.")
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

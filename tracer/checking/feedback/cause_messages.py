"""Puts the causes of a sheet's errors into words, and says when one is a guess or is unknown."""

from typing import NamedTuple

from tracer.checking.feedback.causes import Cause
from tracer.checking.feedback.first_error import FirstError
from tracer.checking.report import Report
from tracer.language import _


class Reason(NamedTuple):
    heading: str
    text: str


def format_reasons(report: Report) -> list[Reason]:
    """The reasons for the first error, and then the mistakes that show elsewhere."""
    error = report.error
    if error is None:
        return []
    if report.unexplained:
        return [_unexplained_reason(report)]
    first_causes = [cause for cause in report.causes if cause.cell == error.cell]
    result: list[Reason] = []
    if error.is_rounded:
        heading = _("The cause may be: {title}.").format(title=_("rounding"))
        result.append(Reason(heading, error.format_difference()))
    seen: set[str] = set()  # rival causes quote the same numbers
    for cause in first_causes:
        sentences = [
            sentence for sentence in _cause_sentences(cause, report) if sentence not in seen
        ]
        result.append(Reason(format_cause_heading(cause, is_first=not result), " ".join(sentences)))
        seen.update(sentences)
    if first_causes and report.slips_fit_too:
        result.append(Reason(_("Or it may be a plain slip."), ""))
    if not result:
        result.append(_unknown_cause_reason(report, error))
    for cause in report.causes:
        if cause not in first_causes:
            result.append(Reason(_format_later_heading(cause, report), cause.text))
    return result


def format_cause_heading(cause: Cause, is_first: bool) -> str:
    if cause.certain and cause.is_notation:
        heading = _("This is only written another way: {title}.")
    elif cause.certain:
        heading = _("Cause: {title}.")
    elif is_first:
        heading = _("The cause may be: {title}.")
    else:
        heading = _("Or it may be: {title}.")
    return heading.format(title=cause.title)


def _format_later_heading(cause: Cause, report: Report) -> str:
    heading = _("Another entry, {entry}. The cause may be: {title}.")
    if cause.certain:
        heading = _("Another entry, {entry}. Cause: {title}.")
    return heading.format(entry=cause.cell.name(report.truth.instance.n), title=cause.title)


def _cause_sentences(cause: Cause, report: Report) -> list[str]:
    if cause.is_notation and cause.certain and report.count("wrong") == 1:
        return [_("Your method is right, and loses just one entry."), *cause.sentences]
    return cause.sentences


def _unknown_cause_reason(report: Report, error: FirstError) -> Reason:
    sentences = [
        error.format_difference(),
        error.format_hint(report.truth),
        _("Work that step again."),
    ]
    if report.given == 1 and error.cell.field == "U" and error.cell.position > 1:
        advice = _("Give your finish times and U's too, and the check will find the place.")
        sentences = [error.format_difference(), advice]
    return Reason(_("The cause is unknown."), " ".join(filter(None, sentences)))


def _unexplained_reason(report: Report) -> Reason:
    if report.unexplained == "too large":
        text = _("With this many jobs each entry is simply right or wrong, and none is carried.")
        return Reason(_("The cause was not looked for."), text)
    text = _(
        "Too many of them follow from no rule that we know, so only the right ones count. Check"
        " that α, β, γ, m and π are those of your variant, and then work from the first error."
    )
    return Reason(_("These numbers do not fit this instance."), text)

"""Formats the student's history of mistakes, and the progress in mastering them."""

from collections.abc import Iterable, Iterator

from rich.text import Text

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.course.practice.mistake_history import TRIES_TO_MASTER, MistakeStatus, MistakeStatuses
from tracer.language import _
from tracer.views.terminal.colours import FAINT, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text


def format_titles(mistakes: Iterable[str]) -> str:
    return "; ".join(_(MISTAKES_BY_ID[id].title) for id in mistakes)


def mastery_summary(statuses: MistakeStatuses) -> str:
    mastered = sum(1 for status in statuses.values() if status.mastered)
    message = _("Mistakes mastered: {mastered} of {count}.")
    return message.format(mastered=mastered, count=len(statuses))


def mastery_lines(statuses: MistakeStatuses, width: int) -> Iterator[Text]:
    """Mistakes that are not yet mastered come first."""
    rule = _(
        "A mistake is mastered after {count} clean tries: right first answers, with no hint, where"
        " it would have given something else. In Practice, {key} draws an instance that tests"
        " those that are left."
    )
    yield from wrap_text(rule.format(count=TRIES_TO_MASTER, key="n"), width, FAINT)
    yield Text()
    if not statuses:
        yield from wrap_text(_("No mistakes are remembered."), width)
    for id in sorted(statuses, key=lambda id: statuses[id].mastered):
        status = statuses[id]
        yield from wrap_text(mastery_heading(id, status), width, GOOD if status.mastered else NOTE)
        if not status.mastered:
            yield from wrap_text(_(MISTAKES_BY_ID[id].advice), width, indent=4)


def mastery_heading(id: str, status: MistakeStatus) -> str:
    title = format_titles([id])
    if not status.certain:
        title = _("{title} (only a guess)").format(title=title)
    if status.mastered:
        return "✓ " + _("Mastered: {title}.").format(title=title)
    return f"{status.clean_tries}/{TRIES_TO_MASTER} {title}"

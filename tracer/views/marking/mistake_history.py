"""Formats the student's history of mistakes, and the progress in mastering them."""

from collections.abc import Iterable, Iterator

from rich.text import Text

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.course.practice.mistake_history import TRIES_TO_MASTER, Standing, Standings
from tracer.language import _
from tracer.views.terminal.colours import FAINT, GOOD, NOTE
from tracer.views.terminal.key_names import chord
from tracer.views.terminal.layout import wrapped


def titles(mistakes: Iterable[str]) -> str:
    return "; ".join(_(MISTAKES_BY_ID[id].title) for id in mistakes)


def mastery_count(standings: Standings) -> str:
    mastered = sum(1 for standing in standings.values() if standing.mastered)
    message = _("Mistakes mastered: {mastered} of {count}; Ctrl+X lists them.")
    return message.format(mastered=mastered, count=len(standings))


def mastery_lines(standings: Standings, width: int) -> Iterator[Text]:
    """Mistakes that are not yet mastered come first."""
    rule = _(
        "A mistake is mastered after {count} clean tries: right first answers, with no hint, where"
        " it would have given something else. In Practice, {key} draws an instance that tests"
        " those that are left."
    )
    yield from wrapped(rule.format(count=TRIES_TO_MASTER, key=chord("N")), width, FAINT)
    yield Text()
    if not standings:
        yield from wrapped(_("No mistakes are remembered."), width)
    for id in sorted(standings, key=lambda id: standings[id].mastered):
        standing = standings[id]
        yield from wrapped(_heading(id, standing), width, GOOD if standing.mastered else NOTE)
        if not standing.mastered:
            yield from wrapped(_(MISTAKES_BY_ID[id].advice), width, indent=4)


def _heading(id: str, standing: Standing) -> str:
    title = titles([id])
    if not standing.certain:
        title = _("{title} (only a guess)").format(title=title)
    if standing.mastered:
        return "✓ " + _("Mastered: {title}.").format(title=title)
    return f"{standing.clean_tries}/{TRIES_TO_MASTER} {title}"

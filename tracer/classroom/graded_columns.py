"""Which columns of a paper table the class is asked for."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from tracer.checking.answer import ASKED
from tracer.classroom.submissions.submission import LENGTH, TURNS, Part
from tracer.language import _

_SMALL_MINORITY = 1 / 4  # so among fewer than four rows there is none


class Asked(NamedTuple):
    parts: frozenset[Part]
    notices: list[str]


def asked_on_paper(
    rows: Sequence[frozenset[Part]], before: frozenset[Part], may_grow: bool
) -> Asked:
    """`rows` are what each answering row fills. `before` is what earlier papers were asked."""
    counts = Counter(part for row in rows for part in row)
    common = {part for part in counts if counts[part] > len(rows) * _SMALL_MINORITY}
    parts = before.union(common or counts) if may_grow else before

    notice = _("Graded the columns {names}.")
    if parts == before:
        notice = _("Graded the columns {names}, as before.")
    notices = [notice.format(names=_labels(parts))]
    for part in _in_order(counts.keys() - parts):
        notice = _("{name} is filled in {count} of {rows} rows, and is not asked of the others.")
        notices.append(notice.format(name=part.label, count=counts[part], rows=len(rows)))
    if unfilled := ", ".join(part.label for part in _in_order(parts - common)):
        notices.append(
            _("Most of these rows leave out {names}, and lose those marks.").format(names=unfilled)
        )
    if common and common != parts:
        notices.append(_("To choose the columns anew, mark all the work again with --fresh."))
    return Asked(parts, notices)


def _in_order(parts: Iterable[Part]) -> list[Part]:
    return sorted(parts, key=lambda part: (ASKED.index(part.field), part.position))


def _labels(parts: Collection[Part]) -> str:
    """The turns and the length share the column U."""
    columns = {LENGTH if part == TURNS else part for part in parts}
    return ", ".join(part.label for part in _in_order(columns))

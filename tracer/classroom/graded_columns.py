"""Decide which columns of a paper table are graded for the whole class."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from tracer.checking.answer import REQUIRED_FIELDS
from tracer.classroom.submissions.submission import EVERY_U, FINAL_U, AnswerPart
from tracer.language import _

_MAX_MINORITY_FRACTION = 1 / 4  # so with fewer than four rows, every filled column counts


class GradedColumns(NamedTuple):
    parts: frozenset[AnswerPart]
    notices: list[str]


def choose_graded_columns(
    rows: Sequence[frozenset[AnswerPart]], asked_before: frozenset[AnswerPart], may_grow: bool
) -> GradedColumns:
    """`rows` has the parts filled in each answered row; `asked_before` is from earlier runs."""
    counts = Counter(part for row in rows for part in row)
    common = {part for part in counts if counts[part] > len(rows) * _MAX_MINORITY_FRACTION}
    parts = asked_before.union(common or counts) if may_grow else asked_before

    notice = _("Graded the columns {names}.")
    if parts == asked_before:
        notice = _("Graded the columns {names}, as before.")
    notices = [notice.format(names=_format_labels(parts))]
    for part in _sort_parts(counts.keys() - parts):
        notice = _("{name} is filled in {count} of {rows} rows, and is not asked of the others.")
        notices.append(notice.format(name=part.label, count=counts[part], rows=len(rows)))
    if unfilled := ", ".join(part.label for part in _sort_parts(parts - common)):
        notices.append(
            _("Most of these rows leave out {names}, and lose those marks.").format(names=unfilled)
        )
    if common and common != parts:
        notices.append(_("To choose the columns again, mark all the work again with --fresh."))
    return GradedColumns(parts, notices)


def _sort_parts(parts: Iterable[AnswerPart]) -> list[AnswerPart]:
    return sorted(parts, key=lambda part: (REQUIRED_FIELDS.index(part.field), part.position))


def _format_labels(parts: Collection[AnswerPart]) -> str:
    """EVERY_U and FINAL_U are listed once, since they share the column U."""
    columns = {FINAL_U if part == EVERY_U else part for part in parts}
    return ", ".join(part.label for part in _sort_parts(columns))

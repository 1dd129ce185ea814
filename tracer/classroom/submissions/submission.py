"""The result of reading one submitted file, or one row of a paper table."""

from dataclasses import dataclass
from typing import NamedTuple

from tracer.checking.answer import REQUIRED_FIELDS, Answer, Cell
from tracer.classroom.notes import Text
from tracer.language import _


class AnswerPart(NamedTuple):
    """What one column of a paper table asks for: a whole row of the sheet, or one entry."""

    field: str
    position: int = 0  # from 1, or WHOLE_ROW, or LAST_ENTRY

    def cells(self, n: int) -> list[Cell]:
        if self.position == WHOLE_ROW:
            return [Cell(self.field, position) for position in range(1, n + 1)]
        position = n if self.position == LAST_ENTRY else self.position
        return [Cell(self.field, position)] if position <= n else []

    @property
    def label(self) -> str:
        if self == EVERY_U:
            return _("U after every job")
        return (
            self.field
            if self.position in (WHOLE_ROW, LAST_ENTRY)
            else f"{self.field}{self.position}"
        )


WHOLE_ROW, LAST_ENTRY = 0, -1
EVERY_U, FINAL_U = AnswerPart("U", WHOLE_ROW), AnswerPart("U", LAST_ENTRY)
ALL_PARTS = frozenset(AnswerPart(field) for field in REQUIRED_FIELDS)


@dataclass(frozen=True)
class Submission:
    source: Text
    digest: str  # a hash of the content, to recognise a renamed file
    id: str = ""  # the student's id, or empty if unknown
    answer: Answer | None = None
    is_absence: bool = False
    problem: Text = ""  # why it has no answer
    notes: tuple[Text, ...] = ()  # for the teacher alone
    other_ids: tuple[str, ...] = ()  # other students it may belong to
    is_by_name: bool = False  # it had no id, so it may be for any of the student's tries
    filled_parts: frozenset[AnswerPart] | None = None  # only for a row of a paper table

"""Score one answer sheet, giving nothing for blank entries."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from tracer.checking.answer import REQUIRED_FIELDS, Answer
from tracer.checking.report import Report, check_answer
from tracer.classroom.submissions.submission import AnswerPart
from tracer.core.instance import Instance


class Score(NamedTuple):
    earned: float = 0
    given: int = 0
    asked: int = 0

    @property
    def fraction(self) -> float:
        return self.earned / self.asked if self.asked else 0.0


def score_answer(
    instance: Instance, answer: Answer, parts: Iterable[AnswerPart]
) -> tuple[Score, Report | None]:
    """Entries given outside `parts` count too. A blank sheet has no report."""
    given = {
        cell
        for cell, value in answer.cells(instance.n).items()
        if value is not None and cell.field in REQUIRED_FIELDS
    }
    asked = given.union(*(part.cells(instance.n) for part in parts))
    if answer.is_blank:
        return Score(asked=len(asked)), None
    report = check_answer(instance, answer)
    return Score(_count_earned(report), len(given), len(asked)), report


def _count_earned(report: Report) -> float:
    """A is not asked for, so it earns nothing, but each wrong A cancels one carried entry."""
    asked = Counter(entry.verdict for entry in report.entries if entry.field in REQUIRED_FIELDS)
    in_A = Counter(entry.verdict for entry in report.entries if entry.field not in REQUIRED_FIELDS)
    return round(asked["right"] + report.credit * max(asked["carried"] - in_A["wrong"], 0), 2)

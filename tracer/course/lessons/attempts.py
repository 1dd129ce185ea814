"""A student's try at one task, and the credit from 0 to 1 that it earns.

A prediction is scored by the quiz that asks it.
"""

from dataclasses import dataclass, field

from tracer.checking.report import Report
from tracer.core.time import Time
from tracer.course.lessons.lesson import Choose, Reorder
from tracer.course.practice.quiz import credit
from tracer.files.typed_sheet import TypedSheet


@dataclass
class ChoiceAttempt:
    """`credit` is None until a right option is chosen. The others may still be looked at."""

    task: Choose
    tried: list[int] = field(default_factory=list)
    hinted: bool = False
    credit: float | None = None

    def choose(self, number: int) -> None:
        options = self.task.options
        if options[number].right and self.credit is None:
            was_the_only_one_left = len(set(self.tried)) == len(options) - 1
            helped = self.hinted or bool(self.tried)
            self.credit = 0.0 if was_the_only_one_left else credit(helped)
        self.tried.append(number)


@dataclass
class OrderAttempt:
    """`credit` is None until the target is met."""

    task: Reorder
    hinted: bool = False
    credit: float | None = None

    def offer(self, length: Time) -> None:
        if self.credit is None and self.task.is_met_by(length):
            self.credit = credit(helped=self.hinted)


@dataclass
class SheetAttempt:
    """What has been typed, kept for when the student comes back to it."""

    sheet: TypedSheet = field(default_factory=TypedSheet)
    ever_wrong: set[object] = field(default_factory=set)

    def mark(self, report: Report, cells: int) -> float | None:
        """Once all the cells are right, the share of them that were never marked wrong."""
        for entry in report.entries:
            if entry.verdict == "wrong":
                self.ever_wrong.add(entry.cell)
        if report.correct and report.given == cells:
            return 1 - len(self.ever_wrong) / cells
        return None

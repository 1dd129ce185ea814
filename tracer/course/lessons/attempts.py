"""A student's attempt at one task, and the credit from 0 to 1 that it earns.

A prediction is scored by the quiz that asks it, and a sheet by its cells that were never wrong.
"""

import re
from dataclasses import dataclass, field

from tracer.checking.answer import Cell
from tracer.checking.report import check_answer
from tracer.core.time import Time
from tracer.course.lessons.lesson import ChooseTask, ReorderTask, SpotTask, Task
from tracer.course.practice.quiz import credit
from tracer.files.numbers import is_number, parse_number
from tracer.language import _

_MAX_SPOT_TRIES = 3
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


@dataclass
class Hints:
    """Counts the hints taken on a task. The last of several gives the solution."""

    task: Task
    taken: int = 0

    def take(self) -> bool:
        """Take the next hint. Return False if there is none left."""
        if self.taken == max(len(self.task.hints), 1):
            return False
        self.taken += 1
        return True

    def max_credit(self, has_tried: bool = False) -> float:
        """The credit that a right answer would earn now."""
        count = len(self.task.hints)
        if count > 1 and self.taken == count:
            return 0.0
        return credit(helped=has_tried or self.taken > 0)


@dataclass
class ChoiceAttempt:
    """`credit` is None until a right option is chosen. The others may still be looked at."""

    task: ChooseTask
    tried: list[int] = field(default_factory=list)
    credit: float | None = None

    def __post_init__(self) -> None:
        self.hints = Hints(self.task)

    @property
    def max_credit(self) -> float:
        is_one_left = len(set(self.tried)) == len(self.task.options) - 1
        return 0.0 if is_one_left else self.hints.max_credit(has_tried=bool(self.tried))

    def option_with(self, typed: str) -> int | None:
        """The one option that has this number. Of several, the one that has no other number."""
        if not is_number(typed):
            return None
        numbers = []
        for option in self.task.options:
            found = _NUMBER.findall(str(option.text))
            numbers.append([parse_number(text) for text in found if is_number(text)])
        value = parse_number(typed)
        having = [i for i, values in enumerate(numbers) if value in values]
        if len(having) > 1:
            having = [i for i in having if numbers[i] == [value]]
        return having[0] if len(having) == 1 else None

    def choose(self, number: int) -> None:
        if self.task.options[number].right and self.credit is None:
            self.credit = self.max_credit
        self.tried.append(number)


@dataclass
class OrderAttempt:
    """`credit` is None until the target is met."""

    task: ReorderTask
    credit: float | None = None

    def __post_init__(self) -> None:
        self.hints = Hints(self.task)

    def submit(self, length: Time) -> None:
        if self.credit is None and self.task.is_met_by(length):
            self.credit = self.hints.max_credit()


@dataclass
class SpotAttempt:
    """`credit` is None until the first wrong entry is found, or is revealed after three misses."""

    task: SpotTask
    misses: set[Cell] = field(default_factory=set)
    is_found: bool = False
    credit: float | None = None

    def __post_init__(self) -> None:
        self.hints = Hints(self.task)
        self.report = check_answer(self.task.timeline.instance, self.task.sheet)

    @property
    def max_credit(self) -> float:
        return self.hints.max_credit(has_tried=bool(self.misses))

    def pick(self, cell: Cell) -> str:
        """Record the student's pick, and return the feedback on it."""
        first = self.report.first_error
        assert first
        entry = next(entry for entry in self.report.entries if entry.cell == cell)
        # One step writes a job's processor and finish, and one swap V(k) and L(k).
        fields = {cell.field, first.field}
        is_one_step = len(fields) == 1 or fields in ({"finish", "processor"}, {"V", "L"})
        if entry.verdict != "right" and is_one_step and cell.position == first.position:
            self.is_found, self.credit = True, self.max_credit
            return _("Found.")
        self.misses.add(cell)
        if len(self.misses) == _MAX_SPOT_TRIES:
            self.credit = 0.0
            return _("It is {entry}.").format(entry=first.cell.name(self.task.timeline.instance.n))
        if entry.verdict == "right":
            return _("That entry is right.")
        return _("That is not right either, but another wrong entry is computed earlier.")

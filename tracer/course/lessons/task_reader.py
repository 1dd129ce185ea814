"""Reading the things to do in a lesson."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from tracer.checking.answer import ASKED, FIELDS
from tracer.core.step import parse_detail
from tracer.course.lessons.faulty_sheet import faulty_sheet
from tracer.course.lessons.lesson import (
    ChooseTask,
    Option,
    PredictTask,
    ReadTask,
    ReorderTask,
    SheetTask,
    SpotTask,
    Task,
    TranslatedText,
    WatchTask,
)
from tracer.course.lessons.quantities import Facts
from tracer.course.lessons.step_names import find_moment
from tracer.course.lessons.translated_texts import Texts
from tracer.course.practice.questions import QuestionPoint, kind_asked_at
from tracer.errors import InputError, quoted
from tracer.files.fuzzy_match import key_meant
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.yaml_tree import Node
from tracer.files.numbers import is_number
from tracer.files.source_location import located
from tracer.language import _

_ANY_TASK = ("instance", "m", "assume")
TASK_KEYS = {
    "read": ("at", *_ANY_TASK),
    "watch": ("from", "to", "detail", "notes", *_ANY_TASK),
    "predict": ("text", "hint", "at", *_ANY_TASK),
    "choose": ("options", "hint", "at", *_ANY_TASK),
    "sheet": ("text", "hint", "exam", *_ANY_TASK),
    "spot": ("text", "hint", *_ANY_TASK),
    "reorder": ("text", "hint", *_ANY_TASK),
}
_WHO_WAITS = "who waits at "
_YES = ("true", "yes", "да", "так")
_NO = ("false", "no", "нет", "ні", "")
_SHEET_ROWS = (*FIELDS, "rounds")
_MOST_OPTIONS = 9  # each has a digit key


@dataclass
class TaskReader:
    fields: Fields
    facts: Facts
    texts: Texts
    faults: list[InputError]
    omissions: list[InputError]
    chance: Random

    def task(self, kind: str) -> Task:
        readers: dict[str, Callable[[], Task]] = {
            "read": self.read,
            "watch": self.watch,
            "predict": self.predict,
            "choose": self.choose,
            "sheet": self.sheet,
            "spot": self.spot,
            "reorder": self.reorder,
        }
        with located(self.fields.place(kind)):
            return readers[kind]()

    def words(
        self, key: str, fields: Fields | None = None, at: int | None = None
    ) -> TranslatedText:
        """`at` is the step on screen, if there is one."""
        return self.texts.read(fields or self.fields, key, self.facts.at(at))

    def hints(self, at: int | None = None) -> list[TranslatedText]:
        return self.texts.read_each(self.fields, "hint", self.facts.at(at))

    def moment(self, key: str, fields: Fields | None = None) -> int | None:
        fields = fields or self.fields
        if key not in fields:
            return None
        with located(fields.place(key)):
            return find_moment(self.facts.timeline, fields.text(key))

    def part(self, node: Node, keys: tuple[str, ...]) -> Fields:
        return Fields(node, keys, self.fields.origin, strict=True, faults=self.faults)

    def read(self) -> ReadTask:
        at = self.moment("at")
        return ReadTask(self.facts.timeline, self.words("read", at=at), [], at)

    def watch(self) -> WatchTask:
        fields, timeline = self.fields, self.facts.timeline
        first = self.moment("from") or 0
        last = self.moment("to")
        if last is None:
            last = len(timeline) - 1
        if last < first:
            raise InputError(
                _("The stretch ends before it begins. Swap from and to."), fields.place("to")
            )
        notes = self.notes(first, last)
        with located(fields.place("detail")):
            detail = parse_detail(fields.text("detail") or "step")
        return WatchTask(timeline, self.words("watch", at=first), [], first, last, detail, notes)

    def notes(self, first: int, last: int) -> dict[int, TranslatedText]:
        notes = {}
        for node in self.fields.optional_items("notes"):
            try:
                note = self.part(node, ("at", "text"))
                note.require("at", "text")
                index = self.moment("at", note) or 0
                text = self.words("text", note, index)
                if not first <= index <= last or index in notes:
                    message = _("{value} is outside this stretch, or has a note already.")
                    raise InputError(
                        message.format(value=quoted(note.text("at"))), note.place("at")
                    )
                notes[index] = text
            except InputError as fault:
                self.faults.append(fault)
        return notes

    def predict(self) -> PredictTask:
        what = self.fields.text("predict").strip()
        facts = self.facts
        if what.lower().startswith((_WHO_WAITS, "step")):
            decision = self.decision(what)
            at: int | None = decision.position
            if decision.kind == "minimum":
                at = decision.position - 1  # before the swap
            return PredictTask(facts.timeline, self.words("text", at=at), self.hints(at), decision)
        if is_number(what):
            message = _("{value} is a fixed number. Name a step or a quantity, such as finish 3.")
            raise InputError(message.format(value=quoted(what)))
        self.fields.require("text")  # only the author can word this question
        at = self.moment("at")
        text, decision = self.words("text", at=at), QuestionPoint("value", at or 0)
        return PredictTask(
            facts.timeline,
            text,
            self.hints(at),
            decision,
            answer=facts.value(what),
            also_right=facts.alternatives(what),
            working=facts.working(what),
            shows_step=at is not None,
        )

    def decision(self, what: str) -> QuestionPoint:
        """The one that `step 3 for job 8` or `who waits at step 6` names."""
        timeline = self.facts.timeline
        waiter = what.lower().startswith(_WHO_WAITS)
        moment = what[len(_WHO_WAITS) :] if waiter else what
        step = timeline[find_moment(timeline, moment)]
        kind = kind_asked_at(step)
        if kind is None or (waiter and step.label not in ("3", "6")):
            message = _(
                "There is nothing to predict at {value}. Choose step 1, 2e, 2, 3, 5 or 6; who"
                " waits is asked at 3 or 6."
            )
            raise InputError(message.format(value=quoted(what)))
        return QuestionPoint("waiter" if waiter else kind, step.index)

    def choose(self) -> ChooseTask:
        at = self.moment("at")
        text, hints = self.words("choose", at=at), self.hints(at)
        options = [self.option(node, at) for node in self.fields.items("options")]
        if not 2 <= len(options) <= _MOST_OPTIONS:
            message = _("Give from 2 to {most} options.").format(most=_MOST_OPTIONS)
            self.faults.append(InputError(message, self.fields.place("options")))
        if not any(option.right for option in options):
            raise InputError(_("This choice has no right option. Mark one with right: true."))
        return ChooseTask(self.facts.timeline, text, hints, at, options)

    def option(self, node: Node, at: int | None) -> Option:
        option = self.part(node, ("text", "right", "feedback"))
        option.require("text")
        if "feedback" not in option:
            self.omissions.append(
                InputError(_("This option has no feedback. Add it."), option.place())
            )
        condition = option.text("right").strip()
        with located(option.place("right")):
            right = self.is_true(condition, at)
        return Option(self.words("text", option, at), right, self.words("feedback", option, at))

    def is_true(self, condition: str, at: int | None = None) -> bool:
        if condition.lower() in _YES:
            return True
        if condition.lower() in _NO:
            return False
        return self.facts.at(at).holds(condition)

    def sheet(self) -> SheetTask:
        rows = []
        for name in self.fields.optional_texts("sheet"):
            row = key_meant(name, _SHEET_ROWS)
            if row is None:
                message = _("{value} is not a row of the sheet. Choose from {names}.")
                raise InputError(message.format(value=quoted(name), names=", ".join(_SHEET_ROWS)))
            rows.append(row)
        is_exam = self.is_true(self.fields.text("exam").strip())
        text = self.words("text")
        return SheetTask(self.facts.timeline, text, self.hints(), rows or list(ASKED), is_exam)

    def spot(self) -> SpotTask:
        fault = self.fields.text("spot").strip()
        sheet = faulty_sheet(self.facts.instance, fault, self.chance)
        return SpotTask(self.facts.timeline, self.words("text"), self.hints(), fault, sheet)

    def reorder(self) -> ReorderTask:
        facts, goal = self.facts, self.fields.text("reorder").strip()
        below = goal.startswith("below ")
        target = facts.value(goal.removeprefix("below "))
        task = ReorderTask(facts.timeline, self.words("text"), self.hints(), target, below)
        if task.is_met_by(facts.schedule.length):
            message = _(
                "The target {target} is already met: the given order has length {length}. Lower it."
            )
            raise InputError(message.format(target=target, length=facts.schedule.length))
        if not task.is_met_by(facts.best.length):
            message = _("The target {target} is below the optimum, {length}. Raise it.")
            if not facts.best.optimal:
                message = _(
                    "The target {target} is below the best length found, {length}. Raise it."
                )
            raise InputError(message.format(target=target, length=facts.best.length))
        return task

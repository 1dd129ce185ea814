"""Reading the things to do in a lesson."""

from collections.abc import Callable
from dataclasses import dataclass

from tracer.checking.answer import ASKED, FIELDS
from tracer.core.step import parse_detail
from tracer.course.lessons.facts import Facts
from tracer.course.lessons.lesson import (
    Choose,
    Option,
    Predict,
    Read,
    Reorder,
    Sheet,
    Task,
    Watch,
    Words,
)
from tracer.course.lessons.moments import find_moment
from tracer.course.lessons.texts import Texts
from tracer.course.practice.questions import Decision, kind_asked_at
from tracer.errors import InputError, quoted
from tracer.files.keyed.fields import Fields
from tracer.files.keyed.tree import Node
from tracer.files.numbers import is_number
from tracer.files.origin import located
from tracer.files.words import key_meant
from tracer.language import _

_ANY_TASK = ("instance", "m", "assume")
TASK_KEYS = {
    "read": ("at", *_ANY_TASK),
    "watch": ("from", "to", "detail", "notes", *_ANY_TASK),
    "predict": ("text", "hint", "at", *_ANY_TASK),
    "choose": ("options", "hint", "at", *_ANY_TASK),
    "sheet": ("text", "hint", *_ANY_TASK),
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

    def task(self, kind: str) -> Task:
        readers: dict[str, Callable[[], Task]] = {
            "read": self.read,
            "watch": self.watch,
            "predict": self.predict,
            "choose": self.choose,
            "sheet": self.sheet,
            "reorder": self.reorder,
        }
        with located(self.fields.place(kind)):
            return readers[kind]()

    def words(self, key: str, fields: Fields | None = None) -> Words:
        return self.texts.read(fields or self.fields, key, self.facts)

    def moment(self, key: str, fields: Fields | None = None) -> int | None:
        fields = fields or self.fields
        if key not in fields:
            return None
        with located(fields.place(key)):
            return find_moment(self.facts.timeline, fields.text(key))

    def part(self, node: Node, keys: tuple[str, ...]) -> Fields:
        return Fields(node, keys, self.fields.origin, strict=True, faults=self.faults)

    def read(self) -> Read:
        return Read(self.facts.timeline, self.words("read"), Words({}), self.moment("at"))

    def watch(self) -> Watch:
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
        return Watch(timeline, self.words("watch"), Words({}), first, last, detail, notes)

    def notes(self, first: int, last: int) -> dict[int, Words]:
        notes = {}
        for node in self.fields.optional_items("notes"):
            try:
                note = self.part(node, ("at", "text"))
                note.require("at", "text")
                text = self.words("text", note)
                index = self.moment("at", note) or 0
                if not first <= index <= last or index in notes:
                    message = _("{value} is outside this stretch, or has a note already.")
                    raise InputError(
                        message.format(value=quoted(note.text("at"))), note.place("at")
                    )
                notes[index] = text
            except InputError as fault:
                self.faults.append(fault)
        return notes

    def predict(self) -> Predict:
        what = self.fields.text("predict").strip()
        text, hint = self.words("text"), self.words("hint")
        if what.lower().startswith((_WHO_WAITS, "step")):
            return Predict(self.facts.timeline, text, hint, self.decision(what))
        if is_number(what):
            message = _("{value} is a fixed number. Name a step or a quantity, such as finish 3.")
            raise InputError(message.format(value=quoted(what)))
        self.fields.require("text")  # only the author can word this question
        decision = Decision("value", self.moment("at") or 0)
        answer, also_right = self.facts.value(what), self.facts.alternatives(what)
        return Predict(self.facts.timeline, text, hint, decision, answer, also_right)

    def decision(self, what: str) -> Decision:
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
        return Decision("waiter" if waiter else kind, step.index)

    def choose(self) -> Choose:
        text, hint = self.words("choose"), self.words("hint")
        options = [self.option(node) for node in self.fields.items("options")]
        if not 2 <= len(options) <= _MOST_OPTIONS:
            message = _("Give from 2 to {most} options.").format(most=_MOST_OPTIONS)
            self.faults.append(InputError(message, self.fields.place("options")))
        if not any(option.right for option in options):
            raise InputError(_("This choice has no right option. Mark one with right: true."))
        return Choose(self.facts.timeline, text, hint, self.moment("at"), options)

    def option(self, node: Node) -> Option:
        option = self.part(node, ("text", "right", "feedback"))
        option.require("text")
        if "feedback" not in option:
            self.omissions.append(
                InputError(_("This option has no feedback. Add it."), option.place())
            )
        condition = option.text("right").strip()
        with located(option.place("right")):
            right = self.is_true(condition)
        return Option(self.words("text", option), right, self.words("feedback", option))

    def is_true(self, condition: str) -> bool:
        if condition.lower() in _YES:
            return True
        if condition.lower() in _NO:
            return False
        return self.facts.holds(condition)

    def sheet(self) -> Sheet:
        rows = []
        for name in self.fields.optional_texts("sheet"):
            row = key_meant(name, _SHEET_ROWS)
            if row is None:
                message = _("{value} is not a row of the sheet. Choose from {names}.")
                raise InputError(message.format(value=quoted(name), names=", ".join(_SHEET_ROWS)))
            rows.append(row)
        text, hint = self.words("text"), self.words("hint")
        return Sheet(self.facts.timeline, text, hint, rows or list(ASKED))

    def reorder(self) -> Reorder:
        facts, goal = self.facts, self.fields.text("reorder").strip()
        below = goal.startswith("below ")
        target = facts.value(goal.removeprefix("below "))
        task = Reorder(facts.timeline, self.words("text"), self.words("hint"), target, below)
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

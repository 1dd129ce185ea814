"""Read and validate one task of a lesson file."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from tracer.checking.answer import FIELDS, REQUIRED_FIELDS, Cell, RowName
from tracer.checking.mistakes.decisions import InstanceData
from tracer.checking.mistakes.replay import replay_sheet
from tracer.core.step import parse_detail
from tracer.core.time import Time
from tracer.course.lessons.faulty_sheet import make_faulty_sheet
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
from tracer.course.lessons.quantities import Evaluator
from tracer.course.lessons.step_names import find_step
from tracer.course.lessons.translated_texts import TextReader
from tracer.course.practice.questions import QuestionPoint, question_kind_at
from tracer.errors import InputError, quoted
from tracer.files.detect_format import top_level_pairs
from tracer.files.fuzzy_match import match_key
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.yaml_tree import Node
from tracer.files.numbers import is_number
from tracer.files.source_location import Origin, errors_at
from tracer.language import _

_COMMON_KEYS = ("instance", "m", "assume", "since")
TASK_KEYS = {
    "read": ("at", *_COMMON_KEYS),
    "watch": ("from", "to", "detail", "notes", *_COMMON_KEYS),
    "predict": ("text", "hint", "at", *_COMMON_KEYS),
    "choose": ("options", "shuffle", "hint", "at", *_COMMON_KEYS),
    "sheet": ("text", "hint", "exam", "blank", *_COMMON_KEYS),
    "spot": ("text", "hint", *_COMMON_KEYS),
    "reorder": ("text", "hint", *_COMMON_KEYS),
}
_WHO_WAITS = "who waits at "
_YES = ("true", "yes", "да", "так")
_NO = ("false", "no", "нет", "ні", "")
_SHEET_ROWS = (*FIELDS, "rounds")
_MAX_OPTIONS = 9  # each has a digit key


def refuse_answer_key(node: Node, origin: Origin) -> None:
    for key, _value in top_level_pairs(node):
        if match_key(key.text, ["answer"]):
            message = _(
                "A choice has no answer key. Remove it, and give the right option right: true."
            )
            raise InputError(message, origin.line(key.line))


@dataclass
class TaskReader:
    fields: Fields
    evaluator: Evaluator
    texts: TextReader
    errors: list[InputError]
    omissions: list[InputError]
    rng: Random
    seed: int

    def read(self, kind: str) -> Task:
        readers: dict[str, Callable[[], Task]] = {
            "read": self.read_task,
            "watch": self.watch_task,
            "predict": self.predict_task,
            "choose": self.choose_task,
            "sheet": self.sheet_task,
            "spot": self.spot_task,
            "reorder": self.reorder_task,
        }
        with errors_at(self.fields.place(kind)):
            return readers[kind]()

    def read_text(
        self, key: str, fields: Fields | None = None, at: int | None = None
    ) -> TranslatedText:
        """`at` is the step on screen, if there is one."""
        return self.texts.read(fields or self.fields, key, self.evaluator.at_step(at))

    def read_hints(self, at: int | None = None) -> list[TranslatedText]:
        return self.texts.read_each(self.fields, "hint", self.evaluator.at_step(at))

    def read_step(self, key: str, fields: Fields | None = None) -> int | None:
        fields = fields or self.fields
        if key not in fields:
            return None
        with errors_at(fields.place(key)):
            return find_step(self.evaluator.timeline, fields.text(key))

    def nested_fields(self, node: Node, keys: tuple[str, ...]) -> Fields:
        return Fields(node, keys, self.fields.origin, strict=True, errors=self.errors)

    def read_task(self) -> ReadTask:
        at = self.read_step("at")
        return ReadTask(self.evaluator.timeline, self.read_text("read", at=at), [], at)

    def watch_task(self) -> WatchTask:
        fields, timeline = self.fields, self.evaluator.timeline
        first = self.read_step("from") or 0
        last = self.read_step("to")
        if last is None:
            last = len(timeline) - 1
        if last < first:
            raise InputError(
                _("The range ends before it begins. Swap from and to."), fields.place("to")
            )
        notes = self.read_notes(first, last)
        with errors_at(fields.place("detail")):
            detail = parse_detail(fields.text("detail") or "step")
        text = self.read_text("watch", at=first)
        return WatchTask(timeline, text, [], first, last, detail, notes)

    def read_notes(self, first: int, last: int) -> dict[int, TranslatedText]:
        notes = {}
        for node in self.fields.optional_items("notes"):
            try:
                note = self.nested_fields(node, ("at", "text"))
                note.require("at", "text")
                index = self.read_step("at", note) or 0
                text = self.read_text("text", note, index)
                if not first <= index <= last or index in notes:
                    message = _("{value} is outside this range, or has a note already.")
                    raise InputError(
                        message.format(value=quoted(note.text("at"))), note.place("at")
                    )
                notes[index] = text
            except InputError as error:
                self.errors.append(error)
        return notes

    def predict_task(self) -> PredictTask:
        subject = self.fields.text("predict").strip()
        evaluator = self.evaluator
        if subject.lower().startswith((_WHO_WAITS, "step", "шаг", "крок")):
            decision = self.read_decision(subject)
            at: int | None = decision.position
            if decision.kind == "minimum":
                at = decision.position - 1  # before the swap
            text, hints = self.read_text("text", at=at), self.read_hints(at)
            return PredictTask(evaluator.timeline, text, hints, decision)
        if is_number(subject):
            message = _("{value} is a fixed number. Name a step or a quantity, such as finish 3.")
            raise InputError(message.format(value=quoted(subject)))
        answer = evaluator.evaluate(subject)
        self.fields.require("text")  # only the author can word this question
        at = self.read_step("at")
        text, decision = self.read_text("text", at=at), QuestionPoint("value", at or 0)
        return PredictTask(
            evaluator.timeline,
            text,
            self.read_hints(at),
            decision,
            answer=answer,
            also_right=evaluator.tied_values(subject),
            calculation=evaluator.explain(subject),
            shows_step=at is not None,
        )

    def read_decision(self, subject: str) -> QuestionPoint:
        """The decision that `step 3 for job 8` or `who waits at step 6` names."""
        timeline = self.evaluator.timeline
        waiter = subject.lower().startswith(_WHO_WAITS)
        step_name = subject[len(_WHO_WAITS) :] if waiter else subject
        step = timeline[find_step(timeline, step_name)]
        kind = question_kind_at(step)
        if kind is None or (waiter and step.label not in ("3", "6")):
            message = _(
                "There is nothing to predict at {value}. Choose step 1, 2e, 2, 3, 5 or 6; who"
                " waits is asked at 3 or 6."
            )
            raise InputError(message.format(value=quoted(subject)))
        return QuestionPoint("waiter" if waiter else kind, step.index)

    def choose_task(self) -> ChooseTask:
        at = self.read_step("at")
        text, hints = self.read_text("choose", at=at), self.read_hints(at)
        options = [self.read_option(node, at) for node in self.fields.items("options")]
        if not 2 <= len(options) <= _MAX_OPTIONS:
            message = _("Give from 2 to {most} options.").format(most=_MAX_OPTIONS)
            self.errors.append(InputError(message, self.fields.place("options")))
        if not any(option.right for option in options):
            raise InputError(_("This choice has no right option. Mark one with right: true."))
        with errors_at(self.fields.place("shuffle")):
            if self.is_true(self.fields.text("shuffle").strip()):
                # Not by `rng`: an attempt that is resumed must get the same numbers as before.
                Random(f"{self.seed} {self.fields.line}").shuffle(options)
        return ChooseTask(self.evaluator.timeline, text, hints, at, options)

    def read_option(self, node: Node, at: int | None) -> Option:
        refuse_answer_key(node, self.fields.origin)
        option = self.nested_fields(node, ("text", "right", "feedback"))
        option.require("text")
        if "feedback" not in option:
            self.omissions.append(
                InputError(_("This option has no feedback. Add it."), option.place())
            )
        condition = option.text("right").strip()
        with errors_at(option.place("right")):
            right = self.is_true(condition, at)
        text = self.read_text("text", option, at)
        return Option(text, right, self.read_text("feedback", option, at))

    def is_true(self, condition: str, at: int | None = None) -> bool:
        if condition.lower() in _YES:
            return True
        if condition.lower() in _NO:
            return False
        if not re.search("[<=>]", condition):
            message = _("{value} is not known. Choose from {names}.")
            names = 'true, false, "finish 2 < finish 1"'
            raise InputError(message.format(value=quoted(condition), names=names))
        return self.evaluator.at_step(at).holds(condition)

    def sheet_task(self) -> SheetTask:
        rows = []
        for name in self.fields.optional_texts("sheet"):
            row = match_key(name, _SHEET_ROWS)
            if row is None:
                message = _("{value} is not a row of the sheet. Choose from {names}.")
                raise InputError(message.format(value=quoted(name), names=", ".join(_SHEET_ROWS)))
            rows.append(row)
        is_exam = self.is_true(self.fields.text("exam").strip())
        text, hints = self.read_text("text"), self.read_hints()
        rows = rows or list(REQUIRED_FIELDS)
        with errors_at(self.fields.place("blank")):
            given = self.read_given_cells(rows) if "blank" in self.fields else {}
        return SheetTask(self.evaluator.timeline, text, hints, rows, is_exam, given)

    def read_given_cells(self, rows: list[str]) -> dict[Cell, Time]:
        """All but the cells that `blank` names, by their row or by the step that fills them."""
        instance = self.evaluator.instance
        parts = {row: RowName(row).cells(instance) for row in rows if row in FIELDS}
        given = {cell for cells in parts.values() for cell in cells}
        by_job = [row for row in parts if FIELDS[row].by_job]
        first, later = instance.order[: instance.m], instance.order[instance.m :]
        for step, jobs in (("step 1", first), ("step 3", later)):
            if by_job and jobs:
                parts[step] = [Cell(row, job) for row in by_job for job in jobs]
        for name in self.fields.optional_texts("blank") or [""]:
            part = match_key(name, parts)
            if part is None:
                message = _("{value} is not known. Choose from {names}.")
                raise InputError(message.format(value=quoted(name), names=", ".join(parts)))
            given -= set(parts[part])
        values = replay_sheet(InstanceData.of(instance)).cells
        return {cell: Time(values[cell]) for cell in given}

    def spot_task(self) -> SpotTask:
        mistake_id = self.fields.text("spot").strip()
        sheet = make_faulty_sheet(self.evaluator.instance, mistake_id, self.rng)
        text, hints = self.read_text("text"), self.read_hints()
        return SpotTask(self.evaluator.timeline, text, hints, mistake_id, sheet)

    def reorder_task(self) -> ReorderTask:
        evaluator, goal = self.evaluator, self.fields.text("reorder").strip()
        below = goal.startswith("below ")
        target = evaluator.evaluate(goal.removeprefix("below "))
        text, hints = self.read_text("text"), self.read_hints()
        task = ReorderTask(evaluator.timeline, text, hints, target, below)
        if task.is_met_by(evaluator.schedule.length):
            message = _(
                "The target {target} is already met: the given order has length {length}. Lower it."
            )
            raise InputError(message.format(target=target, length=evaluator.schedule.length))
        if any(map(task.is_met_by, evaluator.lengths_after_one_move())):
            return task
        if not task.is_met_by(evaluator.search_result.length):
            message = _("The target {target} is below the optimum, {length}. Raise it.")
            if not evaluator.search_result.optimal:
                message = _(
                    "The target {target} is below the best length found, {length}. Raise it."
                )
            raise InputError(message.format(target=target, length=evaluator.search_result.length))
        return task

"""The tasks that are played on the stepper, practice and optimize screens."""

from collections.abc import Iterable
from dataclasses import replace
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType

from tracer.course.lessons.attempts import Hints, OrderAttempt
from tracer.course.lessons.lesson import PredictTask, ReorderTask, TranslatedText, WatchTask
from tracer.course.practice.questions import Question
from tracer.language import _
from tracer.tui.keys import Action, Key, bindings
from tracer.tui.lessons.task_messages import (
    NEXT_KEY,
    CreditReduced,
    NextTaskRequested,
    TaskSolved,
    brief,
    done_lines,
    numbered_hint,
)
from tracer.tui.panes.order_editor import OrderEditor
from tracer.tui.panes.practice import HINT_KEY, QuestionPane
from tracer.tui.panes.trace_navigation import TraceNavigator
from tracer.tui.widgets.step_panels import Frame
from tracer.tui.widgets.text_view import TextView
from tracer.views.terminal.colours import ACCENT
from tracer.views.terminal.layout import wrap_text
from tracer.views.terminal.markdown import markdown_lines


class WatchPane(TraceNavigator):
    KEYS: ClassVar[list[Key]] = [
        NEXT_KEY,
        *TraceNavigator.KEYS[:1],
        *(key._replace(word="") for key in TraceNavigator.KEYS[1:]),
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self, watch: WatchTask) -> None:
        self.watch_task = watch
        super().__init__(watch.timeline, watch.first, watch.last, watch.first)
        self.detail = watch.detail

    def frame(self) -> Frame:
        task = self.watch_task
        notes = [task.notes[self.index]] if self.index in task.notes else []
        words = [task.text, *notes] if self.index == self.first or not notes else notes
        if not notes and any(self.first < index < self.index for index in task.notes):
            words = [
                TranslatedText({"": f"Enter: {_('go on')}"})
            ]  # the opening words are past by now
        frame = super().frame()
        frame.aside = lambda width: markdown_lines("\n\n".join(map(str, words)), width)
        return frame

    def action_proceed(self) -> None:
        """One move on, but never past a note."""
        if self.index == self.last:
            self.post_message(TaskSolved(self, 1))
            self.post_message(NextTaskRequested(self))
        else:
            notes = [index for index in self.watch_task.notes if index > self.index]
            self.go(min([self.timeline.after(self.index, self.watch_task.detail), *notes]))


class PredictPane(QuestionPane):
    def __init__(self, predict: PredictTask) -> None:
        self.predict, self.hints = predict, Hints(predict)
        super().__init__(predict.timeline, [predict.decision])

    def question(self) -> Question:
        task, hint = self.predict, numbered_hint(self.hints)
        if task.answer is None:
            usual = super().question()
            return replace(usual, hint=hint) if task.hints else usual
        step = self.timeline[task.decision.position]
        return Question("value", step, step, _("Your answer:"), hint, task.answer, task.also_right)

    def frame(self) -> Frame:
        frame = super().frame()
        frame.counter = ""
        frame.shows_step = self.predict.shows_step
        frame.aside = lambda width: brief(self.predict, None, width)
        if self.predict.answer is not None:  # a number of the author's, which no step narrates
            frame.shows_code = False
            if self.over:
                frame.words = lambda width: [*done_lines(width), *self.calculation(width)]
            elif self.worked:
                frame.words = self.calculation
        return frame

    def calculation(self, width: int) -> Iterable[Text]:
        """The engine's sum, and the author's last hint."""
        yield from (
            wrap_text(self.predict.calculation, width, "bold") if self.predict.calculation else ()
        )
        for hint in self.predict.hints[-1:]:
            yield from markdown_lines(str(hint), width)

    def action_hint(self) -> None:
        if not (self.over or self.worked):
            self.hints.take()
            self.post_message(CreditReduced(self, self.hints.max_credit()))
        super().action_hint()

    def judge(self, asked: Question) -> None:
        super().judge(asked)
        if self.hinted and not self.hints.taken:
            self.hints.take()
        self.post_message(self.Changed())
        if not self.over:
            self.post_message(
                CreditReduced(self, 0 if self.worked else self.hints.max_credit(has_tried=True))
            )

    def advance(self) -> None:
        seen = self.worked
        super().advance()
        self.post_message(TaskSolved(self, self.quiz.earned))
        if seen:
            self.go_on()

    def active_keys(self) -> list[Key]:
        if self.over or self.worked:
            return [NEXT_KEY._replace(actions=[Action("enter", "submit")])]
        return self.KEYS

    def go_on(self) -> None:
        self.post_message(NextTaskRequested(self))


class ReorderPane(OrderEditor):
    BINDINGS: ClassVar[list[BindingType]] = bindings([HINT_KEY, NEXT_KEY])

    def __init__(self, task: ReorderTask) -> None:
        self.attempt = OrderAttempt(task)
        super().__init__(task.timeline.instance)

    @property
    def solved(self) -> bool:
        return self.attempt.credit is not None

    def active_keys(self) -> list[Key]:
        return [NEXT_KEY, *self.KEYS] if self.solved else [*self.KEYS, HINT_KEY]

    def compose_below(self) -> ComposeResult:
        yield TextView(self.brief, "brief")

    def brief(self, width: int, height: int) -> Iterable[Text]:
        task = self.attempt.task
        sign = "<" if task.below else "≤"
        target = _("Target: {target}").format(target=f"U {sign} {task.target}")
        done = done_lines(width) if self.solved else []
        yield Text.assemble((target, f"bold {ACCENT}"), "   ", *done)
        yield from brief(task, self.attempt.hints, width)

    def redraw(self) -> None:
        """The target counts once the job is put down, not as it is carried past."""
        super().redraw()
        if self.solved or self.holding:
            return
        self.attempt.submit(self.schedule.length)
        if self.attempt.credit is not None:
            self.post_message(TaskSolved(self, self.attempt.credit))
            self.post_message(self.Changed())

    def action_hint(self) -> None:
        self.attempt.hints.take()
        self.post_message(CreditReduced(self, self.attempt.hints.max_credit()))
        self.redraw()

    def action_proceed(self) -> None:
        if self.solved:
            self.post_message(NextTaskRequested(self))

"""The tasks that are played on the stepper, practice and optimize screens."""

from collections.abc import Iterable, Iterator, Sequence

from rich.text import Text
from textual.app import ComposeResult

from tracer.core.time import Time
from tracer.core.timeline import Timeline
from tracer.course.lessons.attempts import Hints, OrderAttempt
from tracer.course.lessons.lesson import PredictTask, ReorderTask, WatchTask
from tracer.course.practice.mistake_history import TRIES_TO_MASTER
from tracer.course.practice.questions import Question, question_points
from tracer.course.practice.targeted_instances import draw_example_instance
from tracer.course.practice.tested_mistakes import points_that_test
from tracer.language import _
from tracer.tui.lessons.task_pane import (
    TaskPane,
    UndoCommands,
    done_lines,
    hint_lines,
)
from tracer.tui.panes.order_editor import OrderEditor
from tracer.tui.panes.questions import QuestionPane
from tracer.tui.panes.trace_navigation import TraceNavigator
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.views.steps.pseudocode import CodeLine
from tracer.views.steps.story import Story
from tracer.views.steps.worked_solution import durations_and_m
from tracer.views.terminal.colours import ACCENT
from tracer.views.terminal.layout import title_rule, wrap_text
from tracer.views.terminal.markdown import markdown_lines
from tracer.work.session import Session


def _watch_stops(task: WatchTask) -> Sequence[int]:
    """Enter moves at the task's level of detail, but never past a note."""
    if task.detail == "line":
        return range(task.first, task.last + 1)
    stops = [task.first]
    while stops[-1] < task.last:
        stops.append(min(task.timeline.after(stops[-1], task.detail), task.last))
    return sorted({*stops, *task.notes})


def _plain_rows(lines: Iterable[Text]) -> list[CodeLine]:
    return [CodeLine(None, line) for line in lines]


class WatchPane(TraceNavigator, TaskPane):
    DEFAULT_CLASSES = "-lesson"

    def __init__(self, task: WatchTask, is_asked_about: bool) -> None:
        """`is_asked_about` says that the lesson has a question on the same instance."""
        super().__init__(Story(task.timeline), _watch_stops(task))
        self.watched, self.is_asked_about = task, is_asked_about

    @property
    def hides_length(self) -> bool:
        return self.is_asked_about

    @property
    def is_done(self) -> bool:
        return self.index == self.last

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return not self.is_done if action == "next" else super().check_action(action, parameters)

    def footer(self) -> Footer:
        return {"next": _("next"), "hint": _("why"), "left right": _("line"), "back": _("back")}

    def side_rows(self, width: int) -> list[CodeLine]:
        task = self.watched
        texts = [task.notes[self.index]] if self.index in task.notes else []
        has_passed_a_note = any(self.first < index <= self.index for index in task.notes)
        if not has_passed_a_note:  # after one, the opening words are out of date
            texts.insert(0, task.text)
        lines = self.task_lines("\n\n".join(map(str, texts)), width)
        return _plain_rows([*lines, *self.variables(width)])


class PredictPane(QuestionPane, TaskPane):
    DEFAULT_CLASSES = "-lesson"

    def __init__(self, task: PredictTask) -> None:
        super().__init__(task.timeline, [task.decision])
        self.predict, self.hints = task, Hints(task)
        if not task.shows_step:  # only the durations, which stand in place of the arrays
            self.chart.display = False

    @property
    def credit(self) -> float | None:
        return None if self.is_asking else self.quiz.earned

    @property
    def max_credit(self) -> float:
        return self.hints.max_credit(has_tried=self.quiz.tries > 0)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("chart", "data") and not self.predict.shows_step:
            return False
        if action == "hint" and self.predict.hints:
            return True
        return not self.is_done if action == "next" else super().check_action(action, parameters)

    def question(self) -> Question:
        task, hint = self.predict, _("This task has no hint.")
        if task.answer is None:
            return super().question()
        step = self.timeline[task.decision.position]
        return Question("value", step, step, _("Your answer:"), hint, task.answer, task.also_right)

    def footer(self) -> Footer:
        return {id: word for id, word in super().footer().items() if self.check_action(id, ())}

    def title_text(self) -> str:
        return super().title_text() if self.predict.shows_step else _("Question")

    def side_rows(self, width: int) -> list[CodeLine]:
        variables = self.variables(width) if self.predict.answer is None else ()
        return _plain_rows([*self.task_lines(self.predict.text, width), *variables])

    def array_lines(self, width: int) -> Iterator[Text]:
        if self.predict.shows_step:
            yield from super().array_lines(width)
        else:
            yield title_rule(_("Jobs"), width)
            yield from durations_and_m(self.timeline.instance, width)

    def sheet_lines(self, width: int) -> list[Text]:
        if self.predict.shows_step:
            return super().sheet_lines(width)
        return [] if self.arrays.display else list(self.array_lines(width))

    def story_lines(self, width: int) -> Iterator[Text]:
        if self.is_asking or self.predict.answer is None:
            yield from super().story_lines(width)
            return
        # A number of the author's, which no step narrates.
        if self.predict.calculation:
            yield from wrap_text(self.predict.calculation, width, "bold")
        if self.hints.taken < len(self.predict.hints):
            yield from markdown_lines(str(self.predict.hints[-1]), width)

    def hint_lines(self, width: int) -> list[Text]:
        return hint_lines(self.hints, width) if self.predict.hints else super().hint_lines(width)

    def do_hint(self) -> None:
        self.hints.take()
        if self.is_asking:
            super().do_hint()
        else:
            self.show_reply()

    def judge(self, question: Question, value: Time) -> None:
        super().judge(question, value)
        if self.is_hinted and not self.hints.taken:
            self.hints.take()


class ExercisePane(QuestionPane, TaskPane):
    """A few questions on a mistake that has failed an attempt. They earn nothing."""

    def __init__(self, mistake: str) -> None:
        timeline = Timeline(draw_example_instance(mistake))
        points = points_that_test(timeline, mistake) or list(question_points(timeline))
        super().__init__(timeline, points[:TRIES_TO_MASTER])

    @property
    def is_done(self) -> bool:
        return self.is_over

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return not self.is_done if action == "next" else super().check_action(action, parameters)

    def reply_lines(self, width: int) -> Iterator[Text]:
        yield from super().reply_lines(width)
        if self.is_done:
            yield from wrap_text(_("Press Enter, and take the lesson again."), width, "bold")


class ReorderPane(OrderEditor, TaskPane, UndoCommands):
    def __init__(self, task: ReorderTask) -> None:
        self.attempt = OrderAttempt(task)
        super().__init__(Session.on(task.timeline.instance))

    @property
    def credit(self) -> float | None:
        return self.attempt.credit

    @property
    def max_credit(self) -> float:
        return self.attempt.hints.max_credit()

    def compose(self) -> ComposeResult:
        yield Panel(self.brief).add_class("text")
        yield from super().compose()

    def footer(self) -> Footer:
        return super().footer() | {"hint": _("hint"), "undo": _("undo")}

    def brief(self, width: int) -> Iterator[Text]:
        task = self.attempt.task
        yield from self.task_lines(task.text, width)
        sign = "<" if task.below else "≤"
        target = _("Target: {target}").format(target=f"U {sign} {task.target}")
        yield from wrap_text(target, width, f"bold {ACCENT}")
        yield from hint_lines(self.attempt.hints, width)
        yield from done_lines(width) if self.is_done else ()

    def redraw(self) -> None:
        """The target counts once the job is put down, not as it is carried past."""
        super().redraw()
        if not self.holding:
            self.attempt.submit(self.schedule.length)

    def do_hint(self) -> None:
        self.attempt.hints.take()
        self.redraw()

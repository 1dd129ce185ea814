"""The first screen: the task, and then the whole trace with every way of moving through it."""

from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.widgets import OptionList

from tracer.core.step import Detail
from tracer.core.timeline_navigation import (
    next_change,
    next_with_label,
    previous_change,
    previous_with_label,
)
from tracer.language import N_, _
from tracer.session import TASK_PAGE, Session
from tracer.tui.keys import Action, Key, bindings
from tracer.tui.panes.trace_navigation import TraceNavigator
from tracer.tui.widgets.start_page import WAYS, TaskPage
from tracer.tui.widgets.step_panels import Code, Frame
from tracer.views.steps.pseudocode import step_name
from tracer.views.terminal.colours import FAINT

_GO_TO_KEY = Key("go_to", "g", [Action("g", "go_to")], N_("go to a step or a job"), N_("go to"), 2)
# Enter makes the long moves here, so a narrow footer can spare the other keys that do.
_RANKS = {"play": 1, "step": 2, "pass": 2}
_TASK_KEYS = [
    Key("begin", "→", [Action("right", "forward('line')")], N_("begin at step 1"), N_("begin")),
    Key(
        "select",
        "↑↓",
        [
            Action("up", "point(-1)", N_("go up the list")),
            Action("down", "point(1)", N_("go down the list")),
        ],
        N_("choose"),
        N_("choose"),
    ),
    Key("next_change", "Enter", [Action("enter", "next_change")], N_("open the selected item")),
    Key("end", "End", [Action("end", "seek(1)")], N_("go to the result"), N_("result")),
    _GO_TO_KEY._replace(rank=6),
]


class StepperPane(TraceNavigator):
    KEYS: ClassVar[list[Key]] = [
        Key(
            "next_change",
            "Enter",
            [Action("enter", "next_change")],
            N_("to the next line that changes V, L or U"),
            N_("next change"),
            -1,
        ),
        Key(
            "previous_change",
            "Backspace",
            [Action("backspace", "previous_change")],
            N_("to the last line that did"),
        ),
        *(key._replace(rank=_RANKS.get(key.id, key.rank)) for key in TraceNavigator.KEYS),
        Key(
            "next_run",
            "n",
            [Action("n", "run_again(False)")],
            N_("to the next time that this line runs"),
        ),
        Key(
            "previous_run",
            "p",
            [Action("p", "run_again(True)")],
            N_("to the last time that this line ran"),
        ),
        Key(
            "run",
            "1…6",
            [
                Action(label, f"run('{label}', False)", N_("to the next run of step {name}"), label)
                for label in "123456"
            ],
            N_("to the next run of that step; or click any line, right-click to go back"),
        ),
        _GO_TO_KEY,
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self, session: Session) -> None:
        self.session = session
        self.plays_changes = True
        last = len(session.timeline) - 1
        super().__init__(session.timeline, 0, last, min(max(session.index, 0), last))
        self.task_page = TaskPage(session.instance)
        self.set_class(self.is_on_task_page, "-task")

    def compose(self) -> ComposeResult:
        yield self.task_page
        if not self.is_on_task_page:  # otherwise it waits, so that the first frame comes sooner
            yield self.view

    @property
    def is_on_task_page(self) -> bool:
        return self.session.index == TASK_PAGE

    def active_keys(self) -> list[Key]:
        return _TASK_KEYS if self.is_on_task_page else self.KEYS

    def frame(self) -> Frame:
        frame = super().frame()
        if frame.step.in_sort:
            text = _("Step 2 sorts V: {part}. Enter skips to the next change.")
            frame.note = Text(text.format(part=step_name(frame.step)), FAINT)
        elif frame.step.label == "1":
            text = _("Faint bars: stage 3 if no more jobs came. They end at the length so far.")
            frame.note = Text(text, FAINT)
        return frame

    def redraw(self) -> None:
        if self.is_on_task_page:
            self.task_page.redraw()
        else:
            super().redraw()

    def enter(self) -> None:
        super().enter()
        self.go(self.session.index)

    def go(self, index: int) -> None:
        self.session.index = min(max(index, TASK_PAGE), self.last)
        if self.has_class("-task") != self.is_on_task_page:
            self.toggle_class("-task")
            if self.is_mounted and self.view.parent is None:
                self.mount(self.view)
            self.post_message(self.Changed())
        super().go(index)

    def action_forward(self, detail: Detail) -> None:
        if not self.is_on_task_page:
            self.plays_changes = False
            super().action_forward(detail)
        elif detail == "pass":
            self.action_point(1)
        else:
            self.go(0)

    def action_back(self, detail: Detail) -> None:
        if self.is_on_task_page:
            if detail == "pass":
                self.action_point(-1)
        elif self.index == 0 and detail == "line":
            self.pause()
            self.go(TASK_PAGE)
        else:
            self.plays_changes = False
            super().action_back(detail)

    def action_point(self, by: int) -> None:
        self.task_page.ways.move_cursor(by)

    def action_next_change(self) -> None:
        self.plays_changes = True
        if self.is_on_task_page:
            self.take_way(self.task_page.ways.cursor)
        else:
            change = next_change(self.timeline, self.index)
            self.go(self.last if change is None else change)

    def action_previous_change(self) -> None:
        self.plays_changes = True
        self.pause()
        change = previous_change(self.timeline, self.index)
        self.go(TASK_PAGE if change is None else change)

    def play_on(self) -> None:
        if self.plays_changes:
            self.action_next_change()
        else:
            super().play_on()

    def on_option_list_option_selected(self, message: OptionList.OptionSelected) -> None:
        self.take_way(message.option_index)

    def take_way(self, number: int) -> None:
        tab = list(WAYS)[number]
        if tab == "step":
            self.go(0)
        else:
            self.post_message(self.Switch(tab))

    def on_code_jump_requested(self, message: Code.JumpRequested) -> None:
        self.action_run(message.label, message.is_backwards)

    def action_run_again(self, is_backwards: bool) -> None:
        if not self.is_on_task_page:
            self.action_run(self.timeline[self.index].label, is_backwards)

    def action_run(self, label: str, is_backwards: bool) -> None:
        self.pause()
        seek = previous_with_label if is_backwards else next_with_label
        index = seek(self.timeline, self.session.index, label)
        if index is not None:
            self.go(index)
            return
        text = _("Step {label} does not run after this line.")
        if is_backwards:
            text = _("Step {label} does not run before this line.")
        self.app.clear_notifications()
        self.notify(text.format(label=label), timeout=2, markup=False)

    def action_go_to(self) -> None:
        from tracer.course.lessons.step_names import find_typed_step
        from tracer.tui.dialogs.prompt import Prompt

        self.pause()
        hint = _(
            "Type a heading (step 3 job 8, step 2e pass 2), a job (job 8), a step (step 5),"
            " or a position from 0 to {last}."
        ).format(last=self.last)

        def go_to(text: str) -> None:
            self.go(find_typed_step(self.timeline, text, self.index))

        self.app.push_screen(Prompt(_("Go to"), hint, go_to))

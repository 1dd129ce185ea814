"""The page before step 1: the problem, and the ways on from it."""

from textual.app import ComposeResult
from textual.widget import Widget

from tracer.language import N_, _
from tracer.session import Session
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.choices import Choices
from tracer.views.steps.problem_statement import problem_statement_lines

_WAYS = {
    "step": N_("Step through the algorithm"),
    "check": N_("Check my homework"),
    "lessons": N_("Take the course"),
}


class StartPane(Pane):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.choices = Choices(lambda width: list(map(_, _WAYS.values())), self.pick, cursor=0)

    def compose(self) -> ComposeResult:
        problem = Panel(lambda width: problem_statement_lines(self.session.instance, width))
        yield problem.add_class("text")
        yield self.choices

    def focus_target(self) -> Widget:
        return self.choices

    def footer(self) -> Footer:
        return {
            "next": _("go on"),
            "up down": _("choose"),
            "edit": _("edit"),
            "open": _("open"),
            "language": _("language"),
            "quit": _("quit"),
        }

    def pick(self, index: int) -> None:
        tab = list(_WAYS)[index]
        if tab == "step":
            self.do_right()
        elif tab == "check":
            self.check_homework(self.session)
        else:
            self.post_message(self.Switch(tab))

    def open_stepper(self, index: int) -> None:
        self.session.index = index
        self.post_message(self.Switch("step"))

    def do_right(self) -> None:
        self.open_stepper(0)

    def do_end(self) -> None:
        self.open_stepper(len(self.session.timeline) - 1)

    def do_go_to(self) -> None:
        from tracer.tui.dialogs.go_to import go_to_prompt

        self.app.push_screen(go_to_prompt(self.session.timeline, 0, self.open_stepper))

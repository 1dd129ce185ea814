"""The page before step 1: the problem, and the ways on from it."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.widget import Widget

from tracer.files.bundled import ARTICLE_EXAMPLE, OPENING_EXAMPLE
from tracer.language import _
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.choices import Choices
from tracer.views.steps.problem_statement import problem_statement_lines
from tracer.work.workspace import Workspace


class StartPane(Pane):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.session = session = workspace.session
        self.has_nothing_open = session.is_default_example and not session.origin.keys
        self.has_other_work = any(workspace.recent_work())
        self.other_example = ""
        if session.is_on_example(OPENING_EXAMPLE):
            self.other_example = ARTICLE_EXAMPLE
        elif session.is_on_example(ARTICLE_EXAMPLE):
            self.other_example = OPENING_EXAMPLE
        self.choices = Choices(lambda width: list(self.ways()), self.pick, cursor=0)

    def ways(self) -> dict[str, Callable[[], object]]:
        ways: dict[str, Callable[[], object]] = {}
        to_continue = {_("Continue…"): self.command("continue")} if self.has_other_work else {}
        if self.has_nothing_open:
            ways |= to_continue
        ways[_("Step through the algorithm")] = self.do_right
        if not (self.has_nothing_open and self.has_other_work):
            ways[_("Check my homework")] = lambda: self.check_homework(self.session)
        if self.has_other_work or not self.session.is_default_example:
            ways[_("New homework")] = self.command("new_homework")
        ways |= to_continue
        ways[_("Take the course")] = self.switch_to("lessons")
        if self.other_example == ARTICLE_EXAMPLE:
            ways[_("Open the 2010 article's example")] = self.do_example
        elif self.other_example:
            ways[_("Open the small example")] = self.do_example
        return ways

    def compose(self) -> ComposeResult:
        problem = Panel(lambda width: problem_statement_lines(self.session.instance, width))
        yield problem.add_class("text")
        yield self.choices

    def focus_target(self) -> Widget:
        return self.choices

    def footer(self) -> Footer:
        keys = {"next": _("go on"), "up down": _("choose")}
        if self.other_example == ARTICLE_EXAMPLE:
            keys["example"] = _("article")
        return keys | {
            "edit": _("edit"),
            "open": _("open"),
            "language": _("language"),
            "quit": _("quit"),
        }

    def pick(self, index: int) -> None:
        list(self.ways().values())[index]()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "example" or bool(self.other_example)

    def do_example(self) -> None:
        self.post_message(self.ExampleRequested(self.other_example))

    def open_stepper(self, index: int) -> None:
        self.session.place.step = index
        self.post_message(self.Switch("step"))

    def do_right(self) -> None:
        self.open_stepper(0)

    def do_end(self) -> None:
        self.open_stepper(len(self.session.timeline))  # the summary, after the last step

    def do_go_to(self) -> None:
        from tracer.tui.dialogs.go_to import go_to_prompt

        self.app.push_screen(go_to_prompt(self.session.timeline, 0, self.open_stepper))

"""The Step screen: the whole trace of the shared instance."""

from tracer.core.timeline_navigation import main_stops
from tracer.language import _
from tracer.session import START_PAGE, Session
from tracer.tui.panes.trace_navigation import TraceNavigator
from tracer.tui.widgets.bars import Footer


class StepperPane(TraceNavigator):
    def __init__(self, session: Session) -> None:
        super().__init__(session.timeline, main_stops(session.timeline))
        self.session = session

    def enter(self) -> None:
        self.index = min(self.session.index, self.last)
        super().enter()

    def footer(self) -> Footer:
        if self.player:
            return {"play": _("pause")}
        return {
            "next": _("what next?") if self.index == self.last else _("next"),
            "left right": _("line"),
            "back": _("back"),
            "edit": _("edit"),
            "tab": _("screen"),
        }

    def go(self, index: int) -> None:
        super().go(index)
        self.session.index = self.index

    def go_back(self, index: int) -> None:
        if self.index == self.first:
            self.session.index = START_PAGE
            self.post_message(self.Switch("step"))
        else:
            super().go_back(index)

    def do_home(self) -> None:
        super().go_back(self.first)

    def do_next(self) -> None:
        if self.index < self.last:
            super().do_next()
            return
        self.ask_what_next(
            {
                _("Work this instance out myself"): self.switch_to("practice"),
                _("Look for a shorter schedule"): self.switch_to("optimize"),
                _("Check my homework"): lambda: self.check_homework(self.session),
                _("Take the course"): self.switch_to("lessons"),
            }
        )

    def do_go_to(self) -> None:
        from tracer.tui.dialogs.go_to import go_to_prompt

        self.app.push_screen(go_to_prompt(self.timeline, self.index, self.go))

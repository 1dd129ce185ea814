"""The Step screen: the whole trace of the shared instance, and then the method in a few words."""

from collections.abc import Iterator

from rich.text import Text

from tracer.core.timeline import Timeline
from tracer.language import _
from tracer.tui.panes.trace_navigation import TraceNavigator
from tracer.tui.widgets.bars import Footer
from tracer.views.steps.arrays import Highlight
from tracer.views.steps.pseudocode import CodeLine, pseudocode
from tracer.views.steps.reasons import length_remark, method_summary
from tracer.views.steps.story import Page, Story
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import labelled_lines, wrap_text
from tracer.work.session import START_PAGE
from tracer.work.workspace import Workspace

_BULLET_WIDTH = 2


class StepperPane(TraceNavigator):
    tells_the_story = True

    def __init__(self, workspace: Workspace, timeline: Timeline | None = None) -> None:
        """`timeline` is for one that follows the ties of the student's sheet."""
        story = Story(timeline or workspace.session.timeline)
        self.summary_index = len(story.timeline)  # one past the last step
        super().__init__(story, [*story.stops, self.summary_index])
        self.session, self.mistakes = workspace.session, workspace.mistakes

    @property
    def is_at_summary(self) -> bool:
        return self.index == self.summary_index

    def enter(self) -> None:
        if self.session.place.step != self.step.index:
            self.index, self.by_line = min(self.session.place.step, self.last), False
        super().enter()

    def current_page(self) -> Page:
        if not self.is_at_summary:
            return super().current_page()
        last = self.trace_story.page(self.index - 1)
        return last._replace(heading=_("The method"), highlight=Highlight({}, []))

    def story_lines(self, width: int) -> Iterator[Text]:
        if not self.is_at_summary:
            yield from super().story_lines(width)
            if self.index == 1 and self.step.label == "1":  # the first stop has enough to say
                yield from wrap_text(length_remark(), width, FAINT)
            return
        for sentence in method_summary():
            yield from labelled_lines("·", sentence, width, _BULLET_WIDTH, ACCENT)
        yield from self.conclusion(width)

    def code_rows(self) -> list[CodeLine]:
        return pseudocode(None) if self.is_at_summary else super().code_rows()

    def variables(self, width: int) -> Iterator[Text]:
        if not self.is_at_summary:
            yield from super().variables(width)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "hint":
            return not self.is_at_summary
        return super().check_action(action, parameters)

    def footer(self) -> Footer:
        if self.player:
            return {"play": _("pause")}
        keys = {
            "next": _("try it yourself") if self.is_at_summary else _("next"),
            "hint": _("why"),
            "left right": _("line by line") if self.is_folded else _("line"),
            "back": _("back"),
            "data": _("sheet"),
            "edit": _("edit"),
            "tab": _("screen"),
        }
        return {id: word for id, word in keys.items() if self.check_action(id, ())}

    def redraw(self) -> None:
        super().redraw()
        self.session.place.step = self.step.index

    def go_back(self, index: int, by_line: bool = True) -> bool:
        if self.index > self.first:
            return super().go_back(index, by_line)
        self.session.place.step = START_PAGE
        self.post_message(self.Switch("step"))
        return True

    def do_next(self) -> None:
        if not self.is_at_summary:
            super().do_next()
            return
        self.ask_what_next(
            {
                _("Try it on new numbers"): self.practise_on_new_numbers,
                _("Work this instance out myself"): self.switch_to("practice"),
                _("Check my homework"): lambda: self.check_homework(self.session),
                _("Take the course"): self.switch_to("lessons"),
                _("Look for a shorter schedule"): self.switch_to("optimize"),
            }
        )

    def practise_on_new_numbers(self) -> None:
        from tracer.course.practice.targeted_instances import draw_similar_instance

        fresh = draw_similar_instance(self.timeline.instance, self.mistakes.unmastered())
        self.post_message(self.PracticeRequested(fresh))

    def do_go_to(self) -> None:
        from tracer.tui.dialogs.go_to import go_to_prompt

        self.app.push_screen(go_to_prompt(self.timeline, self.step.index, self.go))

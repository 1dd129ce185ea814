"""The Practice screen: the decisions of the shared instance, or of a fresh one, as questions."""

from collections.abc import Iterator

from rich.text import Text

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.core.timeline import Timeline
from tracer.course.practice.mistake_history import TRIES_TO_MASTER
from tracer.course.practice.mistake_tracking import PracticeTracker
from tracer.course.practice.questions import Question, question_points
from tracer.course.practice.random_instances import MAX_RANDOM_JOBS
from tracer.course.practice.targeted_instances import (
    MAX_TARGETED_MISTAKES,
    draw_example_instance,
    draw_similar_instance,
)
from tracer.course.practice.tested_mistakes import mistakes_tested_on, points_that_test
from tracer.language import N_, _
from tracer.tui.panes.questions import QuestionPane
from tracer.tui.widgets.bars import Footer
from tracer.views.marking.mistake_history import format_titles, mastery_lines, mastery_summary
from tracer.views.terminal.colours import FAINT, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text
from tracer.work.workspace import Workspace

_KINDS = {
    "finish": N_("finish times (steps 1, 3)"),
    "minimum": N_("the minimum (step 2)"),
    "processor": N_("processors (step 2)"),
    "waiter": N_("who waits (steps 3, 6)"),
    "U": N_("U (steps 5, 6)"),
}


class PracticePane(QuestionPane):
    def __init__(self, workspace: Workspace) -> None:
        """With a mistake from the student's sheet, it asks only a few questions that test it."""
        own, mistake = workspace.session.work.practice or (None, "")
        timeline = Timeline(own) if own else workspace.session.timeline
        points = points_that_test(timeline, mistake)[:TRIES_TO_MASTER] if mistake else []
        super().__init__(timeline, points or list(question_points(timeline)))
        self.mistakes, self.mistake, self.has_own_instance = workspace.mistakes, mistake, bool(own)
        self.tracker = PracticeTracker(self.mistakes, timeline.schedule)
        self.remark = self.tested_mistakes_note()

    def heading(self, instance: Instance) -> tuple[str, str]:
        return super().heading(self.timeline.instance)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "leave":
            return self.has_own_instance
        return super().check_action(action, parameters)

    def enter(self) -> None:
        super().enter()
        self.warn(self.mistakes.take_messages())

    def tested_mistakes_note(self) -> Text:
        instance = self.timeline.instance
        if instance.n > MAX_RANDOM_JOBS:  # not one of ours, and too long to look through at once
            return Text()
        wanted = [self.mistake] if self.mistake else self.mistakes.unmastered()
        tested = mistakes_tested_on(instance, wanted[:MAX_TARGETED_MISTAKES])
        if not tested:
            return Text()
        return Text(_("Watch out here for: {titles}.").format(titles=format_titles(tested)), NOTE)

    @property
    def hides_length(self) -> bool:
        return not self.is_over

    def title_text(self) -> str:
        return _("Your result") if self.is_over else super().title_text()

    def footer(self) -> Footer:
        keys = {"next": _("what next?")} if self.is_over else super().footer()
        if self.has_own_instance:
            keys["leave"] = _("your sheet") if self.mistake else _("your instance")
        return keys | {"new_numbers": _("new numbers")}

    def story_lines(self, width: int) -> Iterator[Text]:
        if not self.is_over:
            yield from super().story_lines(width)
            return
        quiz = self.quiz
        total = _("Right at the first try: {right} of {count}")
        total = total.format(right=quiz.right_first_time.total(), count=quiz.asked.total())
        yield from wrap_text(total, width, f"bold {GOOD}")
        for kind, count in quiz.asked.items():
            right = quiz.right_first_time[kind]
            score = (f"{right:>3}/{count:<3}", "" if right == count else NOTE)
            yield from wrap_text(Text.assemble(score, (f" {_(_KINDS[kind])}", FAINT)), width)
        if statuses := self.mistakes.statuses():
            yield from wrap_text(mastery_summary(statuses), width)

    def judge(self, question: Question, value: Time) -> None:
        super().judge(question, value)
        if mastered := self.tracker.record_try(question, value):
            self.notify(_("Mastered: {title}.").format(title=format_titles(mastered)))

    def do_hint(self) -> None:
        self.tracker.record_hint(self.question())
        super().do_hint()

    def do_next(self) -> None:
        if not self.is_over:
            super().do_next()
            return
        back = {_("Go back to my sheet"): self.do_leave} if self.mistake else {}
        self.ask_what_next(
            {
                **back,
                _("Practise on new numbers"): self.do_new_numbers,
                _("Start this instance again"): self.do_restart,
                _("List my mistakes"): self.do_mistakes,
                _("Take the course"): self.switch_to("lessons"),
            }
        )

    def do_new_numbers(self) -> None:
        if self.mistake:
            fresh = draw_example_instance(self.mistake)
        else:
            fresh = draw_similar_instance(self.timeline.instance, self.mistakes.unmastered())
        self.post_message(self.PracticeRequested(fresh, self.mistake))

    def do_leave(self) -> None:
        self.post_message(self.PracticeRequested(None, tab="check" if self.mistake else "practice"))

    def do_mistakes(self) -> None:
        from tracer.tui.dialogs.text_page import TextPage

        self.app.push_screen(TextPage(lambda width: mastery_lines(self.mistakes.statuses(), width)))

    def do_restart(self) -> None:
        self.start_quiz()
        self.enter()

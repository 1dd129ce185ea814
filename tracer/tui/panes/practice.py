"""The Practice screen: every decision of the shared instance as a question."""

from collections.abc import Iterator

from rich.text import Text

from tracer.core.time import Time
from tracer.course.practice.mistake_tracking import PracticeTracker
from tracer.course.practice.questions import Question, question_points
from tracer.course.practice.random_instances import MAX_RANDOM_JOBS
from tracer.course.practice.targeted_instances import MAX_TARGETED_MISTAKES, draw_similar_instance
from tracer.course.practice.tested_mistakes import mistakes_tested_on
from tracer.language import N_, _
from tracer.session import Session
from tracer.tui.panes.questions import QuestionPane
from tracer.tui.widgets.bars import Footer
from tracer.views.marking.mistake_history import format_titles, mastery_lines, mastery_summary
from tracer.views.terminal.colours import FAINT, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text

_KINDS = {
    "finish": N_("finish times (steps 1, 3)"),
    "minimum": N_("the minimum (step 2)"),
    "processor": N_("processors (step 2)"),
    "waiter": N_("who waits (steps 3, 6)"),
    "U": N_("U (steps 5, 6)"),
}


class PracticePane(QuestionPane):
    def __init__(self, session: Session) -> None:
        super().__init__(session.timeline, list(question_points(session.timeline)))
        self.mistakes = session.mistakes
        self.tracker = PracticeTracker(self.mistakes, session.timeline.schedule)
        self.remark = self.tested_mistakes_note()

    def enter(self) -> None:
        super().enter()
        self.warn(self.mistakes.take_messages())

    def tested_mistakes_note(self) -> Text:
        instance = self.timeline.instance
        if instance.n > MAX_RANDOM_JOBS:  # not one of ours, and too long to look through at once
            return Text()
        tested = mistakes_tested_on(instance, self.mistakes.unmastered()[:MAX_TARGETED_MISTAKES])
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
            self.notify(_("Mastered: {title}.").format(title=format_titles(mastered)), markup=False)

    def do_hint(self) -> None:
        self.tracker.record_hint(self.question())
        super().do_hint()

    def do_next(self) -> None:
        if not self.is_over:
            super().do_next()
            return
        self.ask_what_next(
            {
                _("Practise on new numbers"): self.do_new_numbers,
                _("Start this instance again"): self.do_restart,
                _("List my mistakes"): self.do_mistakes,
                _("Take the course"): self.switch_to("lessons"),
            }
        )

    def do_new_numbers(self) -> None:
        fresh = draw_similar_instance(self.timeline.instance, self.mistakes.unmastered())
        self.post_message(self.NewInstanceRequested(fresh, "practice"))

    def do_mistakes(self) -> None:
        from tracer.tui.dialogs.text_page import TextPage

        self.app.push_screen(TextPage(lambda width: mastery_lines(self.mistakes.statuses(), width)))

    def do_restart(self) -> None:
        self.start_quiz()
        self.enter()

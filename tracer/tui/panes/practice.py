"""The stepper that stops before each decision and asks for it."""

from collections.abc import Iterable
from typing import ClassVar

from rich.text import Text
from textual import events
from textual.binding import BindingType

from tracer.core.timeline import Timeline
from tracer.course.practice.mistake_tracking import PracticeTracker
from tracer.course.practice.questions import (
    Question,
    QuestionPoint,
    build_question,
    question_points,
)
from tracer.course.practice.quiz import Quiz, diagnose, parse_typed_answer
from tracer.course.practice.random_instances import MAX_RANDOM_JOBS
from tracer.course.practice.targeted_instances import MAX_TARGETED_MISTAKES, draw_similar_instance
from tracer.course.practice.tested_mistakes import mistakes_tested_on
from tracer.errors import InputError
from tracer.language import N_, _
from tracer.session import Session
from tracer.tui.keys import Action, Key, bindings, number_character
from tracer.tui.panes.trace_navigation import DATA_KEY, SCROLL_ARRAYS_KEY, StepViewPane
from tracer.tui.widgets.answer_line import AnswerLine
from tracer.tui.widgets.chart import CHART_KEYS
from tracer.tui.widgets.step_panels import Frame
from tracer.tui.widgets.step_view import StepView, narration_lines
from tracer.views.marking.mistake_history import format_titles, mastery_summary
from tracer.views.steps.narration import narrate
from tracer.views.terminal.colours import ACCENT, BAD, FAINT, GOOD, NOTE
from tracer.views.terminal.key_names import shortcut_label
from tracer.views.terminal.layout import wrap_text

HINT_KEY = Key("hint", "h", [Action("h !", "hint")], N_("show the hint"), N_("hint"))
_KINDS = {
    "finish": N_("finish times (steps 1, 3)"),
    "minimum": N_("the minimum (step 2)"),
    "processor": N_("processors (step 2)"),
    "waiter": N_("who waits (steps 3, 6)"),
    "U": N_("U (steps 5, 6)"),
}


class QuestionPane(StepViewPane):
    """Asks about each decision in turn. After the last, `number` equals their count."""

    KEYS: ClassVar[list[Key]] = [
        Key(
            "submit",
            "Enter",
            [Action("enter", "submit")],
            N_("give the answer that you typed, or go on"),
            N_("answer"),
        ),
        Key(
            "cursor",
            "←→ Home End",
            [
                Action("home", "move(-99)", N_("go to the start of your answer")),
                Action("end", "move(99)", N_("go to the end of your answer")),
                Action("left", "move(-1)", N_("go left in your answer")),
                Action("right", "move(1)", N_("go right in your answer")),
            ],
            N_("move in your answer; letters are text here, so their commands take Ctrl"),
        ),
        Key(
            "delete",
            "Backspace Del",
            [
                Action("delete", "delete", N_("erase the next character")),
                Action("backspace", "erase", N_("erase a character")),
            ],
            N_("erase a character"),
        ),
        HINT_KEY,
        DATA_KEY._replace(rank=3),
        SCROLL_ARRAYS_KEY,
        *CHART_KEYS,
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self, timeline: Timeline, asked: list[QuestionPoint]) -> None:
        super().__init__()
        self.timeline, self.decisions = timeline, asked
        self.quiz, self.number = Quiz(), 0
        self.line, self.remark = AnswerLine(), Text()
        self.hinted = self.worked = False
        self.view = StepView(self.frame())

    @property
    def over(self) -> bool:
        return self.number == len(self.decisions)

    def question(self) -> Question:
        return build_question(
            self.timeline, self.decisions[min(self.number, len(self.decisions) - 1)]
        )

    def frame(self) -> Frame:
        asked, count = self.question(), len(self.decisions)
        counter = f"{min(self.number + 1, count)}/{count}"
        frame = Frame(self.timeline, asked.step, self.number / count, counter, note=self.remark)
        frame.shows_length = False  # a later question may ask for it
        if self.worked and asked.kind == "waiter":  # its formula would answer the next question
            frame.step, frame.asked = asked.shown, asked.step
            frame.words = lambda width: wrap_text(
                narrate(asked.step, self.timeline.instance).sentence, width
            )
        elif self.worked:
            frame.words = lambda width: narration_lines(self.timeline, asked.step, width)
        elif not self.over:
            frame.step, frame.asked, frame.words = asked.shown, asked.step, self.prompt
        return frame

    def prompt(self, width: int) -> Iterable[Text]:
        asked = self.question()
        yield from wrap_text(asked.prompt, width, "bold")
        if asked.options:
            options = (
                Text.assemble((f"{i}", f"bold {ACCENT}"), f" {option}")
                for i, option in enumerate(asked.options, 1)
            )
            yield Text("   ").join(options)
        yield self.line.drawn(width)
        if self.hinted:
            yield from wrap_text(_("Hint: {text}").format(text=asked.hint), width, NOTE)

    @property
    def letters_are_text(self) -> bool:
        return not self.over

    def consume_key(self, event: events.Key) -> bool:
        """Only the signs that no answer has, such as ? and +, stay commands."""
        if self.over or not event.character or not event.is_printable:
            return False
        character = event.character
        is_text = character.isalnum() or character in " .,"
        if not is_text and event.key in self.screen.active_bindings:
            return False
        if self._is_typing_a_number():
            character = number_character(character) or character
        self.type(character)
        return True

    def _is_typing_a_number(self) -> bool:
        return not self.question().options and not any(map(str.isalpha, self.line.text))

    def on_paste(self, event: events.Paste) -> None:
        self.type(event.text.strip())

    def type(self, text: str) -> None:
        if not (self.over or self.worked):
            self.line.insert(text)
            self.view.words.redraw()

    def action_move(self, by: int) -> None:
        self.line.move(by)
        self.view.words.redraw()

    def action_erase(self) -> None:
        self.line.backspace()
        self.view.words.redraw()

    def action_delete(self) -> None:
        self.line.delete()
        self.view.words.redraw()

    def action_hint(self) -> None:
        if not (self.over or self.worked):
            self.quiz.take_hint()
            self.hinted = True
            self.redraw()

    def action_submit(self) -> None:
        if self.over:
            self.go_on()
            return
        if self.worked:
            self.remark = Text()
            self.advance()
        elif self.line.text.strip():
            try:
                self.judge(self.question())
            except InputError as error:
                self.remark = Text(f"{error.message}", NOTE)
            self.line = AnswerLine()
        self.redraw()

    def judge(self, asked: Question) -> None:
        value = parse_typed_answer(asked, self.line.text)
        outcome = self.quiz.answer(asked, value)
        if outcome == "right":
            self.remark = Text(f"✓ {self.confirmation(asked, value == asked.answer)}", GOOD)
            self.advance()
        elif outcome == "worked":
            answer = asked.options[int(asked.answer) - 1] if asked.options else asked.answer
            self.remark = Text(
                "✗ " + _("The answer is: {answer}. Press Enter to go on.").format(answer=answer),
                BAD,
            )
            self.worked = True
        else:
            self.remark = Text(f"✗ {diagnose(self.timeline.schedule, asked, value)}", BAD)
            if outcome == "hint":
                self.hinted = True

    def confirmation(self, asked: Question, as_the_article: bool) -> str:
        if not as_the_article:
            return _(
                "Right: it is a tie. The article's sort gives {answer}, and we go on with that."
            ).format(answer=asked.answer)
        workings = {"minimum": f"NMIN = {asked.answer}", "value": str(asked.answer)}
        if handover := asked.step.handover:
            workings["processor"] = _("job {job} gets processor {processor}").format(
                **handover._asdict()
            )
        if asked.options:
            workings["waiter"] = asked.options[int(asked.answer) - 1]
        working = workings.get(asked.kind) or narrate(asked.step, self.timeline.instance).numbers
        return _("Right: {working}").format(working=working)

    def advance(self) -> None:
        self.number += 1
        self.hinted = self.worked = False
        self.post_message(self.Changed())

    def go_on(self) -> None:
        """Enter, after the last question."""


class PracticePane(QuestionPane):
    KEYS: ClassVar[list[Key]] = [
        *QuestionPane.KEYS,
        Key(
            "fresh",
            shortcut_label("N"),
            [Action("ctrl+n", "fresh")],
            N_("practise on a fresh instance"),
            N_("new instance"),
            2,
        ),
        Key(
            "restart",
            shortcut_label("R"),
            [Action("ctrl+r", "restart")],
            N_("start this instance again"),
            N_("restart"),
            3,
        ),
        Key(
            "mistakes",
            "Ctrl+X",
            [Action("ctrl+x", "mistakes")],
            N_("list your mistakes, and which of them are mastered"),
            N_("mistakes"),
            2,
        ),
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self, session: Session) -> None:
        self.mistakes = session.mistakes
        self.tracker = PracticeTracker(self.mistakes, session.timeline.schedule)
        super().__init__(session.timeline, list(question_points(session.timeline)))

    def enter(self) -> None:
        if self.number == 0 and self.quiz.tries == 0:
            self.remark = self.tested_mistakes_note()
        super().enter()
        self.warn(self.mistakes.take_messages())

    def tested_mistakes_note(self) -> Text:
        instance = self.timeline.instance
        if instance.n > MAX_RANDOM_JOBS:  # not one of ours, and too long to look through at once
            return Text()
        tested = mistakes_tested_on(instance, self.mistakes.unmastered()[:MAX_TARGETED_MISTAKES])
        if not tested:
            return Text()
        words = _("Watch out here for: {titles}. Ctrl+X lists your mistakes.")
        return Text(words.format(titles=format_titles(tested)), NOTE)

    def judge(self, asked: Question) -> None:
        super().judge(asked)
        if mastered := self.tracker.record_try(asked, parse_typed_answer(asked, self.line.text)):
            self.notify(_("Mastered: {title}.").format(title=format_titles(mastered)), markup=False)
        self.warn(self.mistakes.take_messages())

    def action_hint(self) -> None:
        self.tracker.record_hint(self.question())
        super().action_hint()

    def active_keys(self) -> list[Key]:
        return self.KEYS[len(QuestionPane.KEYS) :] if self.over else self.KEYS

    def frame(self) -> Frame:
        frame = super().frame()
        if self.over:
            frame.words, frame.shows_length = self.score, True
            offer = _("Press {new} for a fresh instance, or {again} to do this one again.")
            offer = offer.format(new=shortcut_label("N"), again=shortcut_label("R"))
            frame.note = Text.assemble(self.remark[:1], " ", (offer, f"bold {ACCENT}"))
            if statuses := self.mistakes.statuses():
                frame.note.append(f" {mastery_summary(statuses)}")
        return frame

    def score(self, width: int) -> Iterable[Text]:
        quiz = self.quiz
        total = _("Right at the first try: {right} of {count}")
        yield Text(
            total.format(right=quiz.right_first_time.total(), count=quiz.asked.total()),
            f"bold {GOOD}",
        )
        for kind, count in quiz.asked.items():
            right = quiz.right_first_time[kind]
            yield Text.assemble(
                (f"{right:>3}/{count:<3}", "" if right == count else NOTE),
                (f" {_(_KINDS[kind])}", FAINT),
            )

    def action_fresh(self) -> None:
        fresh = draw_similar_instance(self.timeline.instance, self.mistakes.unmastered())
        self.post_message(self.NewInstanceRequested(fresh, "practice"))

    def action_mistakes(self) -> None:
        from tracer.tui.dialogs.mistakes_page import MistakesPage

        self.app.push_screen(MistakesPage(self.mistakes.statuses()))

    def action_restart(self) -> None:
        self.quiz, self.number, self.line, self.remark = Quiz(), 0, AnswerLine(), Text()
        self.hinted = self.worked = False
        self.post_message(self.Changed())
        self.redraw()

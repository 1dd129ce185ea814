"""A step view that stops before each decision and asks for it."""

from collections.abc import Iterator

from rich.text import Text
from textual import events
from textual.widget import Widget

from tracer.core.step import Step
from tracer.core.time import Time
from tracer.core.timeline import Timeline
from tracer.course.practice.questions import Question, QuestionPoint, build_question
from tracer.course.practice.quiz import Quiz, diagnose, parse_typed_answer
from tracer.errors import InputError, printable
from tracer.files.limits import MAX_NUMBER_LENGTH
from tracer.language import _
from tracer.tui.keyboard import TakesTyping, number_character
from tracer.tui.panes.step_view import StepView
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.choices import Choices, choose_first_message
from tracer.views.steps.narration import narrate
from tracer.views.steps.worked_solution import narration_lines
from tracer.views.terminal.colours import ACCENT, BAD, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text


def typed_lines(text: str, width: int) -> list[Text]:
    """A number as it is being typed."""
    return wrap_text(Text.assemble(("› ", ACCENT), (text, "bold"), ("▁", ACCENT)), width)


class QuestionPane(StepView, TakesTyping):
    """Asks about each point in turn. After the last, `number` equals their count."""

    def __init__(self, timeline: Timeline, points: list[QuestionPoint]) -> None:
        super().__init__(timeline)
        self.points = points
        self.options = Choices(lambda width: self.option_labels, self.pick)
        self.reply = Panel(self.reply_lines)
        self.start_quiz()

    def start_quiz(self) -> None:
        self.quiz, self.number = Quiz(), 0
        self.typed, self.remark = "", Text()
        self.is_hinted = self.is_revealed = False

    @property
    def is_over(self) -> bool:
        return self.number == len(self.points)

    @property
    def is_asking(self) -> bool:
        return not (self.is_over or self.is_revealed)

    def question(self) -> Question:
        return build_question(self.timeline, self.points[min(self.number, len(self.points) - 1)])

    @property
    def option_labels(self) -> tuple[str, ...]:
        return self.question().options if self.is_asking else ()

    @property
    def subject(self) -> Step:
        return self.question().step

    @property
    def step(self) -> Step:
        question = self.question()
        # The step after "who waits?" would answer the next question.
        is_secret = self.is_asking or (self.is_revealed and question.kind == "waiter")
        return question.shown if is_secret else question.step

    @property
    def hides_length(self) -> bool:
        return True  # a later question may ask for it

    def progress(self) -> float:
        return self.number / len(self.points)

    def story_widgets(self) -> list[Widget]:
        return [self.story, self.options, self.reply]

    def focus_target(self) -> Widget:
        return self.options if self.option_labels else self

    def footer(self) -> Footer:
        if not self.is_asking:
            return {"next": _("go on")}
        keys = {"up down": _("choose")} if self.option_labels else {}
        return {"next": _("answer")} | keys | {"hint": _("hint"), "data": _("sheet")}

    def story_lines(self, width: int) -> Iterator[Text]:
        question, instance = self.question(), self.timeline.instance
        if self.is_asking:
            yield from wrap_text(question.prompt, width, "bold")
            if not question.options:
                yield from typed_lines(self.typed, width)
        elif self.is_revealed and question.kind == "waiter":
            yield from wrap_text(narrate(question.step, instance).sentence, width)
        else:
            yield from narration_lines(narrate(question.step, instance), width)

    def reply_lines(self, width: int) -> Iterator[Text]:
        if self.remark:
            yield from wrap_text(self.remark, width)
        yield from self.hint_lines(width)

    def hint_lines(self, width: int) -> list[Text]:
        if not (self.is_hinted and self.is_asking):
            return []
        return wrap_text(_("Hint: {text}").format(text=self.question().hint), width, NOTE)

    def type_key(self, event: events.Key) -> bool:
        character = number_character(event.character)
        return character is not None and self.type(character)

    def type_into_number(self, character: str) -> bool:
        starts_a_number = character == "-" and self.chart.zoom == 1  # or it zooms out
        return (bool(self.typed) or starts_a_number) and self.type(character)

    def on_paste(self, event: events.Paste) -> None:
        self.type(printable(event.text).strip())

    def type(self, text: str) -> bool:
        if not self.is_asking or self.option_labels:
            return False
        self.typed = (self.typed + text)[: MAX_NUMBER_LENGTH + 1]  # enough to be refused
        self.story.redraw()
        self.story.reveal()
        return True

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "back":
            return bool(self.typed)
        if action == "hint":
            return self.is_asking
        return super().check_action(action, parameters)

    def do_back(self) -> None:
        self.typed = self.typed[:-1]
        self.story.redraw()

    def do_hint(self) -> None:
        self.quiz.take_hint()
        self.is_hinted = True
        self.show_reply()

    def do_next(self) -> None:
        if self.is_revealed:
            self.remark = Text()
            self.advance()
        elif self.typed:
            typed, self.typed = self.typed, ""
            try:
                self.judge(self.question(), parse_typed_answer(self.question(), typed))
            except InputError as error:
                self.remark = Text(error.message, NOTE)
        elif self.option_labels:
            self.notify(choose_first_message())
        else:
            self.notify(_("Type a number first, or press h for a hint."))
        self.show_reply()

    def pick(self, index: int) -> None:
        self.judge(self.question(), Time(index + 1))
        self.options.cursor = None
        self.show_reply()

    def show_reply(self) -> None:
        self.enter()
        self.reply.reveal()

    def judge(self, question: Question, value: Time) -> None:
        outcome = self.quiz.answer(question, value)
        if outcome == "right":
            self.remark = Text(f"✓ {self.confirmation(question, value)}", GOOD)
            self.advance()
        elif outcome == "worked":
            text = _("The answer is: {answer}. Press Enter to go on.")
            self.remark = Text("✗ " + text.format(answer=question.answer_text), BAD)
            self.is_revealed = True
        else:
            self.remark = Text(f"✗ {diagnose(self.timeline.schedule, question, value)}", BAD)
            self.is_hinted = self.is_hinted or outcome == "hint"

    def confirmation(self, question: Question, value: Time) -> str:
        if value != question.answer:
            return _(
                "Right: it is a tie. The article's sort gives {answer}, and we go on with that."
            ).format(answer=question.answer)
        working = question.answer_text
        if question.kind == "minimum":
            working = f"NMIN = {question.answer}"
        elif question.kind == "processor" and (handover := question.step.handover):
            working = _("job {job} gets processor {processor}").format(**handover._asdict())
        elif question.kind in ("finish", "U"):
            working = narrate(question.step, self.timeline.instance).numbers
        return _("Right: {working}").format(working=working)

    def advance(self) -> None:
        self.number += 1
        self.is_hinted = self.is_revealed = False

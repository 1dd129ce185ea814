"""Score practice answers: wrong tries get a diagnosis, then a hint, then the worked step."""

from collections import Counter
from typing import Literal

from tracer.checking.answer import Answer
from tracer.checking.feedback.causes import Cause
from tracer.checking.feedback.findings import format_cause_heading
from tracer.checking.feedback.first_error import is_rounding
from tracer.checking.report import Report, check_answer
from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.course.practice.questions import Kind, Question
from tracer.errors import InputError, quoted
from tracer.files.numbers import parse_number
from tracer.language import _

Outcome = Literal["right", "diagnosis", "hint", "worked"]
_MAX_CAUSES = 3
_WRONG_TRY_OUTCOMES: tuple[Outcome, ...] = ("diagnosis", "hint", "worked")


class Quiz:
    """Keeps the tries on the current question, and the score by kind of step."""

    def __init__(self) -> None:
        self.tries = 0
        self.wrong_values: set[Time] = set()  # a second try with one of these is not counted
        self.asked: Counter[Kind] = Counter()
        self.right_first_time: Counter[Kind] = Counter()
        self.earned = 0.0

    def answer(self, question: Question, value: Time) -> Outcome:
        if question.accepts(value):
            self._finish(question, credit(helped=self.tries > 0))
            return "right"
        if value in self.wrong_values:
            return "diagnosis"
        self.wrong_values.add(value)
        outcome = _WRONG_TRY_OUTCOMES[self.tries]
        self.tries += 1
        if outcome == "worked":
            self._finish(question, 0.0)
        return outcome

    def take_hint(self) -> None:
        self.tries = max(self.tries, 1)

    def _finish(self, question: Question, earned: float) -> None:
        self.asked[question.kind] += 1
        if self.tries == 0:
            self.right_first_time[question.kind] += 1
        self.earned += earned
        self.tries, self.wrong_values = 0, set()


def credit(helped: bool) -> float:
    """A right answer earns half after a hint or a wrong try."""
    return 0.5 if helped else 1.0


def parse_typed_answer(question: Question, text: str) -> Time:
    """Parse the typed text. Invalid input raises InputError, and does not cost a try."""
    value = parse_number(text)
    if question.kind in ("minimum", "processor") and (value.decimals or value < 1):
        message = _("{value} is not a whole number. Write it like 2.")
        raise InputError(message.format(value=quoted(text)))
    return value


def diagnose(schedule: Schedule, question: Question, value: Time) -> str:
    """Explain the likely cause of a wrong try, without revealing the right answer."""
    if question.kind == "minimum":
        return _diagnose_position(question, value)
    if question.kind == "waiter":
        rules = [
            _("A job waits only if it comes before the processor is free."),
            _("A processor waits only if it is free before the job comes."),
            _("Nobody waits only if the two times are equal."),
        ]
        return rules[int(value) - 1]
    if is_rounding(value, question.answer):
        return _("That is rounded. Keep every digit.")
    if question.kind == "value":
        return _("Not {value}. Try again, or press h for a hint.").format(value=value)

    report = check_answer(schedule.instance, _sheet_so_far(schedule, question, value))
    if causes := _top_causes(report):
        likeliest, *others = causes
        sentences = [format_cause_heading(likeliest), likeliest.text]
        if others:
            titles = "; ".join(other.title for other in others)
            sentences.append(_("Or it may be: {title}.").format(title=titles))
        return " ".join(sentences)
    if question.kind == "processor":
        return _("That is not the processor that frees first.")
    likeness = report.error.format_hint(schedule) if report.error else ""
    sentences = [_("Not {value}.").format(value=value), _("The cause is unknown."), likeness]
    return " ".join(filter(None, sentences))


def find_causes(schedule: Schedule, question: Question, value: Time) -> list[Cause]:
    """The mistakes that the diagnosis of this wrong try names."""
    if question.kind not in ("finish", "processor", "U") or is_rounding(value, question.answer):
        return []
    return _top_causes(check_answer(schedule.instance, _sheet_so_far(schedule, question, value)))


def _top_causes(report: Report) -> list[Cause]:
    return [cause for cause in report.causes if not cause.is_notation][:_MAX_CAUSES]


def _diagnose_position(question: Question, value: Time) -> str:
    shown = question.shown
    if value == question.step.MIN:
        return _("That is the least value. Give its position.")
    if not (shown.I or 1) <= value <= shown.M:
        return _("This pass looks only at positions {I} to {M}.").format(I=shown.I, M=shown.M)
    return _("V({k}) = {value}, and there is a smaller one.").format(
        k=value, value=shown.V[int(value) - 1]
    )


def _sheet_so_far(schedule: Schedule, question: Question, value: Time) -> Answer:
    """The sheet of a student who has had everything right, and now tries this value."""
    step, n = question.step, schedule.instance.n
    subject = step.operation or step.handover
    assert subject
    if question.kind == "U":
        done = schedule.U[: step.k or 0]
        U = (*done, value, *[None] * (n - len(done) - 1))
        return Answer.of(V=schedule.V, L=tuple(map(Time, schedule.L)), U=U)

    rows: dict[str, list[Time | None]] = {"finish": [None] * n, "processor": [None] * n}
    order = schedule.instance.order
    for job in order[: order.index(subject.job)]:
        rows["finish"][job - 1] = schedule.jobs[job - 1].end[1]
        rows["processor"][job - 1] = Time(schedule.processor[job - 1])
    rows[question.kind][subject.job - 1] = value
    return Answer.of(finish=tuple(rows["finish"]), processor=tuple(rows["processor"]))

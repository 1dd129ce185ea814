"""Tells the teacher what a run has made of a class's marks."""

from collections import Counter
from collections.abc import Iterator
from math import ceil
from statistics import mean, median

from rich.text import Text

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.classroom.marks import Grade, points_earned
from tracer.core.time import Time
from tracer.course.lessons.catalogue import LessonSummary, find_lesson_for_mistake
from tracer.errors import quoted
from tracer.language import _
from tracer.views.terminal.colours import ACCENT, FAINT, NOTE
from tracer.views.terminal.layout import wrap_text

_MAX_FLAGGED_LISTED = 10
_MAX_MISTAKES_LISTED = 5
_BIN_PERCENT = 20
_MAX_BAR_LENGTH = 40
_TOLERANCE = 1e-9  # a float just short of 60% still belongs in the 60% bin


def mark_text(grade: Grade, points: Time | None) -> str:
    if grade.fraction is None or grade.status == "missing":
        return _("no mark")
    if points:
        earned = points_earned(grade.fraction, points)
        return _("{earned} of {points}").format(earned=f"{earned:g}", points=points)
    return f"{round(100 * grade.fraction, 2):g}%"


def changed_marks(before: list[Grade], after: list[Grade], points: Time | None) -> Iterator[str]:
    """Every change of a mark or a comment. A first computed mark is no change."""
    for old, grade in zip(before, after, strict=False):
        if grade.variant is None:  # the rows of files come after the students'
            break
        name = grade.variant.student_and_group
        had_a_mark = old.status != "missing" and old.fraction is not None
        is_changed = (old.fraction, old.is_by_hand) != (grade.fraction, grade.is_by_hand)
        if is_changed and (had_a_mark or grade.is_by_hand):
            line = "{name}: {old} → {new}."
            if grade.is_by_hand:
                line = _("{name}: {old} → {new}, your own mark.")
            yield line.format(name=name, old=mark_text(old, points), new=mark_text(grade, points))
        if old.comment != grade.comment:
            line = _("{name}: the comment {old} → {new}.")
            yield line.format(name=name, old=quoted(old.comment), new=quoted(grade.comment))


def lesson_command(mistake: str, lessons: list[LessonSummary]) -> str:
    lesson = find_lesson_for_mistake(mistake, lessons)
    return f"tracer learn {lesson.id}  ({lesson.title})" if lesson else ""


def class_summary(
    grades: list[Grade], before: list[Grade], lessons: list[LessonSummary], width: int
) -> Iterator[Text]:
    """`before` has the grades as they were before this run."""
    statuses = Counter(grade.status for grade in grades)
    counts = {status: statuses[status] for status in ("marked", "missing", "unreadable")}
    line = _("Marked: {marked}. Missing: {missing}. Unreadable: {unreadable}.").format(**counts)
    if statuses["absent"]:
        line += " " + _("Absent: {count}.").format(count=statuses["absent"])
    yield Text(line, "bold")
    shares = [grade.fraction for grade in grades if grade.status == "marked"]
    if scores := [share for share in shares if share is not None]:
        yield _score_statistics(scores)
        yield from _histogram(scores)
    yield from _common_mistakes(grades, lessons)
    yield from _flagged_grades(grades, before, width)


def _score_statistics(scores: list[float]) -> Text:
    line = _("Scores: lowest {least}, median {median}, mean {mean}, highest {most}").format(
        least=f"{min(scores):.0%}",
        median=f"{median(scores):.0%}",
        mean=f"{mean(scores):.0%}",
        most=f"{max(scores):.0%}",
    )
    return Text(line)


def _histogram(scores: list[float]) -> Iterator[Text]:
    """A block for each student, unless a bar would grow too long. Full marks have their own bar."""
    top_bin = 100 // _BIN_PERCENT
    counts = Counter(int(score * top_bin + _TOLERANCE) for score in scores)  # by bin
    scale = max(*counts.values(), _MAX_BAR_LENGTH)
    for bin_index in range(top_bin, -1, -1):
        lowest = bin_index * _BIN_PERCENT
        label = "100%" if bin_index == top_bin else f"{lowest}–{lowest + _BIN_PERCENT - 1}%"
        bar = "█" * ceil(_MAX_BAR_LENGTH * counts[bin_index] / scale)
        yield Text.assemble(f"{label:>8} {counts[bin_index]:>4} ", (bar, ACCENT))


def _common_mistakes(grades: list[Grade], lessons: list[LessonSummary]) -> Iterator[Text]:
    causes = [cause for grade in grades if grade.mark for cause in grade.mark.causes.items()]
    mistakes = Counter(id for id, _is_certain in causes if id in MISTAKES_BY_ID)
    guesses = Counter(id for id, is_certain in causes if not is_certain)
    if not mistakes:
        return
    yield Text()
    yield Text(_("The most common mistakes"), "bold")
    for id, count in mistakes.most_common(_MAX_MISTAKES_LISTED):
        line = Text(f"{count:>5}  {_(MISTAKES_BY_ID[id].title)} ({id})")
        if guesses[id]:
            line.append("; " + _("not certain: {count}").format(count=guesses[id]), FAINT)
        yield line
        yield Text(f"       {lesson_command(id, lessons)}", FAINT)


def _flagged_grades(grades: list[Grade], before: list[Grade], width: int) -> Iterator[Text]:
    seen = {(grade.name, grade.note) for grade in before}
    flagged = [grade for grade in grades if grade.flagged and (grade.name, grade.note) not in seen]
    if not flagged:
        return
    heading = _("New to look at: {count}. All notes are in the note column.")
    yield Text()
    yield Text(heading.format(count=len(flagged)), "bold")
    for grade in flagged[:_MAX_FLAGGED_LISTED]:
        line = f"{grade.variant.student_and_group}: {grade.note}" if grade.variant else grade.note
        yield from wrap_text(line, width, NOTE, indent=2)

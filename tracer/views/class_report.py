"""How a class did: the table of marks, and the summary for the teacher."""

from collections import Counter
from collections.abc import Iterator
from math import ceil
from statistics import mean, median

from rich.text import Text

from tracer.checking.mistakes import MISTAKES_BY_ID
from tracer.classroom.grading import Grade
from tracer.course.lessons.catalogue import Listing
from tracer.course.treatment import lesson_treating
from tracer.files.tables.spreadsheets import Rows
from tracer.language import _
from tracer.views.palette import ACCENT, FAINT, NOTE
from tracer.views.text import wrapped

_MOST_LISTED = 10
_MOST_MISTAKES = 5
_BAND_PERCENT = 20
_LONGEST_BAR = 40
_SLACK = 1e-9  # a float just short of 60% still belongs in the band of 60%


def marks_table(grades: list[Grade]) -> Rows:
    """The headers and statuses are the same in every language."""
    rows: list[list[str | float]] = [
        ["student", "status", "score", "first_error", "mistakes", "note", "id"]
    ]
    for grade in grades:
        # Work that came but cannot be read has no score yet.
        score = "" if grade.note and grade.status != "marked" else round(grade.score, 4)
        mistakes = " ".join(grade.report.mistakes) if grade.report else ""
        id = grade.variant.id if grade.variant else ""
        first_error = _first_error(grade)
        rows.append([grade.name, grade.status, score, first_error, mistakes, grade.note, id])
    return rows


def _first_error(grade: Grade) -> str:
    if not grade.report or not grade.report.error:
        return ""
    error = grade.report.error
    name = error.subject.name(grade.report.truth.instance.n)
    return _("{entry}: {given}, not {expected}").format(
        entry=name, given=error.given, expected=error.fact.value
    )


def lesson_for(mistake: str, lessons: list[Listing]) -> str:
    lesson = lesson_treating(mistake, lessons)
    return f"tracer learn {lesson.id}  ({lesson.title})" if lesson else ""


def class_summary(grades: list[Grade], lessons: list[Listing], width: int) -> Iterator[Text]:
    statuses = Counter(grade.status for grade in grades)
    counts = {status: statuses[status] for status in ("marked", "missing", "unreadable")}
    yield Text(
        _("Marked: {marked}. Missing: {missing}. Unreadable: {unreadable}.").format(**counts),
        "bold",
    )
    if scores := [grade.score for grade in grades if grade.status == "marked"]:
        yield _spread(scores)
        yield from _histogram(scores)
    yield from _common_mistakes(grades, lessons)
    yield from _to_look_at(grades, width)


def _spread(scores: list[float]) -> Text:
    line = _("Scores: lowest {least}, median {median}, mean {mean}, highest {most}").format(
        least=f"{min(scores):.0%}",
        median=f"{median(scores):.0%}",
        mean=f"{mean(scores):.0%}",
        most=f"{max(scores):.0%}",
    )
    return Text(line)


def _histogram(scores: list[float]) -> Iterator[Text]:
    """A block for each student, unless a bar would grow too long. Full marks have their own bar."""
    full_marks = 100 // _BAND_PERCENT
    students = Counter(int(score * full_marks + _SLACK) for score in scores)  # by band
    fullest = max(*students.values(), _LONGEST_BAR)
    for band in range(full_marks, -1, -1):
        lowest = band * _BAND_PERCENT
        label = "100%" if band == full_marks else f"{lowest}–{lowest + _BAND_PERCENT - 1}%"
        bar = "█" * ceil(_LONGEST_BAR * students[band] / fullest)
        yield Text.assemble(f"{label:>8} {students[band]:>4} ", (bar, ACCENT))


def _common_mistakes(grades: list[Grade], lessons: list[Listing]) -> Iterator[Text]:
    causes = [cause for grade in grades if grade.report for cause in grade.report.causes]
    mistakes = Counter(cause.id for cause in causes)
    guesses = Counter(cause.id for cause in causes if not cause.certain)
    if not mistakes:
        return
    yield Text()
    yield Text(_("The most common mistakes"), "bold")
    for id, count in mistakes.most_common(_MOST_MISTAKES):
        line = Text(f"{count:>5}  {_(MISTAKES_BY_ID[id].title)} ({id})")
        if guesses[id]:
            line.append("; " + _("not certain: {count}").format(count=guesses[id]), FAINT)
        yield line
        yield Text(f"       {lesson_for(id, lessons)}", FAINT)


def _to_look_at(grades: list[Grade], width: int) -> Iterator[Text]:
    flagged = [grade for grade in grades if grade.flagged]
    if not flagged:
        return
    heading = _("To look at: {count}. All are in the note column.").format(count=len(flagged))
    yield Text()
    yield Text(heading, "bold")
    for grade in flagged[:_MOST_LISTED]:
        line = f"{grade.name}: {grade.note}" if grade.variant else grade.note
        yield from wrapped(line, width, NOTE, indent=2)

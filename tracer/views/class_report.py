"""How a class did: the table of marks, and the summary for the teacher."""

from collections import Counter
from collections.abc import Iterator
from statistics import mean, median

from rich.text import Text

from tracer.checking.mistakes import MISTAKES_BY_ID
from tracer.classroom.grading import Grade
from tracer.course.lessons.catalogue import Listing
from tracer.files.tables.spreadsheets import Rows
from tracer.language import _
from tracer.views.palette import ACCENT, FAINT, NOTE
from tracer.views.text import wrapped

_MOST_LISTED = 10


def marks_table(grades: list[Grade]) -> Rows:
    """The headers and statuses are the same in every language."""
    rows: list[list[str | float]] = [
        ["student", "status", "score", "first_error", "mistakes", "note", "id"]
    ]
    for grade in grades:
        report, first = grade.report, ""
        if report and (entry := report.first_error):
            name = entry.cell.name(report.truth.instance.n)
            first = _("{entry}: {given}, not {expected}").format(
                entry=name, given=entry.given, expected=entry.expected
            )
        # Work that came but cannot be read has no score yet.
        score = "" if grade.note and grade.status != "marked" else round(grade.score, 4)
        mistakes, id = (
            " ".join(report.mistakes if report else ()),
            grade.variant.id if grade.variant else "",
        )
        rows.append([grade.name, grade.status, score, first, mistakes, grade.note, id])
    return rows


def lesson_for(mistake: str, lessons: list[Listing]) -> str:
    lesson = next((lesson for lesson in lessons if mistake in lesson.treats), None)
    return f"tracer learn {lesson.id}  ({lesson.title})" if lesson else ""


def class_summary(grades: list[Grade], lessons: list[Listing], width: int) -> Iterator[Text]:
    statuses = Counter(grade.status for grade in grades)
    counts = {status: statuses[status] for status in ("marked", "missing", "unreadable")}
    yield Text(
        _("Marked: {marked}. Missing: {missing}. Unreadable: {unreadable}.").format(**counts),
        "bold",
    )
    if scores := [grade.score for grade in grades if grade.status == "marked"]:
        figures = {
            "least": min(scores),
            "median": median(scores),
            "mean": mean(scores),
            "most": max(scores),
        }
        spread = _("Scores: lowest {least}, median {median}, mean {mean}, highest {most}")
        yield Text(spread.format(**{name: f"{figure:.0%}" for name, figure in figures.items()}))
        yield from _histogram(scores)
    mistakes = Counter(id for grade in grades if grade.report for id in grade.report.mistakes)
    if mistakes:
        yield Text()
        yield Text(_("The most common mistakes"), "bold")
    for id, count in mistakes.most_common(5):
        yield Text(f"{count:>5}  {_(MISTAKES_BY_ID[id].title)} ({id})")
        yield Text(f"       {lesson_for(id, lessons)}", FAINT)
    if flagged := [grade for grade in grades if grade.flagged]:
        yield Text()
        yield Text(
            _("To look at: {count}. All are in the note column.").format(count=len(flagged)), "bold"
        )
    for grade in flagged[:_MOST_LISTED]:
        yield from wrapped(
            f"{grade.name}: {grade.note}" if grade.variant else grade.note, width, NOTE, indent=2
        )


def _histogram(scores: list[float]) -> Iterator[Text]:
    bands = Counter(int(score * 5 + 1e-9) for score in scores)
    for band in reversed(range(6)):
        label = "100%" if band == 5 else f"{20 * band}–{20 * band + 19}%"
        bar = "█" * -(-40 * bands[band] // max(*bands.values(), 40))
        yield Text.assemble(f"{label:>8} {bands[band]:>4} ", (bar, ACCENT))

"""Formats a marked sheet for the terminal: its entries, first error, causes and score."""

from collections.abc import Iterator, Mapping

from rich.text import Text

from tracer.checking.answer import RowName
from tracer.checking.feedback.cause_messages import format_reasons
from tracer.checking.marked_entry import Entry
from tracer.checking.report import Report
from tracer.files.source_location import join_with_count
from tracer.language import _
from tracer.views.charts.student_gantt import StudentChart
from tracer.views.marking.first_error import error_headline, explain_step
from tracer.views.terminal.colours import BAD, FAINT, GOOD, NOTE
from tracer.views.terminal.layout import title_line, wrap_text

VERDICT_SYMBOLS = {"right": "✓", "carried": "≈", "wrong": "✗", "blank": " "}
VERDICT_COLOURS = {"right": GOOD, "carried": NOTE, "wrong": f"bold {BAD}", "blank": FAINT}


def legend() -> Text:
    words = {
        "right": _("right"),
        "carried": _("carried: follows from your own earlier values"),
        "wrong": _("wrong"),
    }
    parts = (
        Text.assemble((VERDICT_SYMBOLS[verdict], VERDICT_COLOURS[verdict]), (f" {word}", FAINT))
        for verdict, word in words.items()
    )
    return Text("  ").join(parts)


def score_line(report: Report) -> str:
    """The verdict. It never calls a sheet all right if something on it was not marked."""
    if not report.skipped:
        return _format_score(report)
    score = _format_score(report)
    if report.correct:
        score = _("Right as far as it was read: {earned} of {given}.")
        score = score.format(earned=report.earned, given=report.given)
    return f"{score} " + _("Not marked: {names}.").format(names=join_with_count(report.skipped, 3))


def _format_score(report: Report) -> str:
    if report.correct and report.blanks:
        return _("Right so far: {earned} of {given}. Blanks: {blank}.").format(
            earned=report.earned, given=report.given, blank=report.blanks
        )
    if report.correct:
        return _("All right: {earned} of {given}.").format(earned=report.earned, given=report.given)
    return _(
        "Score: {earned} of {given} ({right} right, {carried} carried, {wrong} wrong)."
    ).format(
        earned=report.earned,
        given=report.given,
        **{verdict: report.count(verdict) for verdict in ("right", "carried", "wrong")},
    )


def explanation_lines(
    report: Report, chart: StudentChart, width: int, lessons: Mapping[str, str] | None = None
) -> Iterator[Text]:
    """The first error, the correct calculation of that entry, and why it went wrong.

    `lessons` maps a cause's id to the id of the lesson to recommend.
    """
    if report.error is None:
        return
    yield from wrap_text(error_headline(report, report.error), width, f"bold {BAD}")
    sentence, formula = explain_step(report, report.error)
    yield from wrap_text(sentence, width, indent=2)
    yield from wrap_text(formula, width, "bold", indent=4)
    for heading, text in format_reasons(report):
        yield from wrap_text(heading, width, f"bold {NOTE}")
        if text:
            yield from wrap_text(text, width, indent=2)
    yield from _lesson_commands(report, lessons or {}, width)
    if chart.sentence:
        yield from wrap_text(chart.sentence, width, BAD)


def _lesson_commands(report: Report, lessons: Mapping[str, str], width: int) -> Iterator[Text]:
    """A line for each lesson. It lists the lesson's causes, unless the lesson covers them all."""
    titles_by_lesson: dict[str, list[str]] = {}
    for cause in report.causes:
        if cause.id in lessons:
            titles_by_lesson.setdefault(lessons[cause.id], []).append(cause.title)
    for lesson, cause_titles in titles_by_lesson.items():
        command = (f"tracer learn {lesson}", "bold")
        if len(cause_titles) == len(report.causes):
            yield Text.assemble("  ", _("The lesson on this:"), " ", command)
        else:
            heading = _("The lesson on this ({titles}):").format(titles="; ".join(cause_titles))
            yield from wrap_text(heading, width, indent=2)
            yield Text.assemble("    ", command)


def header_label(by_job: bool) -> str:
    return _("job") if by_job else _("position")


def sheet_tables(report: Report) -> dict[str, dict[str, list[Entry]]]:
    """The entries by header and by row, as a sheet lays them out."""
    tables: dict[str, dict[str, list[Entry]]] = {}
    for entry in sorted(
        report.entries, key=lambda entry: (entry.cell.row.sort_key, entry.position)
    ):
        name: RowName = entry.cell.row
        rows = tables.setdefault(header_label(name.by_job), {})
        rows.setdefault(name.label, []).append(entry)
    return tables


def report_lines(
    report: Report, width: int, command: str, colour: bool, lessons: Mapping[str, str] | None = None
) -> Iterator[Text]:
    """`command` is the one that opens the stepper, without its --at."""
    yield title_line(report.truth.instance)
    if report.error:
        chart = StudentChart(report)
        yield Text()
        yield from explanation_lines(report, chart, width, lessons)
        if chart.panels:
            yield Text()
            yield from chart.lines(width, fill=" " if colour else "─")
        if command:
            step_command = (f"{command} --at {report.error_index}", "bold")
            yield Text()
            yield Text.assemble(_("See that step:"), " ", step_command)
    yield Text()
    yield from _sheet_lines(report, width)
    yield Text()
    if not report.correct:
        yield legend()
    yield from wrap_text(score_line(report), width, f"bold {GOOD}" if report.correct else "bold")


def _sheet_lines(report: Report, width: int) -> Iterator[Text]:
    """Wide tables wrap in chunks of columns, so that an entry stays under its job or position."""
    tables = sheet_tables(report)
    margin = max(len(label) for header, rows in tables.items() for label in [header, *rows]) + 1
    texts = [str(entry.given) for entry in report.entries if entry.given is not None]
    cell_width = max(map(len, [*texts, str(report.truth.instance.n)])) + 3
    per_chunk = max((width - margin) // cell_width, 1)
    for header, rows in tables.items():
        by_position = {
            label: {entry.position: entry for entry in row} for label, row in rows.items()
        }
        positions = sorted({position for row in by_position.values() for position in row})
        for start in range(0, len(positions), per_chunk):
            chunk = positions[start : start + per_chunk]
            numbers = "".join(f"{position} ".rjust(cell_width) for position in chunk)
            yield Text(header.ljust(margin) + numbers, FAINT)
            for label, row in by_position.items():
                cells = [_marked_cell(row.get(position), cell_width) for position in chunk]
                if any(position in row for position in chunk):
                    yield Text.assemble((label.ljust(margin), FAINT), *cells)


def _marked_cell(entry: Entry | None, cell_width: int) -> Text:
    if entry is None:
        return Text(" " * cell_width)
    value = "_" if entry.given is None else entry.given
    return Text(
        f"{value}{VERDICT_SYMBOLS[entry.verdict]}".rjust(cell_width), VERDICT_COLOURS[entry.verdict]
    )

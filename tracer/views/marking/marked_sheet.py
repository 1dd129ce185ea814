"""Formats a marked sheet for the terminal: its entries, first error, causes and score."""

from collections.abc import Iterator
from itertools import groupby

from rich.text import Text

from tracer.checking.answer import Cell, RowName
from tracer.checking.feedback.entry_text import explain_entry
from tracer.checking.feedback.findings import Finding
from tracer.checking.marked_entry import Entry
from tracer.checking.report import Report
from tracer.files.source_location import join_with_count
from tracer.language import _, ngettext
from tracer.views.charts.student_gantt import StudentChart
from tracer.views.sheet_layout import SheetPart, row_meaning, sheet_parts
from tracer.views.terminal.colours import BAD, FAINT, GOOD, NOTE
from tracer.views.terminal.layout import title_line, with_meanings, wrap_text

_MOST_NAMES = 8
VERDICT_SYMBOLS = {"right": "✓", "carried": "≈", "wrong": "✗", "blank": " "}
VERDICT_COLOURS = {"right": GOOD, "carried": NOTE, "wrong": f"bold {BAD}", "blank": FAINT}


def legend() -> Text:
    words = {
        "right": _("right"),
        "carried": _("carried: follows from your own values"),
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
        score = score.format(earned=report.given, given=report.given)
    return f"{score} " + _("Not marked: {names}.").format(names=join_with_count(report.skipped, 3))


def _format_score(report: Report) -> str:
    if report.correct and report.blanks:
        return _("Right so far: {earned} of {given}. Blanks: {blank}.").format(
            earned=report.given, given=report.given, blank=report.blanks
        )
    if report.correct:
        return _("All right: {earned} of {given}.").format(earned=report.given, given=report.given)
    counts = {verdict: report.count(verdict) for verdict in ("right", "carried", "wrong")}
    text = _("Score: {score} ({right} right, {carried} carried, {wrong} wrong).")
    return text.format(score=short_score(report), **counts)


def short_score(report: Report) -> str:
    share = report.score if report.correct else min(report.score, 0.99)  # never rounded up to 100%
    percent = f"{share:.0%}"
    if report.earned != report.count("right", "carried"):
        return percent
    earned = _("{earned} of {given}").format(earned=int(report.earned), given=report.given)
    return f"{earned}, {percent}"


def finding_rows(report: Report) -> list[tuple[str, str]]:
    """What went wrong, and in which entries."""
    rows = []
    for finding in report.findings:
        sentence = finding.sentence
        if report.marks is None:
            sentence = _(
                "With this many jobs each entry is simply right or wrong, and none is carried."
            )
        rows.append((sentence, _cell_names(finding.cells)))
    return rows


def _cell_names(cells: list[Cell]) -> str:
    by_row: dict[RowName, list[int]] = {}
    for cell in cells[:_MOST_NAMES]:
        by_row.setdefault(cell.row, []).append(cell.position)
    names = []
    for row, positions in by_row.items():
        if row.by_job:
            text = ngettext("{row} of job {jobs}", "{row} of jobs {jobs}", len(positions))
            names.append(text.format(row=row.label, jobs=", ".join(map(str, positions))))
        else:
            entries = ", ".join(f"{row.field}({position})" for position in positions)
            names.append(f"{entries} (M={row.M})" if row.M else entries)
    if len(cells) > _MOST_NAMES:
        more = _("{names} and {count} more")
        return more.format(names="; ".join(names), count=len(cells) - _MOST_NAMES)
    return "; ".join(names)


def credit_note(report: Report) -> str:
    if report.credit == 1 or not report.count("carried"):
        return ""
    if report.is_trivial:
        text = _(
            "Your errors have taken these out of the task: {decisions}. So an entry marked ≈ earns"
            " nothing."
        )
        return text.format(decisions=report.names_of_missing_decisions)
    text = _("With this many errors, an entry marked ≈ earns {credit} of its mark.")
    return text.format(credit=f"{report.credit:.0%}")


def finding_lines(report: Report, width: int, selected: Finding | None = None) -> Iterator[Text]:
    rows = zip(report.findings, finding_rows(report), strict=True)
    for number, (finding, (sentence, names)) in enumerate(rows, 1):
        lead = f"{'▶' if finding is selected else ''}{number}) ".rjust(4)
        line = Text.assemble(
            (sentence, "bold" if finding is selected else ""), (f" ✗ {names}", BAD)
        )
        for wrapped in wrap_text(line, width - len(lead)):
            yield Text(lead) + wrapped
            lead = " " * len(lead)
    if note := credit_note(report):
        yield from wrap_text(note, width, NOTE)


def entry_lines(report: Report, entry: Entry, width: int) -> Iterator[Text]:
    """Sentences run on, and each sum has a line of its own."""
    for is_formula, lines in groupby(explain_entry(report, entry), lambda line: line.is_formula):
        text = " ".join(line.text for line in lines)
        if is_formula:
            yield from wrap_text(text, width, "bold", indent=2)
        else:
            yield from wrap_text(text, width)


def first_error_heading(report: Report, entry: Entry) -> str:
    return _("First error: {entry}").format(entry=entry.cell.name(report.truth.instance.n))


def lesson_heading(report: Report) -> str:
    """For the lesson on the first of the `shown_mistakes`, which may not be the first error's."""
    first = next(finding for finding in report.findings if finding.cause)
    if first is report.findings[0]:
        return _("The lesson on this:")
    assert first.cause
    return _("The lesson on a later error ({title}):").format(title=first.cause.title)


def shown_mistakes(report: Report) -> list[str]:
    """The ids of the causes that the findings name."""
    return [finding.cause.id for finding in report.findings if finding.cause]


def filled_parts(report: Report) -> list[SheetPart]:
    """The sheet without the rows that were left empty."""
    rows = {entry.cell.row for entry in report.entries if entry.given is not None}
    return sheet_parts(report.truth.instance, rows)


def report_lines(
    report: Report, width: int, command: str, colour: bool, lesson: str = ""
) -> Iterator[Text]:
    """`command` opens the stepper, without its --at. `lesson` is the id of one to recommend."""
    yield title_line(report.truth.instance)
    yield from wrap_text(score_line(report), width, f"bold {GOOD}" if report.correct else "bold")
    if first := report.first_error:
        yield from finding_lines(report, width)
        yield Text()
        yield Text(first_error_heading(report, first), f"bold {BAD}")
        yield from entry_lines(report, first, width)
        chart = StudentChart(report)
        if report.error and (sentence := chart.sentence_on(report.error.expected.job)):
            yield from wrap_text(sentence, width, BAD)
        if lesson:
            yield Text.assemble(lesson_heading(report), " ", (f"tracer learn {lesson}", "bold"))
        if chart.panels:
            yield Text()
            yield from chart.lines(width, fill=" " if colour else "─")
        if command:
            step_command = (f"{command} --at {report.error_index}", "bold")
            yield Text()
            yield Text.assemble(_("See that step:"), " ", step_command)
    yield Text()
    yield from _sheet_lines(report, width)
    yield from wrap_text(legend(), width)


def _sheet_lines(report: Report, width: int) -> Iterator[Text]:
    """Wide tables wrap in chunks of columns, so that an entry stays under its job or position."""
    instance, parts = report.truth.instance, filled_parts(report)
    entries = {entry.cell: entry for entry in report.entries}
    tables = []
    for _title, data, names in parts:
        rows = [
            (label, [Text(f"{x} ") for x in values], meaning) for label, values, meaning in data
        ]
        for name in names:
            cells = [_marked_cell(entries.get(cell)) for cell in name.cells(instance)]
            rows.append((name.label, cells, row_meaning(name.field)))
        tables.append(rows)
    margin = max(len(label) for rows in tables for label, _cells, _meaning in rows)
    cell_width = max(len(cell) for rows in tables for row in rows for cell in row[1]) + 2
    per_chunk = max((width - margin) // cell_width, 1)
    for part, rows in zip(parts, tables, strict=True):
        yield Text(part.title, "bold")
        for start in range(0, instance.n, per_chunk):
            lines = [
                Text.assemble((label.ljust(margin), FAINT)) for label, _cells, _meaning in rows
            ]
            for line, (_label, cells, _meaning) in zip(lines, rows, strict=True):
                for cell in cells[start : start + per_chunk]:
                    line.append(" " * (cell_width - len(cell))).append(cell)
            yield from with_meanings(lines, [meaning for *_others, meaning in rows], width)


def _marked_cell(entry: Entry | None) -> Text:
    if entry is None or entry.given is None:
        return Text("_ ", FAINT)
    return Text(f"{entry.given}{VERDICT_SYMBOLS[entry.verdict]}", VERDICT_COLOURS[entry.verdict])

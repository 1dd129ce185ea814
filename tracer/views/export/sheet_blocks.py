"""The sheet in a report: empty, solved, or marked with its working and its chart."""

from collections.abc import Callable, Iterable, Iterator

from tracer.checking.answer import Cell
from tracer.checking.marked_entry import Entry
from tracer.checking.report import Report
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule
from tracer.files.limits import MAX_JOBS_IN_APP
from tracer.language import _
from tracer.views.charts.student_gantt import StudentChart
from tracer.views.export.document import (
    Block,
    Calculations,
    Chart,
    Heading,
    MarkedCell,
    Paragraph,
    split_table,
)
from tracer.views.export.student_svg import student_svg
from tracer.views.export.svg import schedule_svg
from tracer.views.marking.marked_sheet import (
    VERDICT_SYMBOLS,
    credit_note,
    filled_parts,
    finding_rows,
    first_error_heading,
    legend,
)
from tracer.views.sheet_layout import SheetPart, row_meaning, sheet_parts, solved_value
from tracer.views.steps.narration import placement_sum, stage_3_sum


def sheet_blocks(
    instance: Instance, parts: Iterable[SheetPart], content: Callable[[Cell], object]
) -> Iterator[Block]:
    for title, data, names in parts:
        rows = [[row.label, *row.values] for row in data]
        for name in names:
            cells = [content(cell) for cell in name.cells(instance)]
            rows.append([name.label, *cells, *[""] * (instance.n - len(cells))])
        meanings = [row.meaning for row in data] + [row_meaning(name.field) for name in names]
        yield Heading(title)
        yield from split_table(rows, meanings)


def blank_sheet_blocks(instance: Instance) -> Iterator[Block]:
    """A sheet to fill in on paper."""
    return sheet_blocks(instance, sheet_parts(instance), lambda cell: MarkedCell("", "blank"))


def solved_sheet_blocks(solved: Schedule) -> Iterator[Block]:
    instance = solved.instance
    return sheet_blocks(instance, sheet_parts(instance), lambda cell: solved_value(solved, cell))


def marked_sheet_blocks(report: Report) -> Iterator[Block]:
    """The sheet, what went wrong, the right working in the student's order of ties, and a chart."""
    instance = report.truth.instance
    solved = report.timeline().schedule if instance.n <= MAX_JOBS_IN_APP else report.truth
    entries = {entry.cell: entry for entry in report.entries if entry.given is not None}

    def marked(cell: Cell) -> object:
        entry = entries.get(cell)
        return MarkedCell(_with_mark(entry), entry.verdict) if entry else ""

    yield from sheet_blocks(instance, filled_parts(report), marked)
    yield Paragraph(legend().plain.replace("  ", "; "))  # HTML collapses spaces
    yield from _finding_blocks(report)
    yield calculations(solved, entries)
    yield from _chart_blocks(report, solved)


def _with_mark(entry: Entry) -> str:
    return f"{entry.given} {VERDICT_SYMBOLS[entry.verdict]}"


def _finding_blocks(report: Report) -> Iterator[Block]:
    first = report.first_error
    if first is None:
        return
    yield Heading(_("What went wrong"))
    for number, (sentence, names) in enumerate(finding_rows(report), 1):
        yield Paragraph(f"{number}. {sentence} ✗ {names}")
    if note := credit_note(report):
        yield Paragraph(note)
    yield Heading(first_error_heading(report, first))
    yield Paragraph(report.explain(first))


def calculations(solved: Schedule, entries: dict[Cell, Entry] | None = None) -> Calculations:
    """A line for each finish and each U, with the student's entry where that is not right."""

    def line(job: int, working: str, cell: Cell) -> str:
        text = _("job {job}").format(job=job) + f": {working}"
        entry = (entries or {}).get(cell)
        if entry is None or entry.verdict == "right":
            return text
        return f"{text} (" + _("yours: {entry}").format(entry=_with_mark(entry)) + ")"

    finishes, ends = [], []
    for k, job in enumerate(solved.instance.order, 1):
        working = placement_sum(solved.placement(k), k, solved.instance.m)
        finishes.append(line(job, working, Cell("finish", job)))
        operation = solved.stage_3_operation(k)
        ends.append(line(operation.job, f"U({k}) = {stage_3_sum(operation, k)}", Cell("U", k)))
    return Calculations(
        {
            _("finish = max(processor free, A) + β"): finishes,
            _("U = max(U before, V) + γ"): ends,
        }
    )


def _chart_blocks(report: Report, solved: Schedule) -> Iterator[Block]:
    """The student's own schedule if it shows a broken rule, and otherwise the right one."""
    own = None if report.correct else StudentChart(report)
    if own and own.violations:
        own.panels = own.panels[:1]
        yield Heading(_("Gantt chart"))
        yield Chart(student_svg(own, solved.instance, with_caption=False))
        yield Paragraph(own.sentence)
    else:
        yield Heading(_("The right schedule"))
        yield Chart(schedule_svg(solved, with_title=False))

"""What the report of each command holds. It begins with the data, so that it stands alone."""

from collections.abc import Iterator
from dataclasses import replace

from tracer.checking.answer import FIELDS, RowName
from tracer.checking.entry import Entry
from tracer.checking.reasons import reasons
from tracer.checking.report import Report
from tracer.core.critical import critical_path
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule, schedule
from tracer.core.step import Detail, Step
from tracer.core.timeline import steps_in_detail
from tracer.language import _
from tracer.search.optimizer import Result
from tracer.views import marks
from tracer.views.comparison import bound_line, verdict
from tracer.views.export.document import Block, Chart, Heading, Marked, Paragraph, Table, banded
from tracer.views.export.own_svg import own_svg
from tracer.views.export.svg import schedule_svg
from tracer.views.figures import busy_line, idle_line, rule_rows, timetable_rows
from tracer.views.gantt import Gantt
from tracer.views.lanes import lanes_of
from tracer.views.narration import conclusion, departure, heading, narrate, spaced
from tracer.views.own_chart import OwnChart
from tracer.views.pseudocode import name_of
from tracer.views.solution import critical_sum
from tracer.views.text import size_of, title_of
from tracer.views.worked import data_rows
from tracer.views.working import headline, working

_CHART_WIDTH = 80  # in characters, where it is text


def report_title(instance: Instance) -> str:
    return f"{title_of(instance)} · {size_of(instance)}"


def trace_report(instance: Instance, detail: Detail) -> Iterator[Block]:
    yield from banded(data_rows(instance))
    noted = set()
    for step in steps_in_detail(instance, detail):
        yield from _step(step, instance)
        note = departure(step, instance)
        if note and note not in noted:  # each is said once
            noted.add(note)
            yield Paragraph(_("Note: {text}").format(text=note))
    solved = schedule(instance)
    yield from _conclusion(solved)
    yield _chart(solved)


def solve_report(solved: Schedule) -> Iterator[Block]:
    yield from _durations(solved.instance)
    yield from _conclusion(solved)
    yield from _schedule(solved)


def optimize_report(instance: Instance, result: Result) -> Iterator[Block]:
    yield from _durations(instance)
    lengths = _("Length {initial} → {length}")
    yield Heading(lengths.format(initial=result.initial_length, length=result.length))
    yield Paragraph(_("Launch order π = {order}").format(order=spaced(result.order)), bold=True)
    yield Paragraph(bound_line(result.lower_bound, result.bound_stage))
    yield Paragraph(verdict(result))
    yield Table(rule_rows(instance, result))
    yield Heading(_("The schedule in that order"))
    yield from _schedule(schedule(replace(instance, order=result.order)))


def check_report(report: Report) -> Iterator[Block]:
    """Like the printed one, it shows the true schedule only as far as the first error."""
    instance = report.truth.instance
    yield from _durations(instance)
    yield Heading(_("Your answer"))
    for header, rows in marks.sheet_tables(report).items():
        positions = sorted({entry.position for row in rows.values() for entry in row})
        marked = [[label, *_marked(row, positions)] for label, row in rows.items()]
        yield from banded([[header, *positions], *marked])
    if not report.correct:
        yield Paragraph(marks.legend().plain.replace("  ", "; "))  # a page closes gaps up
    yield Paragraph(marks.score_line(report), bold=True)
    if report.error is None:
        return
    yield Heading(headline(report, report.error))
    sentence, formula = working(report, report.error)
    yield Paragraph(sentence)
    if formula:
        yield Paragraph(formula, bold=True)
    for reason in reasons(report):
        yield Paragraph(reason.heading, bold=True)
        if reason.text:
            yield Paragraph(reason.text)
    chart = OwnChart(report)
    if chart.sentence:
        yield Paragraph(chart.sentence)
    if chart.panels:
        picture = own_svg(chart, instance, captioned=False)
        yield Chart(picture, chart.lines(_CHART_WIDTH, fill="─"))


def blank_report(instance: Instance) -> Iterator[Block]:
    """A sheet to fill in on paper."""
    yield from _durations(instance)
    yield Heading(_("Your answer"))
    for name in sorted(map(RowName, FIELDS), key=lambda name: name.rank):
        yield Paragraph(f"{name.label}: {name.meaning}")
        header = [marks.header_label(name.by_job), *range(1, instance.n + 1)]
        yield from banded([header, [name.label, *[Marked("", "blank")] * instance.n]])


def _durations(instance: Instance) -> Iterator[Table]:
    *rows, _running_sums = data_rows(instance)
    return banded(rows)


def _step(step: Step, instance: Instance) -> Iterator[Block]:
    narration = narrate(step, instance)
    yield Heading(f"{heading(step)} · {name_of(step)}")
    if step.label == "2":
        yield from _arrays(step)
    yield Paragraph(narration.sentence)
    yield Paragraph(f"{narration.symbols} → {narration.numbers}", bold=True)
    ends_step_1 = step.label == "1" and step.M == min(instance.m, instance.n)
    has_swapped = step.label == "2e" and step.I != step.NMIN
    if ends_step_1 or has_swapped:
        yield from _arrays(step)


def _arrays(step: Step) -> Iterator[Table]:
    positions = range(1, len(step.V) + 1)
    return banded([[_("position"), *positions], ["V", *step.V], ["L", *step.L]])


def _conclusion(solved: Schedule) -> Iterator[Block]:
    length, order = conclusion(solved.length, solved.L)
    yield Heading(length)
    yield Paragraph(order, bold=True)


def _schedule(solved: Schedule) -> Iterator[Block]:
    yield Table(timetable_rows(solved))
    yield _chart(solved)
    yield Heading(_("Critical path: the operations that add up to U"))
    in_symbols, in_numbers = critical_sum(critical_path(solved))
    yield Paragraph(f"{in_symbols} {in_numbers.strip()}")
    yield Heading(_("Busy"))
    yield Paragraph(busy_line(solved))
    yield Heading(_("Idle time, from 0 to U"))
    yield Paragraph(idle_line(solved))


def _chart(solved: Schedule) -> Chart:
    in_text = Gantt(lanes_of(solved), 0, float(solved.length) or 1, _CHART_WIDTH, fill="─")
    return Chart(schedule_svg(solved, titled=False), in_text.lines())


def _marked(row: list[Entry], positions: list[int]) -> list[object]:
    cells: dict[int, object] = dict.fromkeys(positions, "")
    for entry in row:
        value = "_" if entry.given is None else entry.given
        cells[entry.position] = Marked(f"{value} {marks.SYMBOLS[entry.verdict]}", entry.verdict)
    return list(cells.values())

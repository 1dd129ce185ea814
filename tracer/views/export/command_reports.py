"""Builds each command's report, starting with the input data so that it is self-contained."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import date
from itertools import chain, pairwise
from pathlib import Path

from tracer.checking.report import Report
from tracer.core.critical_path import critical_path
from tracer.core.instance import Instance, is_reordered
from tracer.core.schedule import Schedule, schedule
from tracer.core.step import Detail, Step
from tracer.core.timeline import numbered_steps, steps_in_detail
from tracer.errors import printable
from tracer.files.bundled import display_title
from tracer.language import _
from tracer.search.optimizer import Result
from tracer.views.export.document import (
    Block,
    Chart,
    Heading,
    Paragraph,
    Table,
    save_report,
    split_table,
)
from tracer.views.export.sheet_blocks import calculations, marked_sheet_blocks, solved_sheet_blocks
from tracer.views.export.svg import schedule_svg
from tracer.views.marking.marked_sheet import (
    score_line,
)
from tracer.views.results.schedule_summary import format_critical_path
from tracer.views.results.search_summary import lower_bound_line, optimality_message
from tracer.views.results.summary_rows import busy_line, idle_line, rule_rows, timetable_rows
from tracer.views.steps.narration import (
    conclusion_lines,
    join_with_spaces,
    narrate,
    placement_sum,
    stage_3_sum,
    step_heading,
)
from tracer.views.steps.pseudocode import step_name
from tracer.views.steps.remarks import article_remarks
from tracer.views.steps.worked_solution import data_rows
from tracer.views.terminal.layout import format_size


def save_with_head(
    path: Path,
    instance: Instance,
    author: str,
    blocks: Iterable[Block],
    is_taken: Callable[[Path], bool] = lambda _path: False,
) -> list[Path]:
    name = display_title(instance.title) or _("The length of a schedule")
    title = f"{name} · {format_size(instance)}"
    return save_report(path, title, chain([author_line(author)], blocks), is_taken)


def author_line(author: str) -> Paragraph:
    """With a line to write on, if the author is not known."""
    head = _("Name and group: {author}. Date: {date}.")
    return Paragraph(
        head.format(
            author=printable(author).strip().removesuffix(".") or "_" * 40, date=date.today()
        )
    )


def trace_report(instance: Instance, detail: Detail) -> Iterator[Block]:
    """What a good student would write. A finer `detail` adds every pass or line after that."""
    solved = schedule(instance)
    yield from _conclusion_blocks(solved)
    yield from solved_sheet_blocks(solved)
    yield Heading(_("Steps 1 to 4"))
    yield Table(list(_stage_2_rows(instance)))
    yield Heading(_("Steps 5 and 6"))
    yield Table(list(_stage_3_rows(solved)))
    yield Heading(_("Gantt chart"))
    yield from _chart_and_path_blocks(solved)
    if detail != "step":
        yield from _every_step_blocks(instance, detail)


def _stage_2_rows(instance: Instance) -> Iterator[list[object]]:
    sorted_V, sorted_L = (_("{array} after the sort").format(array=array) for array in "VL")
    yield [_("job"), "A", _("processor"), "max(V(p), A) + β", sorted_V, sorted_L]
    for step, after in pairwise(step for step in numbered_steps(instance) if step.label != "4"):
        if step.operation and not step.on_stage_3:
            job, processor, ready, *_others = step.operation
            numbers = placement_sum(step.operation, len(step.V), instance.m)
            arrays = (after.V, after.L) if after.label == "2" else ((), ())
            yield [job, ready, processor, numbers, *map(join_with_spaces, arrays)]


def _stage_3_rows(solved: Schedule) -> Iterator[list[object]]:
    yield [_("position"), "L", "V", "γ", "U = max(U, V) + γ"]
    for k in range(1, solved.instance.n + 1):
        operation = solved.stage_3_operation(k)
        numbers = stage_3_sum(operation, k)
        yield [k, operation.job, operation.ready, operation.duration, numbers]


def _every_step_blocks(instance: Instance, detail: Detail) -> Iterator[Block]:
    remarks = article_remarks(numbered_steps(instance), instance)
    for step in steps_in_detail(instance, detail):
        yield from _step_blocks(step, instance)
        if note := remarks.get(step.index):
            yield Paragraph(_("Note: {text}").format(text=note))


def optimize_report(instance: Instance, result: Result) -> Iterator[Block]:
    yield from _duration_blocks(instance)
    lengths = _("Length {initial} → {length}")
    yield Heading(lengths.format(initial=result.initial_length, length=result.length))
    yield Paragraph(
        _("Launch order π = {order}").format(order=join_with_spaces(result.order)), bold=True
    )
    yield Paragraph(lower_bound_line(result.lower_bound, result.bound_stage))
    yield Paragraph(optimality_message(result))
    yield Table(rule_rows(instance, result))
    yield Heading(_("The schedule in that order"))
    yield from solve_report(schedule(replace(instance, order=result.order)))


def check_report(report: Report) -> Iterator[Block]:
    yield Heading(score_line(report))
    yield from marked_sheet_blocks(report)


def _launch_order_blocks(instance: Instance) -> Iterator[Block]:
    if is_reordered(instance):
        yield Paragraph(
            _("Launch order π = {order}").format(order=join_with_spaces(instance.order))
        )


def _duration_blocks(instance: Instance) -> Iterator[Block]:
    yield from _launch_order_blocks(instance)
    *rows, _running_sums = data_rows(instance)
    yield from split_table(rows)


def _step_blocks(step: Step, instance: Instance) -> Iterator[Block]:
    narration = narrate(step, instance)
    yield Heading(f"{step_heading(step)} · {step_name(step)}")
    if step.label == "2":
        yield from _array_tables(step)
    yield Paragraph(narration.sentence)
    yield Paragraph(f"{narration.symbols} → {narration.numbers}", bold=True)
    ends_step_1 = step.label == "1" and step.M == min(instance.m, instance.n)
    has_swapped = step.label == "2e" and step.I != step.NMIN
    if ends_step_1 or has_swapped:
        yield from _array_tables(step)


def _array_tables(step: Step) -> Iterator[Table]:
    positions = range(1, len(step.V) + 1)
    return split_table([[_("position"), *positions], ["V", *step.V], ["L", *step.L]])


def _conclusion_blocks(solved: Schedule) -> Iterator[Block]:
    length, order = conclusion_lines(solved.length, solved.L)
    yield Heading(length)
    yield Paragraph(order, bold=True)


def solve_report(solved: Schedule) -> Iterator[Block]:
    yield from _conclusion_blocks(solved)
    yield from solved_sheet_blocks(solved)
    yield calculations(solved)
    yield Table(timetable_rows(solved))
    yield from _chart_and_path_blocks(solved)
    yield Heading(_("Busy"))
    yield Paragraph(busy_line(solved))
    yield Heading(_("Idle time, from 0 to U"))
    yield Paragraph(idle_line(solved))


def _chart_and_path_blocks(solved: Schedule) -> Iterator[Block]:
    yield Chart(schedule_svg(solved, with_title=False))
    yield Heading(_("Critical path: the operations that add up to U"))
    in_symbols, in_numbers = format_critical_path(critical_path(solved))
    yield Paragraph(f"{in_symbols} {in_numbers.strip()}")

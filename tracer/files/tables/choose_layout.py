"""Chooses among the candidate layouts of a table, or reports that the user must choose."""

from collections.abc import Iterator

from tracer.errors import quoted
from tracer.files.numbers import is_number
from tracer.files.tables.ambiguity import (
    JOBS_OR_STAGES,
    UNKNOWN_LAYOUT,
    is_gamma_derived,
    is_one_matrix,
    wrong_stages_message,
)
from tracer.files.tables.cells import CellTable, counts_up
from tracer.files.tables.detect_layouts import (
    detect_by_headers,
    detect_by_shape,
    detect_by_size_line,
    find_value_columns,
)
from tracer.files.tables.headers import match_role
from tracer.files.tables.size_line import find_size_line
from tracer.files.tables.stage_selection import ColumnSelection
from tracer.files.tables.table_layout import Evidence, TableLayout, TableView
from tracer.language import _

_MOST_TO_CHOOSE_FROM = 20  # columns


def choose_layout(table: CellTable) -> TableLayout | str:
    """The one layout that fits, or else a message that describes the problem.

    Known headers take priority over a size line, and a size line over the table's shape.
    """
    if from_headers := list(detect_by_headers(table)):
        best = min(
            from_headers, key=lambda layout: (bool(layout.ambiguity), len(layout.stages) != 3)
        )
        return best.ambiguity or best
    if size_line := find_size_line(table):
        if size_line.arrangements and size_line.stages > 3:
            text = _(
                "If {value} counts the jobs and then the stages, the number of stages is {count}."
                " This shop has only three."
            )
            return text.format(value=quoted(size_line.text), count=size_line.stages)
        return _choose_among(list(detect_by_size_line(table, size_line)))

    choice = _choose_among(list(detect_by_shape(table)))
    if isinstance(choice, str) or _is_weak_guess_with_gaps(choice):
        # In a file of some other format, any cause that we named would be a guess.
        return choice if is_one_matrix(table) else _(UNKNOWN_LAYOUT)
    return choice


def _is_weak_guess_with_gaps(layout: TableLayout) -> bool:
    cells = (job.cell(column) for job in layout.jobs for column in layout.stage_columns)
    return layout.evidence <= Evidence.CORNER and not all(map(is_number, cells))


def _choose_among(layouts: list[TableLayout]) -> TableLayout | str:
    if not layouts:
        return _(UNKNOWN_LAYOUT)
    candidates = [layout for layout in layouts if len(layout.stages) <= 3]
    strongest = max(layouts, key=lambda layout: layout.evidence)
    is_outweighed = all(layout.evidence < strongest.evidence for layout in candidates)
    if is_outweighed and strongest.evidence == Evidence.STAGE_LABELS:
        return wrong_stages_message(strongest)
    if not candidates or (is_outweighed and strongest.evidence > Evidence.CORNER):
        return _(UNKNOWN_LAYOUT)

    most_likely = _most_likely(candidates)
    if len(most_likely) > 1:
        return _(JOBS_OR_STAGES)
    return most_likely[0].ambiguity or most_likely[0]


def _most_likely(layouts: list[TableLayout]) -> list[TableLayout]:
    """The layouts with the best evidence. With no evidence, three stages are likelier than two.

    But if only the two-stage layout has a header, both are kept: that header may name two jobs.
    """
    evidence = max(layout.evidence for layout in layouts)
    best = [layout for layout in layouts if layout.evidence == evidence]
    three_stage = [layout for layout in layouts if len(layout.stages) == 3]
    if evidence == Evidence.NONE:
        has_header = any(layout.header.cells for layout in three_stage)
        with_header = [
            layout for layout in best if layout.header.cells and layout not in three_stage
        ]
        if three_stage and not has_header:
            return three_stage + with_header
        return three_stage or best
    if evidence == Evidence.CORNER and len(best[0].stages) == 2:
        return best + three_stage
    return best


def candidate_selections(table: CellTable) -> Iterator[ColumnSelection]:
    """The selections that the user may have meant, the most likely first."""
    layouts = list(detect_by_headers(table))
    if not layouts and (size_line := find_size_line(table)):
        layouts = list(detect_by_size_line(table, size_line))
    elif not layouts and is_one_matrix(table):
        layouts = list(detect_by_shape(table))
    layouts.sort(key=lambda layout: (-layout.evidence, len(layout.stages) > 3))
    for layout in layouts:
        view, header, jobs = layout.view, layout.header, layout.jobs
        labels = {header.cell(column) for column in layout.stage_columns}
        if len(layout.stages) > min(max(3, len(labels)), _MOST_TO_CHOOSE_FROM):
            continue  # any three of so many, or of unclear labels, would be a blind choice
        others = [
            column
            for column in find_value_columns(jobs)
            if column not in layout.ignored_columns and match_role(header.cell(column)) is None
        ]
        for columns in filter(None, (layout.stage_columns, others)):
            if len(columns) > 2 and counts_up([job.cell(columns[0]) for job in jobs]):
                yield _make_selection(view, columns[1:])
            yield _make_selection(view, columns)
        if is_gamma_derived(layout):
            yield _make_selection(view, layout.stage_columns[:2])


def _make_selection(view: TableView, columns: list[int]) -> ColumnSelection:
    indices = [view.ordinal(column) for column in columns[:3]]
    return ColumnSelection(view.is_transposed, (*indices, 0, 0)[:3])

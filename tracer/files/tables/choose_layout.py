"""The one place that chooses among the readings of a table, or finds that the user must."""

from collections.abc import Iterator

from tracer.files.column_selection import ColumnSelection
from tracer.files.source_location import listed
from tracer.files.tables.ambiguity import jobs_or_stages, too_many_stages
from tracer.files.tables.cells import CellTable, counts_up
from tracer.files.tables.headers import role_of
from tracer.files.tables.interpretation import Evidence, Interpretation, View, both_views
from tracer.files.tables.layouts import (
    by_counts,
    by_shape,
    by_stage_headers,
    columns_of_values,
)
from tracer.language import _


def choose(table: CellTable) -> Interpretation | str:
    """The one reading that fits, or else the problem in words.

    Headers that we know say more than a line of counts, and that says more than a shape.
    """
    if named := list(by_stage_headers(table)):
        best = min(named, key=lambda reading: (bool(reading.doubt), len(reading.stages) != 3))
        return best.doubt or best
    readings = list(by_counts(table)) or list(by_shape(table))
    if not readings:
        return _("Cannot find the stages here.")

    fitting = [reading for reading in readings if len(reading.stages) <= 3]
    strongest = max(readings, key=lambda reading: reading.evidence)
    is_outweighed = all(reading.evidence < strongest.evidence for reading in fitting)
    if not fitting or (is_outweighed and strongest.evidence > Evidence.CORNER):
        names = [strongest.name_of(column) for column in strongest.present[:9]]
        return too_many_stages(len(strongest.stages), listed(names, 8))

    likeliest = _likeliest(fitting)
    if len(likeliest) > 1:
        return jobs_or_stages()
    return likeliest[0].doubt or likeliest[0]


def _likeliest(readings: list[Interpretation]) -> list[Interpretation]:
    """Those with the best evidence. With none, three stages are likelier than two.

    Unless only the two have a header, which might as well hold the names of two jobs.
    """
    evidence = max(reading.evidence for reading in readings)
    best = [reading for reading in readings if reading.evidence == evidence]
    of_three = [reading for reading in readings if len(reading.stages) == 3]
    if evidence == Evidence.NONE:
        has_header = any(reading.header.cells for reading in of_three)
        headed = [reading for reading in best if reading.header.cells and reading not in of_three]
        if of_three and not has_header:
            return of_three + headed
        return of_three or best
    if evidence == Evidence.CORNER and len(best[0].stages) == 2:
        return best + of_three
    return best


def pointings_to_try(table: CellTable) -> Iterator[ColumnSelection]:
    """What the user may have meant, the likeliest first."""
    readings = list(by_stage_headers(table)) or list(by_counts(table)) or list(by_shape(table))
    readings.sort(key=lambda reading: (-reading.evidence, len(reading.stages) > 3))
    for reading in readings:
        view, header, jobs = reading.view, reading.header, reading.jobs
        others = [
            column
            for column in columns_of_values(jobs)
            if column not in reading.spare and role_of(header.cell(column)) is None
        ]
        for columns in filter(None, (reading.present, others)):
            if len(columns) > 2 and counts_up([job.cell(columns[0]) for job in jobs]):
                yield _pointing(view, columns[1:])
            yield _pointing(view, columns)
    for view in both_views(table, table.lines):
        columns = columns_of_values(view.lines)
        if len(columns) == 1:  # the parallel stage alone
            yield ColumnSelection(view.is_turned, (0, view.ordinal(columns[0]), 0))


def _pointing(view: View, columns: list[int]) -> ColumnSelection:
    places = [view.ordinal(column) for column in columns[:3]]
    return ColumnSelection(view.is_turned, (*places, 0, 0)[:3])

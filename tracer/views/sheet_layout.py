"""The one picture of the calculation: the sheet's rows, their order, names and meanings.

The stepper fills this sheet in, the Check screen asks for it, and the reports print it.
"""

from collections.abc import Iterable
from typing import NamedTuple

from tracer.checking.answer import FIELDS, Cell, RowName
from tracer.core.instance import STAGES, Instance
from tracer.core.schedule import Schedule
from tracer.language import N_, _

ALL_ROWS = [RowName(field) for field in FIELDS]

_LAUNCH_FIELDS = ("A", "finish", "processor")
_MEANINGS = {
    "alpha": N_("time on stage 1"),
    "beta": N_("time on stage 2"),
    "gamma": N_("time on stage 3"),
    "A": N_("leaves stage 1"),
    "finish": N_("leaves stage 2"),
    "processor": N_("on stage 2"),
    "V": N_("sorted finishes"),
    "L": N_("which job"),
    "U": N_("leaves stage 3"),
}
_QUESTIONS = {
    "A": N_("A({k}): when does job {job} leave stage 1?"),
    "finish": N_("When does job {k} leave stage 2?"),
    "processor": N_("Which processor of stage 2 takes job {k}?"),
    "V": N_("V({k}): with the finishes sorted, earliest first, which time is at position {k}?"),
    "L": N_("L({k}): which job leaves stage 2 at V({k})?"),
    "U": N_("U({k}): when does job L({k}) leave stage 3?"),
}


class DataRow(NamedTuple):
    label: str
    values: list[object]
    meaning: str = ""


class SheetPart(NamedTuple):
    """Rows that share their columns. The first of `data` is their header."""

    title: str
    data: list[DataRow]
    names: list[RowName]  # of the rows that are worked out


def row_meaning(field: str) -> str:
    return _(_MEANINGS[field])


def sheet_parts(instance: Instance, names: Iterable[RowName] = ALL_ROWS) -> list[SheetPart]:
    """The part with the durations, and those that have any of these rows."""
    in_order = sorted(names, key=lambda name: (name.M or 0, list(FIELDS).index(name.field)))
    launch_rows = [name for name in in_order if name.field in _LAUNCH_FIELDS]
    rounds = [name for name in in_order if name.M]
    arrival_rows = [name for name in in_order if name not in launch_rows and not name.M]
    positions = [DataRow(_("position"), list(range(1, instance.n + 1)))]
    parts = [SheetPart(_("Stages 1 and 2, in launch order"), duration_rows(instance), launch_rows)]
    if rounds:
        parts.append(SheetPart(_("After each sort"), positions, rounds))
    if arrival_rows:
        parts.append(SheetPart(_("Stage 3, in order of arrival"), positions, arrival_rows))
    return parts


def duration_rows(instance: Instance) -> list[DataRow]:
    rows = [DataRow(_("job"), list(instance.order))]
    for stage, symbol in STAGES.items():
        durations = getattr(instance, stage)
        values = [durations[job - 1] for job in instance.order]
        rows.append(DataRow(symbol, values, row_meaning(stage)))
    return rows


def solved_value(solved: Schedule, cell: Cell) -> object:
    """Of a cell that is in no round."""
    i = cell.position - 1
    if cell.field == "A":
        return solved.jobs[solved.instance.order[i] - 1].end[0]
    if cell.field == "finish":
        return solved.jobs[i].end[1]
    return getattr(solved, cell.field)[i]


def cell_question(instance: Instance, cell: Cell) -> str:
    """What an empty cell asks for."""
    k = cell.position
    question = _(_QUESTIONS[cell.field]).format(k=k, job=instance.order[k - 1])
    if cell.M:
        return _("Count only the first {M} jobs.").format(M=cell.M) + f" {question}"
    if cell == Cell("U", instance.n):
        return f"{question} " + _("That is the length.")
    return question

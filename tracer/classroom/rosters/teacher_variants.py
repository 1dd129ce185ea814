"""Read a variant that the teacher gave in the roster's columns m, α, β and γ."""

from tracer.classroom.rosters.columns import ColumnBlock
from tracer.core.instance import STAGES, Instance
from tracer.course.practice.random_instances import MAX_RANDOM_JOBS, MAX_RANDOM_PROCESSORS
from tracer.errors import InputError
from tracer.files.instance_draft import ProcessorsUnknown
from tracer.files.key_value.instance_keys import draft_from_keys
from tracer.files.key_value.yaml_tree import MapNode, Node, Scalar
from tracer.files.source_location import Origin
from tracer.files.tables.cells import CellTable, Line
from tracer.language import _


def parse_teacher_variant(
    table: CellTable, line: Line, block: ColumnBlock, m: int | None
) -> Instance | None:
    """None where the line has no durations. `m` is the default if the line gives none."""
    stages = [kind for kind in block.columns if kind.startswith(tuple(STAGES))]
    place = table.place(line.number)
    if not any(block.cell(line, kind) for kind in stages):
        if stages:
            table.origin.note(_("drew a variant for each line that has none"))
        return None
    # The cells are read as the keys of a file would be, so the same spellings work.
    pairs: list[tuple[Scalar, Node]] = []
    for kind in ("m", "order", *stages):
        if text := block.cell(line, kind):
            pairs.append((Scalar(kind, 0), Scalar(text, 0)))
    origin = Origin(place, notes=table.origin.notes)
    if not any(kind.text.startswith("alpha") for kind, _text in pairs):
        raise InputError(_("{key} is missing. Add it.").format(key="alpha"), place)
    try:
        draft = draft_from_keys(MapNode(pairs, 0), origin)
        instance = draft.build(None if block.cell(line, "m") else m)
    except ProcessorsUnknown as error:
        raise InputError(error.message, place) from None
    if instance.n > MAX_RANDOM_JOBS or instance.m > MAX_RANDOM_PROCESSORS:
        message = _("A worksheet has room for {jobs} jobs and {m} processors. Give fewer.")
        raise InputError(message.format(jobs=MAX_RANDOM_JOBS, m=MAX_RANDOM_PROCESSORS), place)
    return instance

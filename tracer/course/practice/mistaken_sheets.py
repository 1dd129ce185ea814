"""Generate the sheet of a student who makes one known mistake throughout, or one slip."""

from tracer.checking.answer import REQUIRED_FIELDS, Answer
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.mistakes.decisions import InstanceData, exact_arithmetic
from tracer.checking.mistakes.replay import replay_sheet
from tracer.checking.mistakes.sheet_values import SheetValues
from tracer.checking.report import check_answer
from tracer.core.instance import Instance
from tracer.core.time import Time


def sheet_with_mistake(instance: Instance, mistake_id: str) -> Answer:
    return _as_answer(replay_sheet(InstanceData.of(instance), MISTAKES_BY_ID[mistake_id].rules[0]))


def sheet_with_slip(instance: Instance, job: int, offset: int) -> Answer:
    """One finish time is off by `offset`, and the rest follows from it correctly."""
    data = InstanceData.of(instance)
    with exact_arithmetic():
        beta = [*data.beta[:job], data.beta[job] + offset, *data.beta[job + 1 :]]
    return _as_answer(replay_sheet(data._replace(beta=beta)))


def is_detectable(instance: Instance, mistake_id: str) -> bool:
    """Whether the mistake changes some entry, beyond what another order of ties would."""
    return not check_answer(
        instance, sheet_with_mistake(instance, mistake_id), explain=False
    ).correct


def _as_answer(sheet: SheetValues) -> Answer:
    rows = {
        field: tuple(Time(value or 0) for value in sheet.row(field)) for field in REQUIRED_FIELDS
    }
    return Answer.of(**rows)

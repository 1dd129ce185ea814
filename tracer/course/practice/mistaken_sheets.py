"""Generate the sheet of a student who makes one known mistake throughout, or one slip."""

from collections.abc import Callable
from typing import Any

from tracer.checking.answer import Answer
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.mistakes.decisions import InstanceData, Number, exact_arithmetic
from tracer.checking.mistakes.definition import FaultyRule
from tracer.checking.mistakes.replay import (
    NO_MISTAKE,
    replay_last_sort,
    replay_stage_2,
    replay_stage_3,
)
from tracer.checking.report import check_answer
from tracer.core.instance import Instance
from tracer.core.time import Time

Rows = dict[str, list[Number]]

# The checker reads each of these notations. These functions write them.
_NOTATION_WRITERS: dict[str, Callable[[Rows, InstanceData], Rows]] = {
    "start-times": lambda rows, data: {
        "finish": [finish - data.beta[job] for job, finish in enumerate(rows["finish"], 1)]
    },
    "finish-in-launch-order": lambda rows, data: {
        field: [rows[field][job - 1] for job in data.order] for field in ("finish", "processor")
    },
    "processors-from-0": lambda rows, data: {
        "processor": [number - 1 for number in rows["processor"]]
    },
    "l-holds-processors": lambda rows, data: {
        "L": [rows["processor"][int(job) - 1] for job in rows["L"]]
    },
    "l-holds-positions": lambda rows, data: {"L": [data.order.index(job) + 1 for job in rows["L"]]},
}


def sheet_with_mistake(instance: Instance, mistake_id: str) -> Answer:
    data = InstanceData.of(instance)
    if mistake_id == "order-ignored":
        data = data._replace(order=sorted(data.order))
    with exact_arithmetic():
        rows = _compute_rows(data, MISTAKES_BY_ID[mistake_id].rules[0])
        if mistake_id in _NOTATION_WRITERS:
            rows |= _NOTATION_WRITERS[mistake_id](rows, data)
    return _as_answer(rows)


def sheet_with_slip(instance: Instance, job: int, offset: int) -> Answer:
    """One finish time is off by `offset`, and the rest follows from it correctly."""
    data = InstanceData.of(instance)
    with exact_arithmetic():
        beta = [*data.beta[:job], data.beta[job] + offset, *data.beta[job + 1 :]]
        return _as_answer(_compute_rows(data._replace(beta=beta), NO_MISTAKE))


def is_detectable(instance: Instance, mistake_id: str) -> bool:
    """Whether the mistake changes some entry, beyond what another order of ties would."""
    return not check_answer(
        instance, sheet_with_mistake(instance, mistake_id), explain=False
    ).correct


def _compute_rows(data: InstanceData, rule: FaultyRule[Any]) -> Rows:
    stage_2_result = replay_stage_2(data, rule)
    by_job = sorted(stage_2_result.placed, key=lambda entry: entry.job)
    V, L = zip(*replay_last_sort(data, stage_2_result, rule), strict=True)
    return {
        "finish": [entry.finish for entry in by_job],
        "processor": [entry.processor for entry in by_job],
        "V": list(V),
        "L": list(L),
        "U": replay_stage_3(data, stage_2_result, rule),
    }


def _as_answer(rows: Rows) -> Answer:
    return Answer.of(**{field: tuple(map(Time, row)) for field, row in rows.items()})

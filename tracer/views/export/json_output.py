"""Builds the --json output. Scripts rely on these keys: add to them, but never rename one."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import TYPE_CHECKING

from tracer.core.instance import Instance
from tracer.core.schedule import Schedule, length
from tracer.core.step import Detail
from tracer.core.time import ZERO, Time
from tracer.core.timeline import steps_in_detail
from tracer.views.steps.narration import narrate

if TYPE_CHECKING:
    from tracer.checking.marked_entry import Entry
    from tracer.checking.report import Report
    from tracer.search.optimizer import Result


def to_json(value: object, ascii_only: bool = False) -> str:
    """JSON on one line. The json module would have to convert a Time to an inexact float."""
    if type(value) in (Time, int):
        return str(value)
    if isinstance(value, dict):
        pairs = (f'"{key}": {to_json(item, ascii_only)}' for key, item in value.items())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(to_json(item, ascii_only) for item in value)}]"
    return json.dumps(value, ensure_ascii=ascii_only)


def schedule_to_dict(schedule: Schedule) -> dict[str, object]:
    instance = schedule.instance
    return {
        "length": schedule.length,
        "m": instance.m,
        "order": instance.order,
        "V": schedule.V,
        "L": schedule.L,
        "U": schedule.U,
        "jobs": [
            {
                "job": job,
                "name": instance.name(job) or None,
                "processor": processor,
                "start": start,
                "end": end,
            }
            for job, processor, start, end in schedule.jobs
        ],
    }


def trace_to_dicts(instance: Instance, detail: Detail) -> Iterator[dict[str, object]]:
    placed, length_so_far = 0, ZERO
    for step in steps_in_detail(instance, detail):
        if len(step.V) != placed:
            placed, length_so_far = len(step.V), length(instance, len(step.V))
        yield {
            "index": step.index,
            "step": step.label,
            "V": step.V,
            "L": step.L,
            "U": step.U,
            "length_so_far": length_so_far,
            "vars": step.variables,
            "text": str(narrate(step, instance)),
        }


def report_to_dict(report: Report) -> dict[str, object]:
    first = report.first_error
    data: dict[str, object] = {
        "correct": report.correct,
        "score": report.score,
        "first_error": _entry_to_dict(first) if first else None,
        "first_error_index": report.error_index,
        "mistakes": report.mistakes,
        "causes": [
            {"id": cause.id, "certain": cause.certain, "text": cause.text}
            for cause in report.causes
        ],
        "entries": [_entry_to_dict(entry) for entry in report.entries],
    }
    if report.skipped:
        data["skipped"] = report.skipped
    return data


def _entry_to_dict(entry: Entry) -> dict[str, object]:
    data: dict[str, object] = {
        "field": f"rounds.{entry.field}" if entry.M else entry.field,
        "position": entry.position,
        "given": entry.given,
        "expected": entry.expected,
        "verdict": entry.verdict,
    }
    if entry.M:
        data["M"] = entry.M
    if entry.text:
        data["text"] = entry.text
    return data


def result_to_dict(result: Result) -> dict[str, object]:
    return {
        "length": result.length,
        "order": result.order,
        "initial_length": result.initial_length,
        "lower_bound": result.lower_bound,
        "optimal": result.optimal,
        "bound_stage": result.bound_stage,
        "rules": result.rules,
    }

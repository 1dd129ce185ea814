"""Builds the summary rows and lines that terminal output and exported reports share."""

from tracer.core.critical_path import idle_times, stage_utilization
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule
from tracer.language import _
from tracer.search.dispatch_rules import two_machines
from tracer.search.optimizer import Result
from tracer.search.scaled_instance import Shop
from tracer.views.charts.lanes import lane_labels
from tracer.views.terminal.layout import job_name

NAME_COLUMN = 1  # of a timetable, if the jobs have names


def timetable_rows(schedule: Schedule) -> list[list[object]]:
    instance = schedule.instance
    stage_1, stage_2, stage_3 = (
        _("Stage {number}").format(number=stage).lower() for stage in (1, 2, 3)
    )
    rows: list[list[object]] = [[_("job"), _("name"), stage_1, stage_2, _("processor"), stage_3]]
    for number in instance.order:
        job = schedule.jobs[number - 1]
        first, second, third = (
            f"{start} – {end}" for start, end in zip(job.start, job.end, strict=True)
        )
        rows.append([number, job_name(instance, number), first, second, job.processor, third])
    if not instance.names:
        for row in rows:
            del row[NAME_COLUMN]
    return rows


def busy_line(schedule: Schedule) -> str:
    return ", ".join(
        _("stage {number}: {share}%").format(number=stage, share=round(100 * share))
        for stage, share in enumerate(stage_utilization(schedule), 1)
    )


def idle_line(schedule: Schedule) -> str:
    idle = zip(lane_labels(schedule.instance.m), idle_times(schedule), strict=True)
    return ", ".join(f"{lane.lower()}: {time}" for lane, time in idle)


def rule_rows(instance: Instance, result: Result) -> list[tuple[object, object]]:
    is_two_machine_case = two_machines(Shop.of(instance)) is not None
    names = {
        "shortest-first": _("shortest first"),
        "longest-first": _("longest first"),
        "johnson": _("Johnson's rule")
        if is_two_machine_case
        else _("Johnson's three-stage variant"),
        "neh": "NEH",
    }
    rules = [
        (names[rule], _("not finished") if length is None else length)
        for rule, length in result.rules.items()
    ]
    return [
        (_("rule"), _("length")),
        (_("the given order"), result.initial_length),
        *rules,
        (_("the search"), result.length),
    ]

"""Writes the stepper's story as one web page. Its script only chooses which frame is shown."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tracer.core.instance import Instance, is_reordered
from tracer.core.schedule import Schedule
from tracer.core.step import Step
from tracer.core.timeline import Timeline, jobs_finished
from tracer.errors import InputError
from tracer.files.atomic_write import write_file
from tracer.language import _, current_language
from tracer.views.charts.lanes import axis_ticks, build_lanes
from tracer.views.export.document import MarkedCell
from tracer.views.export.templating import templates
from tracer.views.sheet_layout import sheet_parts, solved_value
from tracer.views.steps.narration import conclusion_lines, join_with_spaces
from tracer.views.steps.problem_statement import describe_shop, state_question
from tracer.views.steps.reasons import method_summary
from tracer.views.steps.story import Page, Story
from tracer.views.terminal.colours import job_colour
from tracer.views.terminal.layout import format_size, instance_title

MAX_JOBS_ON_SLIDES = 30
_COLUMNS = 10  # of a table that fits a phone
_MAX_TICKS = 6
_AXIS_MARGIN = 1.1  # so that the axis does not give the length away

Rows = list[list[object]]


class Frame(NamedTuple):
    page: Page
    tables: list[Rows]


class LaterCell(NamedTuple):
    value: object
    frame: int  # from which it is shown


def save_slides(path: Path, instance: Instance) -> None:
    if instance.n > MAX_JOBS_ON_SLIDES:
        message = _(
            "There are {count} jobs, and slides show at most {limit}. Save a report instead."
        )
        raise InputError(message.format(count=instance.n, limit=MAX_JOBS_ON_SLIDES))
    timeline = Timeline(instance)
    schedule, frames = timeline.schedule, list(_frames(timeline))
    first_frames = _first_frames(frames)
    end = _AXIS_MARGIN * float(schedule.length) or 1.0
    page = templates().get_template("slides.html")
    text = page.render(
        language=current_language(),
        title=f"{instance_title(instance)} · {format_size(instance)}",
        order=join_with_spaces(instance.order) if is_reordered(instance) else "",
        data=_split(_job_rows(schedule, first_frames)),
        problem=[describe_shop(instance), state_question(instance)],
        frames=frames,
        summary=method_summary(),
        conclusion=conclusion_lines(schedule.length, schedule.L),
        lanes=build_lanes(schedule),
        first_frames=first_frames,
        ticks=axis_ticks(0, end, _MAX_TICKS),
        percent=lambda time: f"{100 * float(time) / end:.2f}%",
        job_colour=job_colour,
    )
    write_file(path, text)


def _frames(timeline: Timeline) -> Iterator[Frame]:
    """One for each stop of Enter in the stepper."""
    instance, before = timeline.instance, _arrays(timeline, None)
    story = Story(timeline)
    for page in map(story.page, story.stops):
        step = page.step
        arrays = _arrays(timeline, step)
        rows: Rows = [["", *range(1, instance.n + 1)]]
        for name, values in arrays.items():
            if any(values):
                cells = zip(values, before[name], strict=True)
                rows.append([name, *(_cell(value, old) for value, old in cells)])
        yield Frame(page, _split(rows))
        before = arrays


def _job_rows(schedule: Schedule, first_frames: dict[tuple[int, int], int]) -> Rows:
    """The sheet's first part. It stays in view, and fills as the jobs are placed."""
    instance = schedule.instance
    _title, data, names = sheet_parts(instance)[0]
    rows: Rows = [[row.label, *row.values] for row in data]
    for name in names:
        cells = zip(name.cells(instance), instance.order, strict=True)
        values = [
            LaterCell(solved_value(schedule, cell), first_frames[2, job]) for cell, job in cells
        ]
        rows.append([name.label, *values])
    return rows


def _arrays(timeline: Timeline, step: Step | None) -> dict[str, list[str]]:
    """Each has a text for every position, which is empty until it is set."""
    V, L, U = (step.V, step.L, timeline.schedule.U[: jobs_finished(step)]) if step else ((), (), ())
    n = timeline.instance.n
    arrays = {"V": V, "L": L, "U": U}
    return {name: [*map(str, row), *[""] * (n - len(row))] for name, row in arrays.items()}


def _cell(value: str, old: str) -> MarkedCell:
    return MarkedCell(value, "" if value == old else "changed")


def _split(rows: Rows) -> list[Rows]:
    starts = range(1, len(rows[0]), _COLUMNS)
    return [[[row[0], *row[start : start + _COLUMNS]] for row in rows] for start in starts]


def _first_frames(frames: list[Frame]) -> dict[tuple[int, int], int]:
    """By stage and job, the number of the frame that adds the bar. The data are frame 0."""
    first = {}
    for number, frame in enumerate(frames, 1):
        if operation := frame.page.step.operation:
            for stage in (3,) if frame.page.step.on_stage_3 else (1, 2):
                first[stage, operation.job] = number
    return first

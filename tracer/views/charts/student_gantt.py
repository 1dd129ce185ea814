"""Draws the student's schedule beside the correct one, which stops at the first error."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from rich.text import Text

from tracer.checking.diagnosis.beam_search import MAX_DIAGNOSED_JOBS
from tracer.checking.feedback.student_schedule import (
    StageInterval,
    expected_intervals,
    student_intervals,
)
from tracer.checking.feedback.violations import Violation, find_violations
from tracer.checking.report import Report
from tracer.core.instance import Instance
from tracer.language import _
from tracer.views.charts.gantt import Gantt
from tracer.views.charts.lanes import Bar, Lane, lane_labels
from tracer.views.terminal.colours import BAD
from tracer.views.terminal.layout import side_by_side, truncate

_VIOLATION_MARK = "^"
MIN_WIDTH_SIDE_BY_SIDE = 110
_GAP = 3


class Track(NamedTuple):
    """One processor. Overlapping bars go on extra layers."""

    label: str
    layers: list[list[StageInterval]]
    violations: list[Violation]
    is_complete: bool  # its stage has every job, so the time between the bars is idle

    def lanes(self) -> list[Lane]:
        labels = [self.label] + [""] * (len(self.layers) - 1)
        return [
            Lane(label, list(map(_make_bar, layer)))
            for label, layer in zip(labels, self.layers, strict=True)
        ]

    def violation_ranges(self) -> list[tuple[float, float]]:
        """The time ranges of the violations, merged where they touch or overlap."""
        ranges: list[tuple[float, float]] = []
        for violation in sorted(self.violations, key=lambda violation: violation.start):
            start, end = float(violation.start), float(violation.end)
            if ranges and start <= ranges[-1][1]:
                earlier_start, earlier_end = ranges.pop()
                start, end = earlier_start, max(end, earlier_end)
            ranges.append((start, end))
        return ranges


class Panel(NamedTuple):
    heading: str
    tracks: list[Track]


class StudentChart:
    """The student's panel and the correct one. `panels` is empty if there is nothing to draw."""

    def __init__(self, report: Report) -> None:
        instance = report.truth.instance
        student = student_intervals(report)
        expected = expected_intervals(report) if student else []
        self.violations = list(find_violations(student, min(instance.m, instance.n)))
        # The axis ends with the bars, so that it does not give the length away.
        self.end = max((float(interval.end) for interval in [*student, *expected]), default=0.0)
        self.end = self.end if self.end > 0 else 1.0

        self.panels = []
        if student:
            self.panels.append(
                Panel(_("Your schedule"), _build_tracks(student, self.violations, instance))
            )
        if expected:
            heading = _("The true one, up to the first error")
            if _has_gaps(expected):
                heading = _("The true one, up to the first error, without your blanks")
            self.panels.append(Panel(heading, _build_tracks(expected, [], instance)))

    @property
    def sentence(self) -> str:
        """The message for the first violation, or "" if there is none."""
        return self.violations[0].sentence if self.violations else ""

    def sentence_on(self, job: int) -> str:
        """The same, for the first violation in which this job has a part."""
        for violation in self.violations:
            if any(bar and bar.job == job for bar in (violation.interval, violation.other)):
                return violation.sentence
        return ""

    def lines(self, width: int, fill: str = " ") -> list[Text]:
        """`fill` is the character that fills a bar, needed when there is no colour."""
        if len(self.panels) < 2 or width < MIN_WIDTH_SIDE_BY_SIDE:
            return [line for panel in self.panels for line in self.draw_panel(panel, width, fill)]
        half = half_width(width)
        student, expected = (self.draw_panel(panel, half, fill) for panel in self.panels)
        return side_by_side(student, expected, at=width - half)

    def draw_panel(self, panel: Panel, width: int, fill: str = " ") -> list[Text]:
        first_lanes = [track.lanes()[0] for track in panel.tracks]
        gantt = Gantt(first_lanes, 0, self.end, width, fill=fill)
        heading = panel.heading
        if any(track.violations for track in panel.tracks):
            heading += "; " + _("{mark} marks a broken rule").format(mark=_VIOLATION_MARK * 3)
        lines = [Text(truncate(heading, width), "bold")]
        for track in panel.tracks:
            lane, *overlapping = track.lanes()
            lines.append(
                gantt.draw_lane(lane) if track.is_complete else gantt.draw_lane(lane, idle=" ")
            )
            lines += [gantt.draw_lane(layer, idle=" ") for layer in overlapping]
            if track.violations:
                lines.append(_draw_violation_marks(track, gantt))
        return [*lines, gantt.draw_axis()]


def half_width(width: int) -> int:
    return (width - _GAP) // 2


def no_chart_message() -> str:
    text = _(
        "There is no chart: it needs your finish times or both V and L, in a notation that is"
        " clear, and at most {limit} jobs."
    )
    return text.format(limit=MAX_DIAGNOSED_JOBS)


def _make_bar(interval: StageInterval) -> Bar:
    """Negative times on a sheet are clipped to 0."""
    start, end = (max(float(time), 0) for time in (interval.start, interval.end))
    return Bar(start, end, interval.job, interval.stage, interval.turn)


def _has_gaps(intervals: Sequence[StageInterval]) -> bool:
    counts = Counter(interval.stage for interval in intervals)
    return any(interval.turn > counts[interval.stage] for interval in intervals)


def _build_tracks(
    intervals: Sequence[StageInterval], violations: Sequence[Violation], instance: Instance
) -> list[Track]:
    m = min(instance.m, instance.n)
    counts = Counter(interval.stage for interval in intervals)
    processors = [(1, 1), *((2, processor) for processor in range(1, m + 1)), (3, 1)]
    tracks = {
        (stage, processor): Track(label, [[]], [], is_complete=counts[stage] == instance.n)
        for (stage, processor), label in zip(processors, lane_labels(m), strict=True)
    }
    for interval in sorted(intervals, key=lambda interval: (interval.start, interval.end)):
        layers = tracks[interval.stage, interval.processor].layers
        free_layers = [layer for layer in layers if not layer or layer[-1].end <= interval.start]
        if free_layers:
            free_layers[0].append(interval)
        else:
            layers.append([interval])
    for violation in violations:
        tracks[violation.interval.stage, violation.processor].violations.append(violation)
    return list(tracks.values())


def _draw_violation_marks(track: Track, gantt: Gantt) -> Text:
    cells = [" "] * gantt.cells
    for start, end in track.violation_ranges():
        left = min(gantt.cell_at(start), gantt.cells - 1)
        right = max(gantt.cell_at(end), left + 1)
        cells[left:right] = _VIOLATION_MARK * (right - left)
    return Text((" " * gantt.margin + "".join(cells)).rstrip(), f"bold {BAD}")

"""The student's own schedule as a chart, with the true one beside it as far as the first error."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from rich.text import Text

from tracer.checking.diagnosis.beam_search import MOST_JOBS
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
from tracer.views.terminal.layout import shortened, side_by_side

_MARK = "^"
LEAST_WIDTH_SIDE_BY_SIDE = 110
_GAP = 3


class Track(NamedTuple):
    """One processor. Bars that overlap go on further layers."""

    label: str
    layers: list[list[StageInterval]]
    breaches: list[Violation]
    is_whole: bool  # its stage has every job, so the time between the bars is idle

    def lanes(self) -> list[Lane]:
        labels = [self.label] + [""] * (len(self.layers) - 1)
        return [
            Lane(label, list(map(_bar, layer)))
            for label, layer in zip(labels, self.layers, strict=True)
        ]

    def faulty_stretches(self) -> list[tuple[float, float]]:
        """The times of the breaches, with those that touch joined into one."""
        stretches: list[tuple[float, float]] = []
        for breach in sorted(self.breaches, key=lambda breach: breach.start):
            start, end = float(breach.start), float(breach.end)
            if stretches and start <= stretches[-1][1]:
                earlier_start, earlier_end = stretches.pop()
                start, end = earlier_start, max(end, earlier_end)
            stretches.append((start, end))
        return stretches


class Panel(NamedTuple):
    heading: str
    tracks: list[Track]


class StudentChart:
    """`panels` is empty if the sheet tells nothing that can be drawn."""

    def __init__(self, report: Report) -> None:
        instance = report.truth.instance
        own = student_intervals(report)
        true = expected_intervals(report) if own else []
        self.breaches = list(find_violations(own, instance.m))
        # The axis ends with the bars, so that it does not give the length away.
        self.end = max((float(work.end) for work in [*own, *true]), default=0.0)
        self.end = self.end if self.end > 0 else 1.0

        self.panels = []
        if own:
            self.panels.append(Panel(_("Your schedule"), _tracks(own, self.breaches, instance)))
        if true:
            heading = _("The true one, up to the first error")
            if _has_gaps(true):
                heading = _("The true one, up to the first error, without your blanks")
            self.panels.append(Panel(heading, _tracks(true, [], instance)))

    @property
    def sentence(self) -> str:
        """The first rule that is broken, if any is."""
        return self.breaches[0].sentence if self.breaches else ""

    def lines(self, width: int, fill: str = " ") -> list[Text]:
        """`fill` gives a bar a body where there is no colour."""
        if len(self.panels) < 2 or width < LEAST_WIDTH_SIDE_BY_SIDE:
            return [line for panel in self.panels for line in self.drawn(panel, width, fill)]
        half = half_of(width)
        own, true = (self.drawn(panel, half, fill) for panel in self.panels)
        return side_by_side(own, true, at=width - half)

    def drawn(self, panel: Panel, width: int, fill: str = " ") -> list[Text]:
        labelled = [track.lanes()[0] for track in panel.tracks]
        gantt = Gantt(labelled, 0, self.end, width, fill=fill)
        heading = panel.heading
        if any(track.breaches for track in panel.tracks):
            heading += "; " + _("{mark} marks a broken rule").format(mark=_MARK * 3)
        lines = [Text(shortened(heading, width), "bold")]
        for track in panel.tracks:
            lane, *overlapping = track.lanes()
            lines.append(gantt.lane(lane) if track.is_whole else gantt.lane(lane, idle=" "))
            lines += [gantt.lane(layer, idle=" ") for layer in overlapping]
            if track.breaches:
                lines.append(_marks(track, gantt))
        return [*lines, gantt.axis()]


def half_of(width: int) -> int:
    return (width - _GAP) // 2


def nothing_to_draw() -> str:
    text = _("There is no chart: it needs your finish times or V, and at most {limit} jobs.")
    return text.format(limit=MOST_JOBS)


def _bar(work: StageInterval) -> Bar:
    """What a sheet puts before time 0 is cut off."""
    start, end = (max(float(time), 0) for time in (work.start, work.end))
    return Bar(start, end, work.job, work.stage, work.turn)


def _has_gaps(works: Sequence[StageInterval]) -> bool:
    counts = Counter(work.stage for work in works)
    return any(work.turn > counts[work.stage] for work in works)


def _tracks(
    works: Sequence[StageInterval], found: Sequence[Violation], instance: Instance
) -> list[Track]:
    m, counts = min(instance.m, instance.n), Counter(work.stage for work in works)
    places = [(1, 1), *((2, processor) for processor in range(1, m + 1)), (3, 1)]
    tracks = {
        (stage, processor): Track(label, [[]], [], is_whole=counts[stage] == instance.n)
        for (stage, processor), label in zip(places, lane_labels(m), strict=True)
    }
    for work in sorted(works, key=lambda work: (work.start, work.end)):
        layers = tracks[work.stage, work.processor].layers
        with_room = [layer for layer in layers if not layer or layer[-1].end <= work.start]
        if with_room:
            with_room[0].append(work)
        else:
            layers.append([work])
    for breach in found:
        tracks[breach.work.stage, breach.work.processor].breaches.append(breach)
    return list(tracks.values())


def _marks(track: Track, gantt: Gantt) -> Text:
    cells = [" "] * gantt.cells
    for start, end in track.faulty_stretches():
        left = min(gantt.cell_at(start), gantt.cells - 1)
        right = max(gantt.cell_at(end), left + 1)
        cells[left:right] = _MARK * (right - left)
    return Text((" " * gantt.margin + "".join(cells)).rstrip(), f"bold {BAD}")

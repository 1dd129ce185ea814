"""The student's own schedule as a picture, with the true one under it as far as the first error."""

from tracer.core.instance import Instance
from tracer.language import _
from tracer.views.charts.lanes import Lane, axis_ticks
from tracer.views.charts.student_gantt import StudentChart, Track, nothing_to_draw
from tracer.views.export.svg import MOST_TICKS, Picture, bar_tip, bar_top


def student_svg(chart: StudentChart, instance: Instance, captioned: bool = True) -> str:
    panels = chart.panels
    lanes = []
    for panel in panels:
        lanes.append(Lane("", []))  # for its heading
        lanes += [lane for track in panel.tracks for lane in track.lanes()]
    picture = Picture(lanes, chart.end, axis_ticks(0, chart.end, MOST_TICKS) if panels else [])
    if captioned:
        picture.caption(chart.sentence if panels else nothing_to_draw())
    row = 0
    for panel in panels:
        heading = panel.heading
        if any(track.breaches for track in panel.tracks):
            heading += "; " + _("a dashed frame marks a broken rule")
        picture.heading(row, heading)
        row += 1
        for track in panel.tracks:
            _draw(picture, row, track, instance)
            row += len(track.layers)
    return picture.finish()


def _draw(picture: Picture, first_row: int, track: Track, instance: Instance) -> None:
    works = [work for layer in track.layers for work in layer]
    tips = {work.turn: bar_tip(instance, work.job, work.start, work.end) for work in works}
    for row, lane in enumerate(track.lanes(), first_row):
        picture.draw_bars(bar_top(row), lane.bars, lambda bar: tips[bar.turn])
        picture.label_bars(bar_top(row), lane.bars, instance)
    last_row = first_row + len(track.layers) - 1
    for start, end in track.faulty_stretches():
        picture.alarm(first_row, last_row, start, end)

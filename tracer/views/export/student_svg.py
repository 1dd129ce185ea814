"""Draws the student's schedule as SVG, above the correct one up to the first error."""

from tracer.core.instance import Instance
from tracer.language import _
from tracer.views.charts.lanes import Lane, axis_ticks
from tracer.views.charts.student_gantt import StudentChart, Track, no_chart_message
from tracer.views.export.svg import MAX_TICKS, SvgChart, bar_tooltip, bar_top


def student_svg(chart: StudentChart, instance: Instance, with_caption: bool = True) -> str:
    panels = chart.panels
    lanes = []
    for panel in panels:
        lanes.append(Lane("", []))  # for its heading
        lanes += [lane for track in panel.tracks for lane in track.lanes()]
    svg = SvgChart(lanes, chart.end, axis_ticks(0, chart.end, MAX_TICKS) if panels else [])
    if with_caption:
        svg.draw_caption(chart.sentence if panels else no_chart_message())
    row = 0
    for panel in panels:
        heading = panel.heading
        if any(track.violations for track in panel.tracks):
            heading += "; " + _("a dashed frame marks a broken rule")
        svg.draw_heading(row, heading)
        row += 1
        for track in panel.tracks:
            _draw_track(svg, row, track, instance)
            row += len(track.layers)
    return svg.render()


def _draw_track(svg: SvgChart, first_row: int, track: Track, instance: Instance) -> None:
    intervals = [interval for layer in track.layers for interval in layer]
    tooltips = {
        interval.turn: bar_tooltip(instance, interval.job, interval.start, interval.end)
        for interval in intervals
    }
    for row, lane in enumerate(track.lanes(), first_row):
        svg.draw_bars(bar_top(row), lane.bars, lambda bar: tooltips[bar.turn])
        svg.label_bars(bar_top(row), lane.bars, instance)
    last_row = first_row + len(track.layers) - 1
    for start, end in track.violation_ranges():
        svg.draw_violation_frame(first_row, last_row, start, end)

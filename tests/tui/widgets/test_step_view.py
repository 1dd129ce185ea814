import re

import pytest
from textual import events

from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened
from tests.tui.widgets.alone import mouse
from tests.views.lines import plain
from tracer import Instance
from tracer.core.timeline import Timeline
from tracer.tui.panes.trace_navigation import TraceNavigator
from tracer.tui.widgets.chart import GanttChart
from tracer.tui.widgets.step_panels import ProgressTitle
from tracer.views.steps.story import Story

TIMELINE = Timeline(LAST_SORT)


def first(label):
    return next(step for step in TIMELINE.numbered if step.label == label)


def view_of(step):
    return TraceNavigator(Story(TIMELINE), [step.index])


@pytest.mark.parametrize(
    ("label", "on_stage_3", "current"),
    [
        ("1", "", (2, 1)),
        ("2", "", (2, 1)),
        ("4", "", None),
        ("5", "1", (3, 1)),
        ("6", "13", (3, 3)),
    ],
)
def test_the_chart_shows_what_the_step_has_done(label, on_stage_3, current):
    chart = GanttChart()
    chart.show_step(TIMELINE.schedule, first(label))
    assert re.findall(r"▏(\d) ", chart.draw(80, 6)[4].plain) == list(on_stage_3)
    assert chart.gantt.current == current


@pytest.mark.parametrize(
    ("width", "progress", "bar"),
    [(30, 0, "●───────"), (37, 0.5, "━━━━━●─────"), (99, 1, "━" * 29 + "●")],
)
def test_the_progress_bar_grows_with_the_room(width, progress, bar):
    [line] = plain(ProgressTitle(lambda: ("Step", progress), print).draw(width, 1))
    assert len(line) == width and line.split()[-1] == bar


def test_only_the_last_step_concludes():
    last = len(TIMELINE) - 1
    assert plain(view_of(TIMELINE[last]).story_lines(40))[-1] == "✓ Schedule length U = 13"
    assert "length" not in "".join(plain(view_of(TIMELINE[last - 1]).story_lines(40)))


def test_only_the_running_step_is_unfolded():
    lines = plain(row.text for row in view_of(first("3")).side_rows(26))
    assert lines[3:6] == ["▶ 3 The finish time", "    max(V(p), A) + β", "  4 The iterative step"]
    assert "V(k)" not in "".join(lines)


def test_the_job_table_points_at_the_job_in_hand():
    for label in ("2", "3"):
        assert "▶3" in plain(view_of(first(label)).table_lines(80))[1]


@in_app
async def test_long_arrays_scroll_by_four_entries_until_the_next_step():
    async with opened(Instance(1, [1] * 50, [1] * 50, [1] * 50), size=(40, 24)) as user:
        for keys, first_shown in [
            ("shift+right " * 3, "…"),
            ("shift+left " * 3, "1"),
            ("shift+right " * 3 + "enter", "1"),
        ]:
            await user.press(keys)
            assert user.app.main.pane.arrays.lines[1].plain.split()[0] == first_shown


@in_app
async def test_the_progress_bar_is_dragged_only_with_a_button_down():
    async with opened() as user:
        title = user.app.main.pane.title
        start, end = (title.region.x + title.bar[i] for i in (0, -1))
        for x, button, index in [(end, 0, 0), (end, 1, 612), (start - 9, 1, 612), (start, 1, 0)]:
            await mouse(user, events.MouseMove, x, 1, button)
            assert user.session.place.step == index

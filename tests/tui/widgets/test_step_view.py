import re
from dataclasses import replace

import pytest
from rich.text import Text
from textual import events
from tracer.tui.widgets.step_view import StepView, narration_lines, show_step

from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import in_app, opened
from tests.tui.widgets.alone import mouse
from tests.views.lines import plain
from tracer import Instance
from tracer.core.timeline import Timeline
from tracer.tui.widgets.chart import GanttChart
from tracer.tui.widgets.step_panels import Frame, Status

TIMELINE = Timeline(LAST_SORT)
LAST = TIMELINE[len(TIMELINE) - 1]


def first(label):
    return next(step for step in TIMELINE.numbered if step.label == label)


def view_of(step, **options):
    return StepView(Frame(TIMELINE, step, 0, "", **options))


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
    show_step(chart, TIMELINE, first(label))
    assert re.findall(r"▏(\d) ", chart.draw(80, 5)[3].plain) == list(on_stage_3)
    assert chart.gantt.current == current


@pytest.mark.parametrize(
    ("label", "width", "options", "expected"),
    [
        ("1", 53, {}, "━━●── 1/9     Length so far 8 "),
        ("5", 53, {}, "━━●── 1/9               U = 8 "),
        ("5", 34, {"shows_length": False}, "━━●── 1/9  "),
        ("5", 9, {"shows_length": False, "progress": 1}, "━● 1/9  "),
    ],
)
def test_the_progress_bar_takes_the_room_that_is_left(label, width, options, expected):
    status = Status()
    status.frame = replace(Frame(TIMELINE, first(label), 0.5, "1/9"), **options)
    [line] = status.draw(width, 1)
    assert line.plain == f" Step {label} · job 1".ljust(23) + expected


def test_only_the_last_step_concludes_and_its_order_takes_one_line():
    timeline = Timeline(Instance(1, [1] * 12, [1] * 12, [1] * 12))
    last = len(timeline) - 1
    lines = plain(narration_lines(timeline, timeline[last], 24))
    assert lines[-2:] == ["Schedule length U = 14", "Π = 1 2 3 … 10 11 12"]
    assert "Π" not in "".join(plain(narration_lines(timeline, timeline[last - 1], 24)))


def test_the_variables_stand_at_the_bottom_and_the_length_gives_way_to_them():
    words = view_of(LAST).words
    roomy, exact, tight = (plain(words.draw(100, height)) for height in (9, 6, 5))
    assert roomy[3:8] == ["Schedule length U = 13", "Π = 1 3 2", "", "", ""]
    assert exact == roomy[:5] + roomy[-1:] and exact[-1].startswith("M=3")
    assert tight == exact[:3] + exact[4:]
    assert len(view_of(first("5")).words.draw(100, 2)) == 4  # no other step loses a line


@pytest.mark.parametrize(
    ("height", "shows_code", "expected"),
    [
        (3, True, ["▶5  U = V(1) + γ", "", " 32 wide"]),
        (2, True, ["▶5  U = V(1) + γ", " 32 wide"]),
        (3, False, [" 32 wide"]),
    ],
)
def test_with_no_side_panel_the_teacher_s_words_replace_the_code(height, shows_code, expected):
    view = view_of(first("5"), aside=lambda width: [Text(f"{width} wide")], shows_code=shows_code)
    assert len(list(view.code.draw(33, height))) == 12
    assert plain(view.side.draw(40, height)) == ["40 wide"]
    view.side.display = False
    assert plain(view.code.draw(33, height)) == expected


def test_the_side_panel_lists_the_latest_sums_but_not_the_one_asked_for():
    assert plain(view_of(first("5")).side.draw(40, 3)) == [
        "Worked so far",
        "3  V(3) = V(1) + β3 = 7 + 1 = 8",
        "5  U = V(1) + γ1 = 7 + 1 = 8",
    ]
    asking = view_of(first("2"), asked=first("3"))
    assert plain(asking.side.draw(20, 3))[1:] == ["1  V(2) = A(2) + β2", "   = 4 + 6 = 10"]


def test_the_job_table_points_at_the_job_in_hand():
    for label in ("2", "3"):
        assert "▶   3" in view_of(first(label)).table.draw(80, 9)[0].plain


def test_the_arrays_look_aside_by_four_entries_and_no_further_than_n():
    timeline = Timeline(ARTICLE)
    arrays = StepView(Frame(timeline, timeline[0], 0, "")).arrays
    for direction, shift in [(1, 4), (9, 10), (-1, 6), (-9, -10)]:
        arrays.scroll_entries(direction)
        assert arrays.shift == shift


@in_app
async def test_the_progress_bar_is_dragged_only_with_a_button_down():
    async with opened() as user:
        bar = user.app.main.pane.view.status.bar
        for x, button, index in [(bar[-1], 0, 0), (bar[-1], 1, 612), (3, 1, 612), (bar[0], 1, 0)]:
            await mouse(user, events.MouseMove, x, 1, button)
            assert user.session.index == index

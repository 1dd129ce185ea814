import pytest
from textual.events import MouseScrollDown, MouseScrollUp

from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import in_app
from tests.tui.widgets.alone import alone, mouse
from tests.views.lines import plain
from tracer import Instance, schedule
from tracer.language import set_language
from tracer.tui.widgets.chart import GanttChart

# Job j leaves the stages at j, j + 1 and j + 2. A chart 52 wide has 40 cells. Zoomed in four
# times, it shows 10 of the 40 units.
LONG = schedule(Instance(1, [1] * 38, [1] * 38, [1] * 38))


def chart_of(solved, **options):
    chart = GanttChart()
    chart.show(solved, **options)
    chart.chosen_zoom = 4 if solved is LONG else None
    return chart


def window(chart):
    chart.draw(52, 11)
    return round(chart.gantt.start, 6), round(chart.gantt.end, 6)


def processors(lines):
    return "".join(line[9] for line in plain(lines) if "Stage 2" in line)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"placed": 0, "finished": 0}, (0, 10)),
        ({"placed": 9, "finished": 0}, (0, 10)),
        ({"placed": 20, "finished": 0}, (14, 24)),
        ({"finished": 20}, (15, 25)),
        ({"current": (1, 20)}, (13, 23)),
        ({}, (30, 40)),
    ],
)
def test_the_window_moves_only_to_bring_the_newest_bar_into_view(options, expected):
    assert window(chart_of(LONG, **options)) == expected


def test_the_window_follows_backwards_but_stays_while_the_bar_is_in_it():
    chart = chart_of(LONG)
    for job, expected in [(20, (13, 23)), (14, (13, 23)), (23, (13, 23))]:
        window(chart)
        chart.show(LONG, current=(1, job))
        assert window(chart) == expected


def test_a_bar_longer_than_the_window_is_shown_from_its_start():
    chart = chart_of(schedule(Instance(1, [8], [30], [2])), current=(2, 1))
    chart.zoom_by(4)
    assert window(chart) == (8, 18)


def test_panning_goes_by_quarters_stops_at_the_ends_and_lasts_until_something_new_is_shown():
    chart = chart_of(LONG, current=(1, 1))
    window(chart)
    for across, expected in [(1, (2.5, 12.5)), (-5, (0, 10)), (99, (30, 40))]:
        chart.pan(across, 0)
        assert window(chart) == expected
    chart.show(LONG, current=(1, 1))
    assert window(chart) == (30, 40)
    chart.show(LONG, current=(1, 2))
    assert window(chart) == (0, 10)


def test_zooming_has_limits_and_returns_to_the_newest_bar():
    chart = chart_of(LONG, current=(1, 1))
    window(chart)
    chart.pan(4, 0)
    for factor, end in [(2, 5), (0.001, 40), (2, 20), (10**9, round(40 / 4096, 6))]:
        chart.zoom_by(factor)
        assert window(chart) == (0, end)


def test_the_axis_points_to_the_times_out_of_view():
    for job, signs in [(1, "›"), (20, "‹›"), (38, "‹")]:
        axis = chart_of(LONG, current=(1, job)).draw(52, 11)[-1].plain
        assert "".join(sign for sign in axis if sign in "‹›") == signs


@pytest.mark.parametrize(("placed", "finished", "end"), [(1, 0, 12), (2, 0, 20.4), (2, 2, 60)])
def test_a_secret_axis_runs_a_fifth_past_what_is_known(placed, finished, end):
    solved = schedule(Instance(1, [1, 1], [8, 8], [1, 33]))  # V = 9 17, U = 10 50
    assert window(chart_of(solved, placed=placed, finished=finished, secret=True)) == (0, end)


def test_a_shop_with_no_work_still_has_an_axis():
    assert window(chart_of(schedule(Instance(1, [0], [0], [0])))) == (0, 1)


def test_the_lanes_of_stage_2_scroll_to_the_current_one_and_by_hand():
    solved = schedule(ARTICLE)
    chart = GanttChart()
    for job, shown in [(2, "12"), (3, "23"), (5, "45"), (4, "45"), (3, "34")]:
        chart.show(solved, current=(2, job))
        assert processors(chart.draw(80, 6)) == shown
    for down, shown in [(-1, "23"), (-9, "12"), (9, "45")]:
        chart.pan(0, down)
        assert processors(chart.draw(80, 6)) == shown
    assert chart.draw(80, 6)[-1].plain.startswith(" ↕ 2/5     └0")
    assert "↕" not in chart.draw(80, 9)[-1].plain


def test_the_count_of_lanes_does_not_shift_the_axis():
    set_language("ru")
    chart = chart_of(schedule(Instance(9, [1], [1], [1])))
    lines = plain(chart.draw(80, 6))
    assert lines[-1].index("└") == lines[1].index("▏")


@pytest.mark.parametrize(
    ("height", "pattern"),
    [(7, "SSSS"), (8, "S S S S"), (12, "S| S| S| S|"), (99, "S||| S||| S||| S|||")],
)
def test_spare_lines_part_the_lanes_and_then_thicken_them(height, pattern):
    _title, *lanes, _axis = plain(chart_of(schedule(LAST_SORT)).draw(80, height + 1))
    assert "".join((line.strip() or " ")[0] for line in lanes) == pattern.replace("|", "▏")


def test_the_labels_follow_the_language():
    chart = chart_of(LONG)
    set_language("ru")
    chart.show(LONG)
    assert "Stage" not in chart.draw(80, 6)[1].plain


@in_app
async def test_the_wheel_scrolls_hidden_lanes_and_time_with_shift_and_zooms_with_ctrl():
    chart = chart_of(schedule(ARTICLE), current=(1, 1))
    chart.styles.min_height = 0
    async with alone(chart, (80, 8)) as user:

        async def turn(kind, **keys):
            await mouse(user, kind, **keys)
            return processors(chart.lines), round(chart.gantt.start, 4), round(chart.gantt.end, 4)

        assert await turn(MouseScrollDown) == ("2345", 0, 24.3)
        assert await turn(MouseScrollUp, ctrl=True) == ("1234", 0, 12.15)
        assert await turn(MouseScrollDown, shift=True) == ("1234", 3.0375, 15.1875)
        await user.resize(80, 9)
        assert await turn(MouseScrollUp) == ("12345", 3.0375, 15.1875)
        assert await turn(MouseScrollDown, ctrl=True) == ("12345", 0, 24.3)


def test_the_provisional_stage_3_is_drawn_on_request():
    for provisional in (False, True):
        chart = chart_of(schedule(ARTICLE), placed=1, finished=0, provisional=provisional)
        assert ("▏1░░░" in chart.draw(80, 9)[7].plain) == provisional


def test_it_opens_as_far_out_as_leaves_three_cells_for_a_job():
    chart = GanttChart()
    chart.show(LONG, current=(1, 1))
    assert window(chart) == (0, round(40 * 40 / (3 * 38), 6))

from dataclasses import replace
from unittest.mock import Mock

from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import in_app, opened
from tests.tui.widgets.alone import click, screen_lines
from tests.views.lines import plain
from tracer import Instance
from tracer.core.time import Time
from tracer.search.optimizer import Result
from tracer.tui.panes.order_editor import OrderEditor
from tracer.work.session import Session
from tracer.work.values import Trial


def editor_on(shop):
    return OrderEditor(Session.on(shop))


def jobs_line(pane, width=80):
    return plain(pane.order_lines(width))[1]


def test_a_job_is_moved_no_further_than_the_ends():
    pane = editor_on(replace(LAST_SORT, names=["van", "bus", "car"]))
    pane.move_job(-1)
    assert not pane.session.done
    pane.move_job(9)
    assert jobs_line(pane) == "π   2    3  [ 1 ]"
    assert "Job 1 van: α = 2, β = 5, γ = 1" in plain(pane.order_lines(80))[2]


def test_a_long_order_scrolls_to_the_cursor():
    pane = editor_on(ARTICLE)
    pane.move(5)
    assert jobs_line(pane, 22) == "π  …   5  [6 ] 7   …"
    assert jobs_line(pane, 21) == "π  …   5  [6 ] …"


def test_the_lower_bound_names_its_stage():
    lengths = plain(editor_on(Instance(1, [1, 1], [9, 9], [1, 1])).order_lines(80))[3]
    assert lengths == "Best so far 20. Lower bound 20, set by stage 2."


def test_a_critical_sum_is_folded_only_if_it_is_too_wide():
    pane = editor_on(Instance(1, [9] * 5, [1] * 5, [1] * 5))
    whole = "U = α1 + α2 + α3 + α4 + α5 + β5 + γ5"
    assert plain(pane.critical_lines(len(whole)))[1] == whole
    assert plain(pane.critical_lines(len(whole) - 1))[1] == "U = (α of 5 jobs) + β5 + γ5"


@in_app
async def test_a_click_chooses_a_job_or_carries_the_held_one_there():
    async with opened(LAST_SORT, "optimize") as user:
        await click(user, 13, 2)
        for x, y in [(2, 2), (18, 2), (5, 1), (5, 8)]:  # beside the jobs, above, and on the chart
            await click(user, x, y)
        assert screen_lines(user)[2] == " π   1    2  [ 3 ]"
        await user.press("space")
        await click(user, 7, 2)
        assert screen_lines(user)[2] == " π ◀ 3 ▶  1    2"
        await user.press("< <")
        assert "m=1" in screen_lines(user)[0]


@in_app
async def test_a_search_that_the_student_has_overtaken_changes_nothing():
    async with opened(LAST_SORT, "optimize") as user:
        pane = user.app.main.pane
        for m, length, order in [(3, 12, (1, 2, 3)), (2, 14, (1, 2, 3)), (2, 13, (2, 1, 3))]:
            result = Result(Time(length), (2, 1, 3), Time(14), Time(11), 1, False, {})
            pane.search = Mock(instance=replace(LAST_SORT, m=m), result=Mock(return_value=result))
            pane.end_search()
            await user.settle()
            assert pane.instance.order == order


def test_the_best_length_is_the_least_seen_with_this_m():
    pane = editor_on(ARTICLE)
    shortest = replace(ARTICLE, order=(1, 2, 3, 5, 9, 7, 6, 8, 4, 10))
    for shop, best in [(shortest, "21.5"), (ARTICLE, "21.5"), (replace(ARTICLE, m=1), "76")]:
        pane.change(Trial(shop.m, shop.order), "order")
        assert f"Best so far {best}. " in plain(pane.order_lines(80))[3]


def test_an_order_is_the_best_so_far_only_once_the_job_is_put_down():
    pane = editor_on(Instance(1, [5, 1], [1, 1], [1, 5]))  # 12 as given, and 8 the other way round
    pane.do_pick_up()
    pane.move(1)
    assert "Best so far 12" in plain(pane.order_lines(80))[3]
    pane.do_pick_up()
    assert "Best so far 8" in plain(pane.order_lines(80))[3]

import re
from dataclasses import replace

import pytest
from textual import events

from tests.shops import LAST_SORT, numbers
from tests.student import sheet_of
from tests.tui.driver import at_start, in_app, opened
from tests.tui.widgets.alone import click_on
from tracer import Instance, load
from tracer.language import set_language
from tracer.tui.widgets.job_grid import ALPHA_ROW, BETA_ROW, GAMMA_ROW, JobGrid


def grid_with(*rows):
    grid = JobGrid()
    for row, cells in zip(grid.data_rows, rows, strict=False):
        row.cells[:] = cells
    grid.fit()
    return grid


def after_enter(grid, row, column):
    grid.go_to(ALPHA_ROW + row, column)
    grid.do_next()
    return grid.row - ALPHA_ROW, grid.column


def test_there_is_always_one_empty_column():
    grid = grid_with("12", "3")
    assert grid.columns() == [["1", "2"], ["3", ""], ["", ""], ["", ""]]
    grid.go_to(BETA_ROW, 2)
    grid.type("5")
    assert [row.length for row in grid.rows] == [4] * 4
    grid.type("")
    assert grid.rows[BETA_ROW].cells == ["3", "", ""]


def test_enter_ends_the_beta_row_with_the_last_job_and_skips_no_empty_first_cell():
    grid = grid_with("12", "34")
    grid.notify = print  # there is no app to say that a number is wanted
    moves = {(0, 1): (0, 2), (0, 2): (1, 0), (1, 0): (1, 1), (1, 1): (2, 0), (2, 0): (2, 0)}
    assert {cell: after_enter(grid, *cell) for cell in moves} == moves
    grid.show_names()
    assert after_enter(grid, 3, 0) == (3, 1)  # a name may be left out
    assert after_enter(grid_with("1", "34"), 1, 1) == (1, 2)  # α has not set the number of jobs


def test_tab_leaves_the_grid_only_after_the_last_gamma():
    grid = grid_with("12", "34", "56")
    for row, column, stays in [(GAMMA_ROW, 0, True), (BETA_ROW, 1, True), (GAMMA_ROW, 1, False)]:
        grid.go_to(row, column)
        grid.type("7")
        assert grid.type_key(events.Key("tab", "\t")) == stays


@in_app
async def test_a_row_a_column_and_a_table_are_pasted():
    async with opened(replace(LAST_SORT, title="Mine")) as user:
        await user.press("e")
        editor = user.app.screen
        await user.paste("8 9")
        await user.press("down right")
        await user.paste("1\r\n2\r\n4\r\n")
        assert editor.grid.columns()[:2] == [["8", "9", "3", ""], ["5", "1", "2", "4"]]
        await user.paste("alpha\tbeta\tgamma\n1\t2\t3\n4\t5\t6\n")
        assert "the table has no m" in user.sees
        assert editor.build_instance() == Instance(2, [1, 4], [2, 5], [3, 6], title="Mine")
        await user.paste("title: Theirs\nm: 4\nalpha: [1]\nbeta: [2]\ngamma: [3]\n")
        assert editor.build_instance() == Instance(4, [1], [2], [3], title="Theirs")


@in_app
async def test_jobs_are_renumbered_on_removal_and_a_retyped_order_must_be_whole():
    async with opened(replace(LAST_SORT, order=(3, 1, 2))) as user:
        await user.press("e end ctrl+d left left ctrl+d")  # the empty column is no job
        editor = user.app.screen
        assert editor.order.value == "2 1"
        await user.press("end 0 down 0 down 0")
        assert editor.build_instance() == Instance(2, [2, 3, 0], [5, 1, 0], [1, 3, 0], [2, 1, 3])
        editor.order.value = "1 2"
        await user.press("ctrl+s")
        assert user.app.screen is editor and "✗" in user.sees
        editor.m.value = "many"
        await user.press("ctrl+s")
        assert editor.m.has_focus
        editor.grid.rows[GAMMA_ROW].cells[1] = "x"
        await user.press("ctrl+s")
        assert editor.m.has_focus and '"many"' in user.sees
        editor.m.value = "2"
        await user.press("ctrl+s")
        assert editor.grid.has_focus and (editor.grid.row, editor.grid.column) == (GAMMA_ROW, 1)


@in_app
async def test_an_example_is_shown_in_translation_and_that_is_no_edit():
    set_language("uk")
    async with opened(load("garage")) as user:
        await user.press("e")
        assert "Таксі" in user.sees and "два пости, мийка" in user.sees
        await user.press("ctrl+s")
        assert user.session.instance == load("garage") and not user.session.is_unsaved
        await user.press("enter d")
        assert "Таксі" in user.sees


@in_app
async def test_an_empty_m_is_asked_for_until_it_is_typed():
    async with opened() as user:
        await user.press("e ctrl+l 1 enter enter 2 enter 3 enter ctrl+s")
        assert "Type the number of processors" in user.sees
        await user.type("2")
        assert "Type the number of processors" not in user.sees


HOMEWORK = Instance(
    m=3,
    alpha=numbers("2 1.5 1 3 2 1 2.5"),
    beta=numbers("7.5 4.5 9 3.5 4 5.5 8"),
    gamma=numbers("1 2 1.5 2.5 3 0.5 1"),
    order=(3, 1, 5, 2, 7, 4, 6),
)


def entered(values):
    return "".join(f"{value}\n" for value in values)


@pytest.mark.parametrize("spare", ["", "\n"])
@in_app
async def test_check_my_homework_asks_for_the_data_and_enter_alone_leads_to_the_sheet(spare):
    shop, sheet = HOMEWORK, sheet_of(HOMEWORK)
    async with opened(at_start(load("article"))) as user:
        await user.press("down enter")
        assert "Type your data" in user.sees and not re.search("title +$|name ", user.sees)
        await user.type(entered(shop.alpha) + "\n")
        await user.type(spare + entered(shop.beta) + spare + entered(shop.gamma) + spare)
        assert "m is the number of processors on stage 2" in user.sees
        await user.type("3\n3 1 5 2 7 4 6\n")
        assert "▶ Apply" in user.sees
        await user.press("enter")
        assert user.session.instance == shop and user.app.main.tab == "check"
        await user.press("enter")
        for row in ("finish", "processor"):
            await user.type(entered(sheet[row][job - 1] for job in shop.order))
        await user.type(entered(sheet["V"] + sheet["L"] + sheet["U"]))
        assert len(re.findall(r"\d✓", user.sees)) == 35


@in_app
async def test_check_my_homework_opens_the_sheet_of_ones_own_instance_at_once():
    async with opened(at_start(LAST_SORT)) as user:
        await user.press("down enter enter 7 enter")
        assert "7✓" in user.sees


@in_app
async def test_names_and_a_title_come_on_request():
    async with opened(LAST_SORT) as user:
        await user.press("e")
        await click_on(user, "Add names")
        await user.type("Big van\n\nquad\n\n\nMine\n\n")
        assert user.session.instance == replace(
            LAST_SORT, title="Mine", names=["Big van", "", "quad"]
        )


@in_app
async def test_a_thousand_jobs_are_pasted_and_the_last_is_changed():
    async with opened(LAST_SORT, size=(40, 24)) as user:
        await user.press("e")
        await user.paste("alpha\tbeta\tgamma\n" + "1\t2\t3\n" * 1000)
        await user.press("end left 9")
        assert " 1000 " in user.sees and not await user.cut_off()
        await user.press("ctrl+s")
        assert user.session.instance.alpha == (*[1] * 999, 9)

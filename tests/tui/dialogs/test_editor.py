from dataclasses import replace

from textual import events

from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened
from tracer import Instance, load
from tracer.language import set_language
from tracer.tui.widgets.job_grid import JobGrid


def grid_with(*rows):
    grid = JobGrid()
    for row, cells in zip(grid.rows, rows, strict=False):
        row.cells[:] = cells
    grid.fit()
    return grid


def after_enter(grid, row, column):
    grid.go_to(row, column)
    grid.action_next()
    return grid.row, grid.column


def test_there_is_always_one_empty_column():
    grid = grid_with("12", "3")
    assert grid.columns() == [["1", "2"], ["3", ""], ["", ""], ["", ""]]
    grid.go_to(1, 2)
    grid.type("5")
    assert [row.length for row in grid.rows] == [4] * 4
    grid.type("")
    assert grid.rows[1].cells == ["3", "", ""]


def test_enter_ends_the_beta_row_with_the_last_job_and_skips_no_empty_first_cell():
    grid = grid_with("12", "34")
    moves = {(0, 1): (0, 2), (0, 2): (1, 0), (1, 0): (1, 1), (1, 1): (2, 0), (2, 0): (2, 0)}
    assert {cell: after_enter(grid, *cell) for cell in moves} == moves
    assert after_enter(grid, 3, 0) == (3, 1)  # a name may be left out
    assert after_enter(grid_with("1", "34"), 1, 1) == (1, 2)  # α has not set the number of jobs


def test_tab_leaves_the_grid_only_after_the_last_gamma():
    grid = grid_with("12", "34", "56")
    for row, column, stays in [(2, 0, True), (1, 1, True), (2, 1, False)]:
        grid.go_to(row, column)
        grid.type("7")
        assert grid.consume_key(events.Key("tab", "\t")) == stays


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
        await user.press("ctrl+n")
        assert editor.build_instance() == Instance(2, [2, 3, 0], [5, 1, 0], [1, 3, 0], [2, 1, 3])
        editor.order.value = "1 2"
        await user.press("ctrl+s")
        assert user.app.screen is editor and "✗" in user.sees
        editor.m.value = "many"
        await user.press("ctrl+s")
        assert editor.m.has_focus
        editor.grid.rows[2].cells[1] = "x"
        await user.press("ctrl+s")
        assert editor.grid.has_focus and (editor.grid.row, editor.grid.column) == (2, 1)


@in_app
async def test_an_example_is_shown_in_translation_and_that_is_no_edit():
    set_language("uk")
    async with opened(load("garage")) as user:
        await user.press("e")
        assert "Таксі" in user.sees and "два пости, мийка" in user.sees
        await user.press("ctrl+s")
        assert user.session.instance == load("garage") and not user.session.unsaved
        await user.press("enter d")
        assert "Таксі" in user.sees


@in_app
async def test_an_empty_m_is_asked_for_until_it_is_typed():
    async with opened() as user:
        await user.press("e ctrl+l 1 enter enter 2 enter 3 enter ctrl+s")
        assert "Type the number of processors" in user.sees
        await user.type("2")
        assert "Type the number of processors" not in user.sees

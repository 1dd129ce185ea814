import pytest
from textual import events

from tests.tui.driver import in_app
from tests.tui.widgets.alone import alone, click, screen_lines
from tests.views.lines import in_style, plain
from tracer.tui.widgets.grid import Grid, GridRow
from tracer.views.terminal.colours import FAINT


def grid_of(labels="VL", columns=3):
    given = GridRow("α", ["7"] * columns, columns, locked=True)
    rows = [GridRow(label, [""] * columns, columns) for label in labels]
    return Grid([GridRow.header("job", range(1, columns + 1)), given, *rows])


def take(grid, text):
    names = {" ": "space", "\t": "tab"}
    return [grid.type_key(events.Key(names.get(key, key), key)) for key in text]


@pytest.mark.parametrize(
    ("width", "text", "expected"),
    [
        (80, "1", ["      1", "      _", "      _"]),
        (25, "1", ["     1", "     _", "     _"]),
        (22, "1", ["    1", "    _", "    _"]),
        (80, "1" * 20, [" " + "1" * 20, " " * 20 + "_", " " * 20 + "_"]),
    ],
)
def test_cells_are_as_wide_as_their_texts_and_the_room_allow(width, text, expected):
    grid = grid_of()
    grid.rows[2].cells[0] = text
    assert plain(grid.draw(width, 4))[2] == " V  " + " ".join(expected)


def test_rows_scroll_around_the_cursor_under_the_locked_one():
    grid = grid_of("abcdefg")
    for row, shown in [(0, "αabc"), (5, "αcde"), (8, "αefg")]:
        grid.go_to(row, 0)
        top, *lines = plain(grid.draw(80, 5))
        assert top[0] == "↕" and "".join(line[1] for line in lines) == shown


def test_next_goes_along_the_row_then_down_and_stops_at_the_last_cell():
    grid = grid_of(columns=2)
    for cell in [(2, 1), (3, 0), (3, 1), (3, 1)]:
        grid.do_next()
        assert (grid.row, grid.column) == cell


def test_a_short_row_has_no_cells_past_its_end():
    grid = grid_of()
    grid.rows[3].length = 1
    grid.go_to(3, 2)
    assert grid.column == 0 and plain(grid.draw(80, 4))[3].count("_") == 1


def test_given_and_empty_cells_are_faint_and_marked_ones_have_their_style():
    grid = grid_of()
    grid.rows[2].cells[:2] = ["1", "2"]
    grid.marks[2, 1] = ("✗", "red")
    _top, given, V, _L = grid.draw(80, 4)
    assert in_style(given, FAINT) == ["α", "7", "7", "7"]
    assert (in_style(V, "red"), in_style(V, FAINT)) == (["2✗"], ["_"])


@in_app
async def test_typing_replaces_a_cell_and_separators_move_on():
    grid = grid_of()
    async with alone(grid, (80, 4)) as user:
        grid.rows[2].cells[0] = "9"
        grid.marks[2, 0] = ("✗", "red")
        assert take(grid, " \t") == [False, False]
        assert all(take(grid, "1б5 2\t-;34")) and take(grid, "x") == [False]
        grid.do_back()
        assert [row.cells for row in grid.rows[2:]] == [["1,5", "2", "-"], ["3", "", ""]]
        assert not grid.marks
        take(grid, "1234567890123456789")
        await user.settle()
        assert "31234567890123456789]" in user.sees
        grid.do_erase()
        assert grid.rows[3].cells[0] == "" and not grid.typing
        grid.rows[3].takes_words = True
        take(grid, "б; a")
        assert grid.rows[3].cells[0] == "б; a"
        grid.marks[3, 0] = ("✓", "green")
        assert "б; a✓" in plain(grid.draw(80, 4))[3]


@in_app
async def test_a_click_chooses_a_cell():
    grid = grid_of(columns=20)
    async with alone(grid, (35, 6)) as user:
        assert screen_lines(user)[0] == " job   1    2    3    4    5  …"
        for x, y, cell in [(4, 3, (3, 0)), (13, 2, (2, 1)), (14, 3, (3, 2))]:
            await click(user, x, y)
            assert (grid.row, grid.column) == cell
        for x, y in [(3, 2), (5, 4), (30, 2)]:  # a label, nothing, a gap
            await click(user, x, y)
            assert (grid.row, grid.column) == (3, 2)
        grid.do_end()
        await user.look()
        assert screen_lines(user)[0].split() == "job … 16 17 18 19 20".split()
        await click(user, 11, 2)
        assert (grid.row, grid.column) == (2, 16)

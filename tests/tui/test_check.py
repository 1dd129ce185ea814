import re
from dataclasses import replace

import pytest

from tests.shops import ARTICLE, LAST_SORT, TIES
from tests.student import sheet_of
from tests.tui.driver import in_app, opened
from tracer.checking.answer import Cell

REORDERED = replace(LAST_SORT, order=(3, 1, 2))  # jobs 3, 1 and 2 finish at 4, 10 and 13


def row_of(user, label):
    return next(line for line in user.sees.split("\n") if line[2:].startswith(f"{label} "))


@in_app
async def test_the_sheet_starts_on_a_and_enter_on_an_empty_cell_skips_that_row_alone():
    async with opened(REORDERED, "check") as user:
        await user.type("3\n\n4\n\n13\n")
        assert re.findall(r"\d+✓|_", row_of(user, "A")) == ["3✓", "_", "_"]
        assert re.findall(r"\d+✓|_", row_of(user, "finish")) == ["4✓", "_", "13✓"]


@pytest.mark.parametrize(
    ("keys", "question"),
    [
        ("right", "A(2): when does job 1 leave stage 1? Enter on an empty cell skips this row."),
        ("down", "When does job 3 leave stage 2?"),
        ("down down end", "Which processor of stage 2 takes job 2?"),
        ("down down down right", "which time is at position 2?"),
        ("down down down down", "which job leaves stage 2 at V(1)?"),
        ("down down down down down end", "job L(3) leave stage 3? That is the length."),
        ("@rounds down down down", "Count only the first 2 jobs. V(1)"),
    ],
)
@in_app
async def test_an_empty_cell_says_what_it_asks_for(keys, question):
    async with opened(REORDERED, "check") as user:
        await user.press(keys)
        assert question in user.reads


@pytest.mark.parametrize("size", [(40, 24), (80, 24)])
@in_app
async def test_the_meanings_of_the_marks_are_in_view_once_a_mark_is(size):
    async with opened(ARTICLE, "check", size) as user:
        assert "≈" not in user.sees
        for keys in ("1 enter", "9 enter 9 enter", "pagedown"):
            await user.press(keys)
            assert "✓ right ≈ carried: follows from your own values" in user.reads
            assert "✗ wrong" in user.reads


@in_app
async def test_going_to_a_step_follows_the_students_order_of_ties_and_only_for_that_visit():
    """The article's sort gives L = 3 2 1 and U = 7 9 10."""
    async with opened(TIES, "check") as user:
        await user.paste("L: 3 1 2\nU: 7 8 10")
        await user.press("down down down down down right g")
        assert "Step 6 · job 1" in user.sees and "max(7, 5) + 1 = 8" in user.sees
        await user.press("backspace backspace")
        assert "Π = 3 1 2" in user.sees and "in your sheet's order" in user.reads
        await user.press("escape f2")
        assert "Π = 3 2 1" in user.sees


@in_app
async def test_pasted_lines_go_on_past_the_header():
    async with opened(LAST_SORT, "check") as user:
        await user.paste("2 4 7\n7 10 8\n1 2 1\n7 8 10\n1 3 2\n8 11 13")
        assert "All right: 18 of 18" in user.sees


@in_app
async def test_the_second_header_stays_in_view_among_the_rounds():
    async with opened(ARTICLE, "check") as user:
        await user.press("@rounds" + " down" * 14)
        assert "▶L" in user.sees and "position" in user.sees and " finish  " not in user.sees


@in_app
async def test_a_key_shows_the_students_own_chart():
    async with opened(ARTICLE, "check") as user:
        await user.type("\n10 4 13 14 21 18 20 16 c")
        assert user.sees.count("Stage 2·5") == 2 and not await user.cut_off()
        await user.press("escape")
        assert "16✗" in user.sees


@in_app
async def test_with_nothing_to_draw_the_key_says_so():
    async with opened(LAST_SORT, "check") as user:
        await user.press("c")
        assert "There is no chart" in user.sees


@in_app
async def test_the_sheet_is_in_launch_order():
    sheet = sheet_of(REORDERED)
    async with opened(REORDERED, "check") as user:
        assert row_of(user, "job").split()[1:] == ["3", "1", "2"]
        assert row_of(user, "β").split()[1:4] == ["1", "5", "6"]
        await user.press("enter")
        for row in ("finish", "processor"):
            await user.type("".join(f"{sheet[row][job - 1]}\n" for job in REORDERED.order))
        await user.type("".join(f"{value}\n" for row in "VLU" for value in sheet[row]))
        assert len(re.findall(r"\d✓", user.sees)) == 15
        assert user.session.work.sheet().answer(REORDERED).cells(3)[Cell("finish", 3)] == 4


@pytest.mark.parametrize("text", ["4 10 13", "4\n10\n13", "finish: 10 13 4", "finish\t10\t13\t4"])
@in_app
async def test_a_bare_paste_fills_the_cells_as_shown_and_a_labelled_one_goes_by_job(text):
    async with opened(REORDERED, "check") as user:
        await user.press("down")
        await user.paste(text)
        assert re.findall(r"\d+✓", row_of(user, "finish")) == ["4✓", "10✓", "13✓"]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("V(1)=7, L(1)=1\nUw = 13", "Right so far: 3 of 3"),
        ("Schedule length U = 13\nΠ = 1 3 2", "Right so far: 4 of 4"),
        ("U = 13", "Right so far: 1 of 1"),
        ("U = 13, T = 5", 'Right as far as it was read: 1 of 1. Not marked: "T".'),
        ("V(1)=7\nV(1)=8", "given twice"),
    ],
)
@in_app
async def test_pasted_notation_goes_to_its_cells(text, verdict):
    async with opened(LAST_SORT, "check", size=(120, 30)) as user:
        await user.paste(text)
        assert verdict in user.sees

import pytest

from tests.pages import text_of
from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened


@pytest.mark.parametrize(
    ("tab", "keys", "part"),
    [
        ("step", "w", "Step 2 · job 3"),
        ("practice", "w", "Step 2 · job 3"),
        ("check", "w", "Step 2 · job 3"),
        ("check", "9 enter w", "You wrote 9; it is 7"),
        ("optimize", "< w", "n=3 m=1"),
    ],
)
@in_app
async def test_the_report_is_of_what_the_screen_shows(folder, tab, keys, part):
    async with opened(LAST_SORT, tab) as user:
        await user.press(keys)
        await user.press("enter")
        assert "Saved as my-instance-report.html" in user.sees
    assert part in text_of(folder / "my-instance-report.html")


@in_app
async def test_markdown_comes_with_its_chart(folder):
    async with opened(LAST_SORT) as user:
        await user.press("w")
        await user.type("a.md\n")
    assert sorted(path.name for path in folder.iterdir()) == ["a.md", "a.svg"]


@in_app
async def test_a_cell_that_is_no_number_is_not_left_out_in_silence(folder):
    async with opened(LAST_SORT, "check") as user:
        await user.press("7 enter . enter w")
        await user.press("enter")
        assert "Save a report" in user.sees and not list(folder.iterdir())

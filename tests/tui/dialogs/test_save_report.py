import pytest

from tests.pages import text_of
from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened


@pytest.mark.parametrize(
    ("tab", "keys", "kind", "part"),
    [
        ("step", "w", "solution", "max(7, 7) + 1 = 8"),
        ("practice", "w", "solution", "max(7, 7) + 1 = 8"),
        ("check", "w", "solution", "max(7, 7) + 1 = 8"),
        ("check", "enter 9 enter w", "check", "You wrote 9; it is 7"),
        ("optimize", "< w", "order", "n=3 m=1"),
    ],
)
@in_app
async def test_the_report_is_of_what_the_screen_shows(folder, tab, keys, kind, part):
    async with opened(LAST_SORT, tab) as user:
        await user.press(f"{keys} enter enter")
        assert f"Saved as my-instance-{kind}.html" in user.sees
    assert part in text_of(folder / f"my-instance-{kind}.html")


@in_app
async def test_the_author_is_asked_for_once_and_can_be_changed(folder):
    async with opened(LAST_SORT) as user:
        await user.type("wAnn\na\nwb\n")
        await user.press("@author")
        await user.type("Bob\nwc\n")
    for name, author in {"a": "Ann", "b": "Ann", "c": "Bob"}.items():
        assert f"Name and group: {author}." in text_of(folder / f"{name}.html")


@in_app
async def test_markdown_comes_with_its_chart(folder):
    async with opened(LAST_SORT) as user:
        await user.press("w enter")
        await user.type("a.md\n")
    assert sorted(path.name for path in folder.iterdir()) == ["a.md", "a.svg"]


@in_app
async def test_a_cell_that_is_no_number_is_not_left_out_in_silence(folder):
    async with opened(LAST_SORT, "check") as user:
        await user.press("7 enter . enter w enter")
        await user.press("enter")
        assert "Save a report" in user.sees and not list(folder.iterdir())


@in_app
async def test_the_palette_saves_slides(folder):
    async with opened(LAST_SORT) as user:
        await user.press("@slides enter")
    assert "Schedule length U = 13" in text_of(folder / "my-instance-slides.html")

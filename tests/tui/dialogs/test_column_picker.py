import pytest

from tests.effort import slow_but
from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import from_file, in_app, opened
from tests.tui.widgets.alone import click_on
from tracer import Instance
from tracer.language import set_language

SQUARE = "2\t5\t1\n2\t6\t2\n3\t1\t3\n"


def session_with(text, folder):
    (folder / "a.txt").write_text(text, encoding="utf-8")
    return from_file("a.txt", m=2)


@pytest.mark.parametrize(
    ("keys", "shop"),
    [
        ("enter enter enter", LAST_SORT),
        ("down enter enter enter", Instance(2, [2, 5, 1], [2, 6, 2], [3, 1, 3])),
        ("0 right enter enter", Instance(2, [0, 0, 0], [5, 6, 1], [1, 2, 3])),
        ("right enter backspace left left enter enter enter", LAST_SORT),
        ("enter left enter right enter enter", LAST_SORT),  # a column cannot be taken twice
        ("0 0 0 enter enter enter", LAST_SORT),  # refused, and asked anew
    ],
)
@in_app
async def test_pointing_at_the_stages_of_a_file(folder, keys, shop):
    async with opened(session_with(SQUARE, folder)) as user:
        assert "could be jobs or stages" in user.sees and "3 │     3    1    3" in user.sees
        await user.press(keys)
        assert user.session.instance == shop and user.session.origin.name == "a.txt"


@in_app
async def test_each_choice_shows_what_it_would_give(folder):
    async with opened(session_with(SQUARE, folder)) as user:
        assert "jobs: 3; job 1 has α = 2, β = 5, γ = 1" in user.sees
        assert "jobs: 3; job 1 has α = 2, β = 2, γ = 3" in user.sees


@in_app
async def test_a_click_points_at_a_column(folder):
    async with opened(session_with(SQUARE, folder)) as user:
        for x in (22, 12, 17):
            await user.pilot.click(user.app.screen.table, offset=(x, 1))
        await user.settle()
        assert user.session.instance == Instance(2, [1, 2, 3], [2, 2, 3], [5, 6, 1])


@in_app
async def test_leaving_the_question_opens_nothing(folder):
    (folder / "a.txt").write_text(SQUARE, encoding="utf-8")
    async with opened(LAST_SORT) as user:
        await user.type("oa.txt\n")
        assert "Where are the stages?" in user.sees
        await user.press("escape")
        assert user.app.screen is user.app.main and user.session.instance == LAST_SORT


@in_app
async def test_a_table_pasted_into_the_editor_is_asked_about_too():
    async with opened(ARTICLE) as user:
        await user.press("e")
        await user.paste(SQUARE)
        await user.press("enter enter enter ctrl+s")
        shop = user.session.instance
        assert Instance(2, shop.alpha, shop.beta, shop.gamma) == LAST_SORT and shop.m == ARTICLE.m


@pytest.mark.parametrize("language", slow_but(["en", "ru", "uk"], quick=["ru"]))
@in_app
async def test_a_wide_and_long_table_scrolls_within_the_least_screen(folder, language):
    set_language(language)
    text = "\n".join(";".join(str(100 * row + i) for i in range(30)) for row in range(1, 21))
    async with opened(session_with(text, folder), size=(40, 24)) as user:
        await user.press("right " * 40)
        assert "▼30" in user.sees and "Enter" in user.sees and not await user.cut_off()
        await user.press("down " * 30)
        assert "▶20 │" in user.sees


@in_app
async def test_a_click_on_a_rows_number_takes_that_row(folder):
    async with opened(session_with(SQUARE, folder)) as user:
        for row in (3, 1, 2):
            await click_on(user, f"{row} │")
        assert user.session.instance == Instance(2, [3, 1, 3], [2, 5, 1], [2, 6, 2])

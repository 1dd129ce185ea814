"""A key has one meaning, on every screen and every keyboard layout."""

import re
from collections import Counter
from pathlib import Path

import pytest

import tracer
from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened
from tracer.language import set_language
from tracer.tui.keyboard import key_name, layout_variants, number_character
from tracer.tui.keymap import COMMANDS, find_handler
from tracer.tui.widgets.bars import KeyBar

PROJECT = Path(tracer.__file__).parents[1]
SOURCES = [*PROJECT.glob("tracer/tui/**/*.py"), *PROJECT.glob("web/browser/*.py")]


def test_no_key_has_two_commands():
    keys = [key for command in COMMANDS.values() for key in command.keys.split()]
    counts = Counter(key_name(variant) for key in keys for variant in layout_variants(key))
    assert max(counts.values()) == 1


def test_the_keymap_has_every_command_and_no_widget_binds_keys_of_its_own():
    source = "".join(path.read_text(encoding="utf-8") for path in SOURCES)
    assert set(re.findall(r"\bdo_(\w+)", source)) == set(COMMANDS)
    assert "BINDINGS" not in source and "def on_key" not in source


@pytest.mark.parametrize("tab", ["step", "practice", "check", "optimize", "lessons"])
@in_app
async def test_the_common_keys_do_the_same_on_every_screen(tab):
    async with opened(LAST_SORT, tab) as user:
        await user.press("1 ?")
        assert "Notation" in user.sees
        await user.press("escape ctrl+з")  # the P key of a Cyrillic layout
        assert "Commands" in user.sees
        await user.press("escape l")
        assert "Шаги" in user.sees
        await user.press("l l q")
        assert user.app._exit or "not saved" in user.sees


@in_app
async def test_minus_zooms_out_in_a_question_too():
    async with opened(LAST_SORT, "practice") as user:
        whole = user.sees
        await user.press("+")
        assert user.sees != whole
        await user.press("-")
        assert user.sees == whole


@pytest.mark.parametrize(
    ("key", "keys"),
    [("q", "q й Q Й"), ("ctrl+s", "ctrl+s ctrl+ы ctrl+і ctrl+S ctrl+Ы ctrl+І"), ("+", "+")],
)
def test_a_key_works_on_every_layout(key, keys):
    assert layout_variants(key) == keys.split()


def test_the_comma_and_point_keys_type_numbers_on_a_cyrillic_layout():
    typed = [number_character(character) for character in ("7", "б", "Ю", "x", "", None)]
    assert typed == ["7", ",", ".", None, None, None]


def footer_keys(user, language, width):
    set_language(language)
    footer = user.app.screen.query_one(KeyBar)
    list(footer.draw(width, 1))
    set_language("en")
    return {id for _end, id in footer.parts}


@pytest.mark.parametrize(
    ("keys", "needed"),
    [
        ("", "next hint left right help"),
        ("escape", "next edit open help"),
        ("f3", "next hint new_numbers help"),
        ("f5", "right pick_up search help"),
        ("f6", "next tab help"),
        ("f6 enter", "next leave help"),
        ("f6 enter enter", "down next hint leave help"),
        ("f1", "page_down leave"),
    ],
)
@in_app
async def test_in_every_language_the_footer_has_the_keys_that_are_needed(keys, needed):
    async with opened() as user:
        await user.press(keys)
        first, *_others, last = needed.split()
        for language in ("en", "ru", "uk"):
            assert set(needed.split()) <= footer_keys(user, language, 80)
            assert {first, last} <= footer_keys(user, language, 40)
        assert len(user.footer.strip().split("  ")) <= 7
        offered = footer_keys(user, "en", 80) - {"next", "left"}  # they wait for a move
        assert all(find_handler(user.app.screen, id) for id in offered)


@pytest.mark.slow  # it needs every translation
@pytest.mark.parametrize("keys", ["escape", "end", "f3 h", "f4 7 enter", "f5 >", "f6 enter enter"])
@in_app
async def test_changing_the_language_leaves_no_english_on_the_screen(keys):
    async with opened(LAST_SORT) as user:
        await user.press(f"{keys} l")
        assert set(re.findall("[A-Za-z]{4,}", user.sees)) <= {"Enter", "Backspace", "PgDn"}

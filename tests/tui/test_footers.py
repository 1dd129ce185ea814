"""At 80×24 the translated footers keep the keys that the English one keeps."""

import pytest

from tests.tui.driver import in_app, opened
from tracer.language import set_language
from tracer.tui.widgets.bars import KeyBar


def footer_keys(user, language):
    set_language(language)
    footer = user.app.screen.query_one(KeyBar)
    list(footer.draw(80, 1))
    set_language("en")
    return {key for _end, key in footer.parts}


@pytest.mark.parametrize(
    ("keys", "needed"),
    [
        ("home", {"space", "enter", "e", "tab"}),
        ("home left", {"right", "e", "tab"}),
        ("f3", {"ctrl+n", "tab"}),
        ("f4", {"g", "tab"}),
        ("f5", {"space", "enter"}),
        ("f6", {"enter", "tab"}),
        ("f6 enter", {"escape", "tab"}),
        ("f6 enter n", {"escape"}),
        ("f1", {"escape"}),
    ],
)
@in_app
async def test_no_language_loses_a_key(keys, needed):
    async with opened() as user:
        await user.press(keys)
        english = footer_keys(user, "en")
        assert needed <= english
        assert english <= footer_keys(user, "ru")
        assert english <= footer_keys(user, "uk")

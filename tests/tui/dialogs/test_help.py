from tracer.tui.keys import Key

from tests.views.lines import plain
from tracer.tui.dialogs.help import Help


def test_a_meaning_wraps_beside_its_key_on_a_page_of_at_most_110_columns():
    lines = plain(Help([Key("x", "x", [], "word " * 20)], []).draw(200, 24))
    assert lines[1:3] == ["x".ljust(15) + " ".join(["word"] * 19), " " * 15 + "word"]

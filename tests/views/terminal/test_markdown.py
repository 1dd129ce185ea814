from tests.views.lines import in_style, plain
from tracer.views.terminal.markdown import markdown_lines


def test_less_than_signs_survive_in_text_and_in_code():
    assert plain(markdown_lines("if a <b and c> d, `U<V`", 40)) == ["if a <b and c> d, U<V"]


def test_text_wraps_keeps_its_stress_and_starts_on_the_first_line():
    lines = markdown_lines("- one **two** three", 12)
    assert plain(lines) == [" • one two", "   three"] and in_style(lines[0], "bold") == ["two"]

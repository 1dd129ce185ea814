from tests.views.lines import in_style, plain
from tracer.views.terminal.colours import FAINT
from tracer.views.terminal.layout import format_table, truncate, wrap_table, wrap_text


def test_wrapping_counts_the_indent_and_keeps_a_value_with_its_name():
    assert plain(wrap_text("free at V(3) = 13 now", 16, indent=2)) == [
        "  free at",
        "  V(3) = 13 now",
    ]


def test_shortening_leaves_at_least_the_ellipsis():
    assert [truncate("abcde", width) for width in (5, 4, -3)] == ["abcde", "abc…", "…"]


def test_a_table_aligns_wide_characters_under_a_faint_header():
    lines = format_table([["name", "n"], ["車", 100]], left=[0])
    assert plain(lines) == ["name    n", "車    100"]
    assert [in_style(line, FAINT) for line in lines] == [["name", "n"], []]


def test_a_wide_table_wraps_all_its_rows_together():
    lines = plain(wrap_table([["V", 4, 10, 13], ["L", 2, 1, 3]], 12))
    assert lines == ["V   4  10", "L   2   1", "", "V  13", "L   3"]


def test_a_title_is_not_cut_inside_a_number():
    assert [truncate("beat 24.3", width) for width in (9, 8, 4)] == ["beat 24.3", "beat…", "bea…"]

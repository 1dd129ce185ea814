import pytest
from tracer.tui.keys import layout_variants, number_character


@pytest.mark.parametrize(
    ("key", "keys"),
    [("q", "q й Q Й"), ("ctrl+s", "ctrl+s ctrl+ы ctrl+і ctrl+S ctrl+Ы ctrl+І"), ("+", "+")],
)
def test_a_key_works_on_every_layout(key, keys):
    assert layout_variants(key) == keys.split()


def test_the_comma_and_point_keys_type_numbers_on_a_cyrillic_layout():
    typed = [number_character(character) for character in ("7", "б", "Ю", "x", "", None)]
    assert typed == ["7", ",", ".", None, None, None]

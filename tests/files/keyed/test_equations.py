import pytest

from tracer.files.keyed.equations import parse_equations
from tracer.files.origin import Origin


@pytest.mark.parametrize(
    ("text", "values", "skipped"),
    [
        ("n=2, m = 1.  # small", {"n": "2", "m": "1"}, []),
        ("α_j = 1; 2;\n3\n\nγ(j) = 4", {"α": "1; 2;\n3", "γ": "4"}, []),
        ("\nVariant 5\nm = 1\nGood luck", {"title": "Variant 5", "m": "1"}, ["Good luck"]),
        ("5 cars\nm = 1", {"title": "5 cars", "m": "1"}, []),
        ("Given m = 1", {"m": "1"}, ["Given"]),
        ("m = 1\nПорядок: 2, 1", {"m": "1", "order": "2, 1"}, []),
        ("m = 1\nЧерговість: 2, 1", {"m": "1", "order": "2, 1"}, []),
        ("m = 1\norder\nDue: 3", {"m": "1"}, ["order", "Due: 3"]),
        ("Length: U = 13", {"U": "13"}, ["Length:"]),
    ],
)
def test_equations_become_keys_and_the_rest_is_noted(text, values, skipped):
    origin = Origin()
    pairs = parse_equations(text, origin).pairs
    assert {name.text: value.text for name, value in pairs} == values
    assert origin.notes == [f'skipped "{words}"' for words in skipped]


def test_ten_skipped_lines_are_enough_to_name():
    origin = Origin()
    parse_equations("m = 1\n" + "".join(f"remark {i}\n" for i in range(15)), origin)
    assert len(origin.notes) == 10

import pytest

from tracer.files.key_value.equations import parse_equations
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.yaml_tree import STRAY_TEXT
from tracer.files.source_location import Origin


@pytest.mark.parametrize(
    ("text", "values", "skipped"),
    [
        ("n=2, m = 1.  # small", {"n": "2", "m": "1"}, []),
        ("α_j = 1; 2;\n3\n\nγ(j) = 4", {"α": "1; 2;\n3", "γ": "4"}, []),
        ("\nVariant 5\nm = 1\nGood luck", {"title": "Variant 5", "m": "1"}, ["Good luck"]),
        ("5 cars\nm = 1", {"title": "5 cars", "m": "1"}, []),
        ("Given m = 1", {"m": "1"}, []),
        ("Variant 5: m = 1", {"m": "1"}, ["Variant 5:"]),
        (
            "1) α = 1; 2\n2) β = (3,\n4) γ = 5",
            {"α": "1; 2", "β": "(3,\n4)", "γ": "5"},
            ["1)", "2)"],
        ),
        ("V(1) = A(1) + β1 = 7", {"V(1)": "7"}, ["A(1) + β1"]),
        ("m = 1\nПорядок: 2, 1", {"m": "1", "order": "2, 1"}, []),
        ("m = 1\nЧерговість: 2, 1", {"m": "1", "order": "2, 1"}, []),
        ("m = 1\norder\nDue: 3", {"m": "1"}, ["order", "Due: 3"]),
        ("Length: U = 13", {"U": "13"}, []),
    ],
)
def test_equations_become_keys_and_the_rest_is_noted(text, values, skipped):
    pairs = [(name.text, value.text) for name, value in parse_equations(text, Origin()).pairs]
    assert {name: value for name, value in pairs if name != STRAY_TEXT} == values
    assert [value for name, value in pairs if name == STRAY_TEXT] == skipped


def test_a_notice_names_twelve_skipped_lines_and_counts_the_rest():
    origin = Origin()
    text = "m = 1\n" + "".join(f"remark {i}\n" for i in range(15))
    Fields(parse_equations(text, origin), ["m"], origin)
    assert origin.notice.endswith('"remark 10", "remark 11" and 3 more.')

import pytest

from tracer.errors import InputError
from tracer.files.numbers import is_blank, is_number, parse_number, parse_order, split_list


@pytest.mark.parametrize("text", ["24.3", "24,3", "24.30", "2.43e1", " «24,3» ", "+024.3"])
def test_spellings_of_one_number(text):
    assert str(parse_number(text)) == "24.3"


def test_a_typeset_minus_is_a_minus():
    assert parse_number("−2") == -2


def test_a_number_has_at_most_100_characters():
    assert is_number("0" * 100) and not is_number("0" * 101)
    with pytest.raises(InputError, match="not a number"):
        parse_number("x" * 100)


def test_blanks():
    texts = ["", " _ ", "___", "~", "null", "0", "-", "_1"]
    assert [text for text in texts if not is_blank(text)] == ["0", "-", "_1"]


@pytest.mark.parametrize(
    ("text", "likely", "with_decimal_commas"),
    [
        ("", [], None),
        ("(1  2\n3)", ["1", "2", "3"], None),
        ("{1, 2 , 3,}", ["1", "2", "3"], None),
        ("0,5; 2;", ["0,5", "2"], None),
        ("1\t\t3", ["1", "", "3"], None),
        ("0,5 2", ["0,5", "2"], None),
        ("1,2,3", ["1", "2", "3"], None),
        ("0,5", ["0,5"], None),
        ("[0,5 2]", ["0,5", "2"], None),
        ("[0,5]", ["0", "5"], ["0,5"]),
        ("0,5, 2", ["0", "5", "2"], ["0,5", "2"]),
    ],
)
def test_splits_of_a_list(text, likely, with_decimal_commas):
    assert split_list(text) == (likely, with_decimal_commas)


def test_a_count_settles_what_a_comma_means():
    splits = split_list("0,5, 2")
    assert splits.best_fit(3) == ["0", "5", "2"]
    assert splits.best_fit(2) == splits.best_fit(7) == ["0,5", "2"]


@pytest.mark.parametrize("text", ["2,1,3", "2,1 3", "2-1-3", "2 → 1 – 3", "(2; 1; 3)"])
def test_spellings_of_an_order(text):
    assert parse_order(text) == [2, 1, 3]


@pytest.mark.parametrize("separator", " ;,")
def test_an_endless_list_is_refused(separator):
    with pytest.raises(InputError, match="too many values"):
        split_list(f"1{separator}" * 201_000)

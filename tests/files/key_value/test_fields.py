import pytest

from tracer.errors import InputError
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.yaml_tree import parse_yaml
from tracer.files.source_location import Origin


def fields(text, **options):
    origin = Origin()
    return Fields(parse_yaml(text, origin), ("m", "alpha", "beta", "gamma"), origin, **options)


def test_a_blank_key_is_there_but_has_no_value():
    given = fields("m: _\nalpha: []")
    given.require("m", "alpha")
    assert [key for key in ("m", "alpha", "beta") if key in given] == ["alpha"]
    assert given.optional_items("m") == given.optional_texts("beta") == []


def test_a_missing_key_is_placed_where_the_mapping_begins():
    with pytest.raises(InputError, match="line 2: beta is missing"):
        fields("\nm: 1\nalpha: 1").require("alpha", "beta", "gamma")


@pytest.mark.parametrize("value", ["a b", "a, b", "a ; b", "[a, b]"])
def test_a_list_of_words(value):
    assert fields(f"m: {value}").texts("m") == ["a", "b"]


@pytest.mark.parametrize(
    ("text", "method", "message"),
    [
        ("m: [1]", "text", "expected one value"),
        ("m: 1", "items", "must be a list"),
        ("m: {a: 1}", "splits", "must be a list"),
        ("m: 1.5", "integer", "line 1, m: .*whole"),
    ],
)
def test_a_value_of_the_wrong_shape(text, method, message):
    with pytest.raises(InputError, match=message):
        getattr(fields(text), method)("m")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("m: 1\nM: 1", "line 2: m is given twice, on lines 1 and 2. Keep one"),
        ("alpha: 1\nα: 1", "Should one be beta"),
        ("alpha: 1\nbeta: 1\ngamma: 1\nα: 1", "Keep one"),
        ("alpah: 1", "Did you mean alpha"),
        ("- 1", "Expected lines of the form key: value"),
        ("".join(f"x{i}: 1\n" for i in range(30)), "The keys here are m, alpha"),
    ],
)
def test_errors_in_keys(text, message):
    with pytest.raises(InputError, match=message):
        fields(text)


def test_an_unknown_key_is_skipped_unless_strict():
    assert fields("colour: red").origin.notice == 'skipped "colour".'
    errors = []
    assert fields("colour: red\nm: 2\nsize: 1", strict=True, errors=errors).integer("m") == 2
    assert [error.place for error in errors] == ["line 1", "line 3"]

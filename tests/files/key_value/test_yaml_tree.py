import pytest

from tracer.errors import InputError
from tracer.files.key_value.yaml_tree import ListNode, MapNode, Scalar, parse_yaml
from tracer.files.source_location import Origin


def tree(text):
    return parse_yaml(text, Origin())


def test_values_stay_text_and_know_their_lines():
    items = ListNode([Scalar("010", 3), Scalar("no", 4)], 3)
    assert tree("# note\na:\n- 010\n- no") == MapNode([(Scalar("a", 2), items)], 2)


@pytest.mark.parametrize(
    ("text", "inline_text"),
    [("[0,5,   2]", "[0,5, 2]"), ("[]", "[]"), ("['0',5]", None), ("[[0],5]", None), ("- 0", None)],
)
def test_a_bracketed_list_of_bare_words_remembers_its_spacing(text, inline_text):
    assert tree(text).inline_text == inline_text


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("{a: 1, b: 0,5}", {"a": "1", "b": "0,5"}),
        ("{a: 0, 5}", {"a": "0", "5": ""}),
        ("{a: 0,b}", {"a": "0", "b": ""}),
        ("{a: 0,5: 1}", {"a": "0", "5": "1"}),
        ("a: &x 1\nb: *x", {"a": "1", "b": "1"}),
        ("---\n---\na: !!str 1\n---\n", {"a": "1"}),
        ("title: *New*: [1]", {"title": "*New*: [1]"}),
    ],
)
def test_keys_and_values(text, values):
    assert {key.text: value.text for key, value in tree(text).pairs} == values


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: [1,\nc: 2\nd: 3", r'line 2: "b: \[1," is not valid'),
        ('a: 1\nb: "open\nc: 2', "line 2: .* is not valid"),
        ("a: 1\nb: 2\n  c: 3\nd: 4", 'line 3: "c: 3" is not valid'),
        ("a: 1\nb: *x", r'line 2: "\*x" refers to nothing'),
        ("a: 1\n[b]: 2", "line 2: A key must be a plain word"),
        ("a\n---\nb", "line 3: A second document"),
    ],
)
def test_an_error_names_the_line_to_fix(text, message):
    with pytest.raises(InputError, match=message):
        tree(text)


@pytest.mark.parametrize(("opening", "closing"), [("[", "]"), ("{a: ", "}")])
def test_nesting_stops_at_twenty(opening, closing):
    assert tree(opening * 20 + "1" + closing * 20).line == 1
    with pytest.raises(InputError, match="nested"):
        tree(opening * 21 + "1" + closing * 21)


def test_an_alias_counts_as_its_own_values_and_not_those_before_it():
    ones, aliases = "1, " * 2000, "*x, " * 2000
    assert len(tree(f"a: [{ones}]\nb: &x 1\nc: [{aliases}]").pairs) == 3
    with pytest.raises(InputError, match="aliases expanded"):
        tree(f"a: &x [{ones}]\nc: [{aliases}]")

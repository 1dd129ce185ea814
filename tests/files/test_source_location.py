import pytest

from tracer.errors import InputError
from tracer.files.source_location import Origin, errors_at, join_truncated


def test_a_place_has_only_the_parts_that_are_known():
    places = [Origin("a").line(3), Origin("a").line(0), Origin().line(3)]
    assert places == ["a, line 3", "a", "line 3"]


@pytest.mark.parametrize(("name", "remark"), [("a", "a: one; two."), ("", "one; two.")])
def test_each_note_is_said_once(name, remark):
    origin = Origin(name)
    for note in ("one", "two", "one"):
        origin.note(note)
    assert origin.notice == remark


def test_the_innermost_place_is_kept():
    with pytest.raises(InputError, match=r"^cell: Bad"), errors_at("file"), errors_at("cell"):
        raise InputError("Bad")


def test_a_list_that_is_cut_short_shows_it():
    assert join_truncated(["a", "b"], limit=2) == "a, b"
    assert join_truncated(["a", "b", "c"], limit=2) == "a, b, …"

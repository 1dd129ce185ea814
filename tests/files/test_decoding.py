import pytest

from tracer.errors import InputError
from tracer.files.decoding import clean_text, decode
from tracer.files.source_location import Origin


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
def test_a_byte_order_mark_wins_over_a_named_encoding(encoding):
    assert decode("Варіант 1".encode(encoding), Origin(), "cp866") == "Варіант 1"


@pytest.mark.parametrize(
    ("text", "encoding", "is_said"),
    [
        ("Варіант", "cp1251", True),
        ("Größe", "cp1252", True),
        ("m: 2", "utf-8", False),
        ("m: \ufffd", "utf-8", False),
        ("m: 2; Варіант 12", "utf-16-le", False),
        ("m: 2; Варіант 12", "utf-16-be", False),
    ],
)
def test_only_a_doubtful_guess_is_said(text, encoding, is_said):
    origin = Origin()
    assert decode(text.encode(encoding), origin) == text
    assert (encoding in origin.notice) == is_said


def test_zero_bytes_on_both_sides_are_padding_and_not_utf16():
    assert decode(b"m: 2\0\0\0\0", Origin()) == "m: 2    "


def test_a_text_may_have_eight_control_bytes():
    assert decode(b"m: 2" + b"\1" * 8, Origin()).startswith("m: 2")
    with pytest.raises(InputError, match="not a text file"):
        decode(b"m: 2" + b"\1" * 9, Origin())


@pytest.mark.parametrize(
    ("text", "cleaned"),
    [
        ("a\r\nb\r\r\nc\rd\u2028e", "a\nb\nc\nd\ne"),
        ("a\xa0b\u200bc\x1b[31md", "a bcd"),
        ("Look:\n```yaml\nm: 2\n```\nBye", "\n\nm: 2\n"),
        ("~~~\nm: 2", "\nm: 2"),
        ("m: 2\n```\n", "m: 2\n```\n"),
        ("```\na\n```\n```\nb\n```", "```\na\n```\n```\nb\n```"),
    ],
)
def test_cleaning_keeps_every_line_at_its_number(text, cleaned):
    assert clean_text(text) == cleaned


@pytest.mark.parametrize("line_end", [b"\n", b"\r"])
def test_endless_lines_are_refused(line_end):
    with pytest.raises(InputError, match=r"^big: There are too many"):
        decode(line_end * 2_000_001, Origin("big"))

"""marks.json, in which a class keeps its marks between runs."""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict
from html import unescape
from pathlib import Path
from typing import Any, TypeVar

from tracer.checking.answer import ASKED
from tracer.classroom.marks import Doubt, Mark, Marks
from tracer.classroom.scoring import Score
from tracer.classroom.submissions.submission import Part
from tracer.errors import InputError, printable
from tracer.files.decoding import decode, origin_of, read_bytes
from tracer.files.format_version import require_known_format
from tracer.language import _

MARKS_FILE = "marks.json"
MARKS_FORMAT = 1
_SCORE_ON_A_PAGE = re.compile(r"<h2>[^<\d]*(\d{1,4})[^<\d]+(\d{1,4}) \(\d+%\)</h2>")
_REASON_FOR_NO_SCORE = re.compile(r'</h2>\s*<p class="small">([^<]+)</p>')

T = TypeVar("T")


def dump_marks(marks: Marks) -> str:
    saved = {
        "format": MARKS_FORMAT,
        "asked": sorted(marks.asked),
        "marks": {id: asdict(mark) for id, mark in marks.by_id.items()},
        "doubts": [asdict(doubt) for doubt in marks.doubts],
        "tables": marks.tables,
    }
    return json.dumps(saved, ensure_ascii=False, indent=1) + "\n"


def read_marks(path: Path) -> Marks:
    data = read_bytes(path)
    try:
        saved = json.loads(data)
        require_known_format(saved["format"], MARKS_FORMAT, printable(str(path)))
        return Marks(
            {id: _mark(mark) for id, mark in saved["marks"].items()},
            [_doubt(doubt) for doubt in saved["doubts"]],
            frozenset(_part(*part) for part in saved["asked"]),
            list(_texts(saved["tables"])),
        )
    except InputError:  # a newer format is no damage
        raise
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        message = _(
            "The record of marks is damaged. Put back a copy of it, or mark all the work again"
            " with --fresh."
        )
        raise InputError(message, printable(str(path))) from None


def _of_kind(kind: type[T], value: object) -> T:
    if not isinstance(value, kind):
        raise TypeError(value)
    return value


def _text(value: object) -> str:
    return printable(_of_kind(str, value))


def _texts(values: object) -> tuple[str, ...]:
    return tuple(map(_text, _of_kind(list, values)))


def _part(field: str, position: object) -> Part:
    if field not in ASKED:
        raise ValueError(field)
    return Part(field, _of_kind(int, position))


def _mark(saved: dict[str, Any]) -> Mark:
    score = Score(*(_of_kind(int, count) for count in saved["score"]))
    if not 0 <= score.earned <= score.given <= score.asked:
        raise ValueError(score)
    return Mark(
        _text(saved["content"]),
        _text(saved["source"]),
        _text(saved["batch"]),
        score,
        _text(saved["first_error"]),
        {_text(id): bool(is_certain) for id, is_certain in saved["causes"].items()},
        _texts(saved["notes"]),
        bool(saved["is_paper"]),
        bool(saved["is_disputed"]),
        _texts(saved["replaced"]),
        _text(saved["history"]),
    )


def _doubt(saved: dict[str, Any]) -> Doubt:
    source, batch, digest, note = (
        _text(saved[key]) for key in ("source", "batch", "digest", "note")
    )
    return Doubt(
        source, batch, digest, note, _texts(saved["students"]), bool(saved["is_unreadable"])
    )


def marks_on_pages(feedback: Path, ids: Iterable[str]) -> Marks:
    """A class with no record may have been marked all the same: its pages have the scores."""
    marks = Marks()
    for id in ids:
        path, source = feedback / f"{id}.html", f"{feedback.name}/{id}.html"
        with suppress(InputError):
            page = decode(read_bytes(path), origin_of(path))
            if found := _SCORE_ON_A_PAGE.search(page):
                earned, asked = map(int, found.groups())
                note = _("The score is taken from {source}.").format(source=source)
                score = Score(min(earned, asked), asked, asked)
                marks.by_id[id] = Mark(source, source, score=score, notes=(note,))
            elif found := _REASON_FOR_NO_SCORE.search(page):
                marks.doubts.append(Doubt(source, "", "", printable(unescape(found[1])), (id,)))
    return marks

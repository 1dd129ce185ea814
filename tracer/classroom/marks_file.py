"""Read and write marks.json, which keeps a class's marks between runs."""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict
from html import unescape
from pathlib import Path
from typing import Any, TypeVar

from tracer.checking.answer import REQUIRED_FIELDS
from tracer.classroom.marks import HandMark, Mark, Marks, ReviewItem, TableRecord
from tracer.classroom.notes import note, parse_note
from tracer.classroom.scoring import Score
from tracer.classroom.submissions.submission import AnswerPart
from tracer.core.time import Time
from tracer.errors import InputError, printable
from tracer.files.decoding import decode, origin_of, read_bytes
from tracer.files.format_version import require_known_format
from tracer.files.numbers import is_number, parse_number
from tracer.language import N_, _

MARKS_FILE = "marks.json"
# Format 1 has no marks by hand, and no record of tables. Format 2 has no comments, and has its
# notes as sentences, which stay as they are.
MARKS_FORMAT = 3
_PAGE_SCORE = re.compile(r"<h2>[^<\d]*(\d{1,4}(?:\.\d+)?)[^<\d]+(\d{1,4}) \(\d+%\)</h2>")
_PAGE_NO_SCORE_REASON = re.compile(r'</h2>\s*<p class="small">([^<]+)</p>')

T = TypeVar("T")


def dump_marks(marks: Marks) -> str:
    saved = {
        "format": MARKS_FORMAT,
        "asked": sorted(marks.asked_parts),
        "marks": {id: asdict(mark) for id, mark in marks.by_id.items()},
        "doubts": [asdict(item) for item in marks.review_items],
        "tables": marks.table_digests,
        "by_hand": marks.by_hand,
        "points": _dump_points(marks.points),
        "written": marks.written,
        "table_records": {
            name: asdict(table) | {"points": _dump_points(table.points)}
            for name, table in marks.tables.items()
        },
        "taken": marks.taken,
        "earlier_by_hand": marks.earlier_by_hand,
        "comments": marks.comments,
        "comment_history": marks.comment_history,
        "pages": marks.pages,
    }
    return json.dumps(saved, ensure_ascii=False, indent=1) + "\n"


def _dump_points(points: Time | None) -> str:
    return str(points or "")


def read_marks(path: Path) -> Marks:
    data = read_bytes(path)
    try:
        saved = json.loads(data)
        require_known_format(saved["format"], MARKS_FORMAT, printable(str(path)))
        marks = Marks(
            {id: _parse_mark(mark) for id, mark in saved["marks"].items()},
            [_parse_review_item(item) for item in saved["doubts"]],
            frozenset(_parse_part(*part) for part in saved["asked"]),
            list(_parse_texts(saved["tables"])),
        )
        if saved["format"] >= 2:
            marks.by_hand = {id: _parse_hand_mark(*mark) for id, mark in saved["by_hand"].items()}
            marks.points = _parse_points(saved["points"])
            for name, points in saved.get("table_points", {}).items():
                marks.tables[name] = TableRecord(_parse_points(points))
            for id, columns in saved["written"].items():
                marks.written[id] = {key: list(_parse_texts(columns[key])) for key in columns}
        if saved["format"] >= 3:
            for name, table in saved["table_records"].items():
                marks.tables[name] = _parse_table_record(**table)
            for id, fractions in saved["earlier_by_hand"].items():
                marks.earlier_by_hand[id] = list(map(float, fractions))
            marks.taken, marks.pages = (
                list(_parse_texts(saved["taken"])),
                _parse_text_map(saved["pages"]),
            )
            marks.comments = _parse_text_map(saved["comments"])
            for id, texts in saved["comment_history"].items():
                marks.comment_history[id] = list(_parse_texts(texts))
        return marks
    except InputError:  # a newer format must not be reported as damage
        raise
    except (ValueError, TypeError, LookupError, ArithmeticError, AttributeError, RecursionError):
        message = _(
            "The record of marks is damaged. Put back a copy of it, or mark all the work again"
            " with --fresh."
        )
        raise InputError(message, printable(str(path))) from None


def _require_type(expected: type[T], value: object) -> T:
    if not isinstance(value, expected):
        raise TypeError(value)
    return value


def _parse_text(value: object) -> str:
    return printable(_require_type(str, value))


def _parse_texts(values: object) -> tuple[str, ...]:
    return tuple(map(_parse_text, _require_type(list, values)))


def _parse_text_map(saved: dict[str, object]) -> dict[str, str]:
    return {key: _require_type(str, text) for key, text in saved.items()}


def _parse_table_record(points: str, path: str, comments: dict[str, object]) -> TableRecord:
    return TableRecord(_parse_points(points), _parse_text(path), _parse_text_map(comments))


def _parse_points(text: str) -> Time | None:
    if text and not (is_number(text) and parse_number(text) > 0):
        raise ValueError(text)
    return parse_number(text) if text else None


def _parse_hand_mark(fraction: float, content: str) -> HandMark:
    if not 0 <= fraction <= 1:
        raise ValueError(fraction)
    return HandMark(fraction, _parse_text(content))


def _parse_part(field: str, position: object) -> AnswerPart:
    if field not in REQUIRED_FIELDS:
        raise ValueError(field)
    return AnswerPart(field, _require_type(int, position))


def _parse_mark(saved: dict[str, Any]) -> Mark:
    earned, given, asked = saved["score"]
    if type(earned) is not float:
        _require_type(int, earned)
    score = Score(earned, _require_type(int, given), _require_type(int, asked))
    if not 0 <= score.earned <= score.given <= score.asked:
        raise ValueError(score)
    mark = Mark(
        _parse_text(saved["content"]),
        parse_note(saved["source"]),
        _parse_text(saved["batch"]),
        score,
        parse_note(saved["first_error"]),
        {_parse_text(id): bool(is_certain) for id, is_certain in saved["causes"].items()},
        tuple(parse_note(_require_type(list, saved["notes"]))),
        bool(saved["is_paper"]),
        bool(saved["is_disputed"]),
        _parse_texts(saved["replaced"]),
        parse_note(saved["history"]),
    )
    _answer = mark.answer  # damaged entries must be found now, and not when a page is written
    return mark


def _parse_review_item(saved: dict[str, Any]) -> ReviewItem:
    source, text = parse_note(saved["source"]), parse_note(saved["note"])
    batch, digest = _parse_texts([saved["batch"], saved["digest"]])
    return ReviewItem(
        source, batch, digest, text, _parse_texts(saved["students"]), bool(saved["is_unreadable"])
    )


def recover_marks_from_feedback(feedback: Path, ids: Iterable[str]) -> Marks:
    """A class with no marks.json may still have been graded: its feedback pages have the scores."""
    marks = Marks()
    for id in ids:
        path, source = feedback / f"{id}.html", f"{feedback.name}/{id}.html"
        with suppress(InputError):
            page = decode(read_bytes(path), origin_of(path))
            if found := _PAGE_SCORE.search(page):
                earned, asked = float(found[1]), int(found[2])
                text = note(N_("The score is taken from {source}."), source=source)
                score = Score(min(earned, asked), asked, asked)
                marks.by_id[id] = Mark(source, source, score=score, notes=(text,))
            elif found := _PAGE_NO_SCORE_REASON.search(page):
                marks.review_items.append(
                    ReviewItem(source, "", "", printable(unescape(found[1])), (id,))
                )
    return marks

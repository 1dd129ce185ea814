"""Build the rows of the table of marks, and of the file for Moodle's gradebook."""

import re
from collections import Counter

from tracer.classroom.marks import Grade, points_earned
from tracer.classroom.rosters.student import StudentDetails
from tracer.core.time import Time
from tracer.errors import InputError
from tracer.files.source_location import join_with_count
from tracer.files.tables.write_table import Rows
from tracer.language import _

NEW_MARK, COMMENT = "new_mark", "comment"  # the teacher's columns
_MOODLE_KEYS = ("email", "id_number")


def marks_table(grades: list[Grade], points: Time | None = None) -> Rows:
    """The headers and statuses are the same in every language."""
    rows = [_grade_row(grade, points) for grade in grades]
    header = ["student", "status", "score", "first_error", "mistakes", "note", "id"]
    header += [key for key in StudentDetails._fields if any(row.get(key) for row in rows)]
    if points:
        header.append("points")
    header += [NEW_MARK, COMMENT]
    return [header, *([row.get(key, "") for key in header] for row in rows)]


def _grade_row(grade: Grade, points: Time | None) -> dict[str, str | float]:
    row: dict[str, str | float] = {"student": grade.name, "status": grade.status}
    row |= {"note": grade.note, COMMENT: grade.comment}
    if grade.fraction is not None:
        row["score"] = round(grade.fraction, 4)
        if points:
            row["points"] = points_earned(grade.fraction, points)
    if mark := grade.mark:
        row |= {"first_error": str(mark.first_error), "mistakes": " ".join(mark.causes)}
    if grade.variant:
        row |= {"id": grade.variant.id, **grade.variant.details._asdict()}
    return row


def moodle_table(grades: list[Grade], points: Time | None) -> tuple[Rows, list[str]]:
    """Only the rows that the gradebook takes, and notices of the others."""
    if not points:
        message = _("The gradebook takes points. Give the item's maximum, as in --points 10.")
        raise InputError(message, "--moodle")
    rows = [_grade_row(grade, points) for grade in grades if grade.variant]
    key = max(_MOODLE_KEYS, key=lambda key: len({row[key] for row in rows} - {""}))
    counts = Counter(row[key] for row in rows if row[key])
    if not counts:
        message = _(
            "The class has no e-mails or ID numbers for Moodle to match. Add them to the roster,"
            " and run tracer assign on it again, with --force."
        )
        raise InputError(message, "--moodle")
    header, ready, waiting, without_key = [key, "points", COMMENT], [], [], []
    for row in rows:
        if row["status"] == "missing" or "points" not in row:
            waiting.append(str(row["student"]))
        elif counts[row[key]] != 1:
            without_key.append(str(row["student"]))
        else:
            # A space stops a spreadsheet's formula as an apostrophe would, and no student sees it.
            comment = re.sub("^[-=+@]", r" \g<0>", str(row[COMMENT]))
            ready.append([row[key], row["points"], comment])
    notices = []
    if waiting:
        notice = _("Not in the file for Moodle, since they have no mark yet: {names}.")
        notices.append(notice.format(names=join_with_count(waiting)))
    if without_key:
        notice = _("Not in the file for Moodle, since they have no {column} of their own: {names}.")
        notices.append(notice.format(column=key, names=", ".join(without_key)))
    return [header, *ready], notices

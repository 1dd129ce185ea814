"""Parts labels from the data that is joined to them, before a table is read."""

import re

from tracer.checking.answer import REQUIRED_FIELDS
from tracer.files.fuzzy_match import match_key
from tracer.files.numbers import is_number
from tracer.files.tables.cells import SCAN_LINES, CellTable
from tracer.files.tables.headers import match_stage

_LABEL_AND_NUMBER = re.compile(r"(?s)(.*[^\W\d_].*?)(\s*[:=–—]\s*|\s+-\s+|\s+)(\S+)")
_NUMBERED = ["1", "2", "3"]


def split_labels_from_values(table: CellTable) -> None:
    """In `Stage 1: 2; 1; 3` the first cell holds a value too. In `Job 1; 2; 5; 1` it does not."""
    matches = {
        i: match
        for i, line in enumerate(table.lines[:SCAN_LINES])
        if is_number(line.cell(1).strip("_") or "0")
        and (match := _LABEL_AND_NUMBER.fullmatch(line.cells[0][:200]))
        and is_number(match[3])
    }
    # Three lines whose labels end in other numbers than 1, 2, 3 are not numbered stages or jobs.
    rows = [
        i
        for i, line in enumerate(table.lines[:SCAN_LINES])
        if is_number(line.cell(1)) and is_number(line.cell(2))
    ]
    ends = [matches[i][3] for i in rows if i in matches]
    ends_are_values = len(ends) == len(rows) == 3 and ends != _NUMBERED
    for i, match in matches.items():
        label, sign, value = match.groups()
        is_known_label = match_stage(label) or match_key(label, REQUIRED_FIELDS)
        line = table.lines[i]
        has_sign = len(line.cells) > 1 and sign.strip()
        if has_sign or is_known_label or (ends_are_values and len(line.cells) > 4):
            table.lines[i] = line._replace(cells=[label, value, *line.cells[1:]])

"""Fixes labels that look like data, or have data joined to them, before a table is read."""

import re

from tracer.checking.answer import REQUIRED_FIELDS
from tracer.files.fuzzy_match import match_key
from tracer.files.numbers import is_number
from tracer.files.tables.cells import SCAN_LINES, CellTable, Line
from tracer.files.tables.headers import are_stage_labels, is_header, match_stage, mentions_stages

_LABEL_AND_NUMBER = re.compile(r"(?s)(.*[^\W\d_].*?)(\s*[:=–—]\s*|\s+-\s+|\s+)(\S+)")
_ROMAN = ["I", "II", "III"]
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


def label_numbered_stages(table: CellTable) -> None:
    """Relabel I, II, III, or 1, 2, 3 under a word such as Duration, as α, β, γ."""
    lines = table.lines[:SCAN_LINES]
    for i, line in enumerate(lines):
        above = lines[i - 1] if i else Line(0, [])
        ends = [cell.upper().replace("І", "I") for cell in line.filled[-3:]]
        # The word is above the 1, as in a merged cell.
        cell_above = above.cell(max(len(line.cells) - 3, 0))
        is_under_stage_word = len(above.filled) < 3 and mentions_stages(cell_above)
        has_no_other_numbers = not any(map(is_number, line.filled[:-3]))
        if ends == _ROMAN or (ends == _NUMBERED and is_under_stage_word and has_no_other_numbers):
            leading_labels = [line.cell(k) or above.cell(k) for k in range(len(line.cells) - 3)]
            table.lines[i] = line._replace(cells=[*leading_labels, *"αβγ"])
            return
        first_cells = [below.cells[0].upper().replace("І", "I") for below in lines[i + 1 : i + 5]]
        if (
            first_cells in (_ROMAN, _NUMBERED)
            and mentions_stages(line.cells[0])
            and not is_header(line.cells[0])
            and not are_stage_labels(line.cells[1:])
        ):
            for k, letter in enumerate("αβγ", i + 1):
                table.lines[k] = lines[k]._replace(cells=[letter, *lines[k].cells[1:]])
            return

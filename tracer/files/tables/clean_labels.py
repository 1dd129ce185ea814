"""Labels that could be taken for data, or hide some: put right before a table is read."""

import re

from tracer.checking.answer import ASKED
from tracer.files.fuzzy_match import key_meant
from tracer.files.numbers import is_number
from tracer.files.tables.cells import REACH, CellTable, Line
from tracer.files.tables.headers import is_header, mentions_stages, stage_of

_LABEL_AND_NUMBER = re.compile(r"(?s)(.*[^\W\d_].*?)(\s*[:=–—]\s*|\s+-\s+|\s+)(\S+)")
_ROMAN = ["I", "II", "III"]
_NUMBERED = ["1", "2", "3"]


def part_labels_from_values(table: CellTable) -> None:
    """In `Stage 1: 2; 1; 3` the first cell holds a value too. In `Job 1; 2; 5; 1` it does not."""
    joined = {
        i: found
        for i, line in enumerate(table.lines[:REACH])
        if is_number(line.cell(1).strip("_") or "0")
        and (found := _LABEL_AND_NUMBER.fullmatch(line.cells[0][:200]))
        and is_number(found[3])
    }
    # Three lines whose labels end in other numbers than 1, 2, 3 are not numbered stages or jobs.
    rows = [
        i
        for i, line in enumerate(table.lines[:REACH])
        if is_number(line.cell(1)) and is_number(line.cell(2))
    ]
    ends = [joined[i][3] for i in rows if i in joined]
    unnumbered = len(ends) == len(rows) == 3 and ends != _NUMBERED
    for i, found in joined.items():
        label, sign, value = found.groups()
        named = stage_of(label) or key_meant(label, ASKED)
        line = table.lines[i]
        if (len(line.cells) > 1 and sign.strip()) or named or (unnumbered and len(line.cells) > 4):
            table.lines[i] = line._replace(cells=[label, value, *line.cells[1:]])


def name_the_stages(table: CellTable) -> None:
    """Stages headed I, II, III, or 1, 2, 3 under a word such as Duration, get their letters."""
    lines = table.lines[:REACH]
    for i, line in enumerate(lines):
        above = lines[i - 1] if i else Line(0, [])
        ends = [cell.upper().replace("І", "I") for cell in line.filled[-3:]]
        # The word stands over the 1, as in a merged cell.
        spanned = len(above.filled) < 3 and mentions_stages(above.cell(max(len(line.cells) - 3, 0)))
        alone = not any(map(is_number, line.filled[:-3]))
        if ends == _ROMAN or (ends == _NUMBERED and spanned and alone):
            heads = [line.cell(k) or above.cell(k) for k in range(len(line.cells) - 3)]
            table.lines[i] = line._replace(cells=[*heads, *"αβγ"])
            return
        firsts = [below.cells[0].upper().replace("І", "I") for below in lines[i + 1 : i + 5]]
        if (
            firsts in (_ROMAN, _NUMBERED)
            and mentions_stages(line.cells[0])
            and not is_header(line.cells[0])
        ):
            for k, letter in enumerate("αβγ", i + 1):
                table.lines[k] = lines[k]._replace(cells=[letter, *lines[k].cells[1:]])
            return

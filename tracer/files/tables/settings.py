"""Extracts a table's settings: the title, m, n and the launch order."""

import re
from itertools import pairwise

from tracer.errors import InputError, quoted
from tracer.files.instance_draft import Draft
from tracer.files.key_value.fields import Column
from tracer.files.numbers import is_number, split_order
from tracer.files.source_location import errors_at
from tracer.files.tables.cells import SCAN_LINES, CellTable, Line, is_value
from tracer.files.tables.headers import match_role, match_stage
from tracer.language import _

_SETTING = re.compile(r"(?<!\w)([mмn]|(?-i:[тп])) ?[=:] ?([^\s;,]+(?:,\d+)?)", re.IGNORECASE)


def extract_settings(table: CellTable, draft: Draft) -> None:
    """Move the settings from the table into the draft, leaving only the data lines."""
    for i, (above, line) in enumerate(pairwise(table.lines[:10])):
        keys, values = above.filled, line.filled  # the values may be under their names
        if sorted(map(str.lower, keys)) in (["m"], ["m", "n"]) and len(values) == len(keys):
            cells = [f"{key}={value}" for key, value in zip(keys, values, strict=True)]
            table.lines[i : i + 2] = [line._replace(cells=cells)]
            break
    lines = []
    edge_lines = {line.number for line in table.lines[:SCAN_LINES] + table.lines[-SCAN_LINES:]}
    for line in table.lines:
        if line.number in edge_lines:
            line = _strip_settings(line, table, draft)
        if line.filled:
            lines.append(line)
    if len(lines) > 1 and len(lines[0].filled) == 1 and not is_number(lines[0].filled[0]):
        draft.title = lines.pop(0).filled[0].lstrip("# ")
    table.lines = lines


def record_setting(draft: Draft, key: str, text: str, place: str) -> None:
    """Record m or n, which a table may repeat but not contradict."""
    if key in draft.columns and draft.columns[key].texts != [text]:
        message = _("{key} is given twice, as {first} and as {second}. Keep one.").format(
            key=key, first=quoted(draft.columns[key].texts[0]), second=quoted(text)
        )
        raise InputError(message, place)
    draft.columns[key] = Column.at(place, [text])


def record_machines(draft: Draft, machines: Line, table: CellTable) -> None:
    """Take m from a benchmark file's line of the machines on each stage."""
    place = table.place(machines.number)
    first, m, *others = map(int, machines.cells)
    if first != 1 or others not in ([], [1]):
        message = _(
            "The line {value} is read as the machines on each stage, and this shop has 1, m and 1."
            " Give a file with three stages and one machine on the first and on the last."
        )
        raise InputError(message.format(value=quoted(" ".join(machines.cells))), place)
    record_setting(draft, "m", str(m), place)


def _strip_settings(line: Line, table: CellTable, draft: Draft) -> Line:
    filled, place = line.filled, table.place(line.number)
    label, _sign, rest = [*re.split("([:=])", filled[0], maxsplit=1), "", ""][:3]
    order_text = " ".join([rest, *filled[1:]]).strip(" =")
    if order_text and match_role(label) == "order" and not any(map(match_stage, filled[:9])):
        with errors_at(place):
            draft.columns["order"] = Column.at(place, split_order(order_text))
        return line._replace(cells=[])
    if len(filled) > 30:
        return line
    joined = " ".join(filled)
    if _SETTING.search(joined) and not re.search(r"\w", _SETTING.sub("", joined)):
        cells = [joined]  # nothing but `n = 10, m = 5`, however it was split into cells
    else:
        cells = list(line.cells)
    for i, cell in enumerate(cells[:200]):
        is_next_filled = any(cells[i + 1 : i + 2])  # a merged label leaves a gap
        value_index = i + 1 if is_next_filled else i + 2
        after = [*cells[value_index : value_index + 2], "", ""]
        key = "n" if cell in ("n", "N", "п") and len(filled) == 2 else match_role(cell)
        if key in ("m", "n") and is_value(after[0]) and not is_number(after[1]):
            record_setting(draft, key, after[0], table.place(line.number, value_index))
            cells[i] = cells[value_index] = ""
        else:
            for letter, text in _SETTING.findall(cell):
                record_setting(draft, "n" if letter in "nNп" else "m", text, place)
                cells[i] = _SETTING.sub("", cell).strip(" ,;()")
    while cells and not cells[-1]:
        cells.pop()
    return line._replace(cells=cells)

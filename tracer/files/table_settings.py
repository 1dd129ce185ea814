"""What a table holds beside its jobs: a title, m, n and the launch order."""

import re

from tracer.errors import InputError, quoted
from tracer.files.draft import Draft
from tracer.files.fields import Column
from tracer.files.grid import Grid, Line
from tracer.files.headers import role_of, stage_of
from tracer.files.numbers import is_number, split_list
from tracer.language import _

_SETTING = re.compile(r"(?<!\w)([mмn]) ?[=:] ?([^\s;,]+(?:,\d+)?)", re.IGNORECASE)


def take_settings(grid: Grid, draft: Draft) -> None:
    """Move the settings from the grid into the draft, leaving the table itself."""
    lines = []
    edges = {line.number for line in grid.lines[:60] + grid.lines[-60:]}
    for line in grid.lines:
        if line.number in edges:
            line = _without_settings(line, grid, draft)
        if line.filled:
            lines.append(line)
    if len(lines) > 1 and len(lines[0].filled) == 1 and not is_number(lines[0].filled[0]):
        draft.title = lines.pop(0).filled[0].lstrip("# ")
    grid.lines = lines


def state(draft: Draft, key: str, text: str, place: str) -> None:
    """Record m or n, which a table may repeat but not contradict."""
    if key in draft.columns and draft.columns[key].texts != [text]:
        message = _("{key} is given twice, as {first} and as {second}. Keep one.").format(
            key=key, first=quoted(draft.columns[key].texts[0]), second=quoted(text)
        )
        raise InputError(message, place)
    draft.columns[key] = Column.at(place, [text])


def _without_settings(line: Line, grid: Grid, draft: Draft) -> Line:
    filled, place = line.filled, grid.place(line.number)
    if len(filled) > 1 and role_of(filled[0]) == "order" and not any(map(stage_of, filled[:9])):
        jobs = [cell for cell in filled[1:] if cell != "="]
        jobs = split_list(jobs[0].replace(",", ", ")).likely if len(jobs) == 1 else jobs
        draft.columns["order"] = Column.at(place, jobs)
        return Line(line.number, [])
    if len(filled) > 30:
        return line
    joined = " ".join(filled)
    if _SETTING.search(joined) and not re.search(r"\w", _SETTING.sub("", joined)):
        cells = [joined]  # nothing but `n = 10, m = 5`, however it fell into cells
    else:
        cells = list(line.cells)
    for i, cell in enumerate(cells[:200]):
        after = [*cells[i + 1 : i + 3], "", ""]
        key = "n" if cell.lower() == "n" and len(filled) == 2 else role_of(cell)
        if key in ("m", "n") and is_number(after[0]) and not is_number(after[1]):
            state(draft, key, after[0], grid.place(line.number, i + 1))
            cells[i] = cells[i + 1] = ""
        else:
            for letter, text in _SETTING.findall(cell):
                state(draft, "n" if letter in "nN" else "m", text, place)
                cells[i] = _SETTING.sub("", cell).strip(" ,;()")
    while cells and not cells[-1]:
        cells.pop()
    return Line(line.number, cells)

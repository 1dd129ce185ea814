"""From the text of a roster to cells. A name may have both spaces and commas in it."""

import re

from tracer.classroom.rosters.columns import header_of, is_most
from tracer.classroom.rosters.non_student_lines import group_named
from tracer.errors import InputError
from tracer.files.numbers import is_number
from tracer.files.source_location import Origin
from tracer.files.tables.cells import CellTable, parse_table
from tracer.language import _

_LINES_SAMPLED = 200
_WIDE_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_DATA_BESIDE_A_COMMA = re.compile(r"@.*,|,.*[\d@]")
_TWO_STUDENTS = re.compile(
    r"[^\W\d]\.? +\d{1,3}[.)] *[^\W\d]|[^\W\d] [^\s\d]+ {2,}[^\s\d]+ [^\W\d]"
)


def table_in(text: str, origin: Origin) -> CellTable:
    """Spaces and commas part cells only on good evidence."""
    first_lines = text.split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED]
    sample = [line.strip()[:1000] for line in first_lines if line.strip()]

    def on_most_lines(pattern: str | re.Pattern[str]) -> bool:
        return is_most([line for line in sample if re.search(pattern, line)], sample)

    for mark in "\t;|":
        if on_most_lines(re.escape(mark)):
            return parse_table(text, origin, mark)
    if on_most_lines(","):
        table = parse_table(text, origin, ",")
        numbered = all(is_number(line.filled[0]) for line in table.lines)
        top = table.lines[0].filled
        has_groups_on_top = len(top) > 1 and all(map(group_named, top))
        if numbered or has_groups_on_top or header_of(table) or on_most_lines(_DATA_BESIDE_A_COMMA):
            return table
    # Columns lined up with spaces need a header of several cells, and another such line below.
    aligned = parse_table(_WIDE_GAP.sub("\t", text), origin, "\t")
    wide_lines = [line for line in aligned.lines if len(line.filled) > 1]
    if header_of(aligned) in wide_lines[:-1]:
        return aligned
    if on_most_lines(_TWO_STUDENTS):
        message = _("The lines seem to have two students each. Put each on a line of their own.")
        raise InputError(message, origin.at())
    return parse_table(text, origin, "\t")

"""Split a roster's text into cells, allowing for spaces and commas inside names."""

import re

from tracer.classroom.rosters.columns import find_header, is_majority
from tracer.classroom.rosters.non_student_lines import parse_group
from tracer.errors import InputError
from tracer.files.numbers import is_number
from tracer.files.source_location import Origin
from tracer.files.tables.cells import CellTable, parse_table
from tracer.language import _

_SAMPLE_LINES = 200
_WIDE_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_COMMA_WITH_DATA = re.compile(r"@.*,|,.*[\d@]")
_TWO_STUDENTS = re.compile(
    r"[^\W\d]\.? +\d{1,3}[.)] *[^\W\d]|[^\W\d] [^\s\d]+ {2,}[^\s\d]+ [^\W\d]"
)


def parse_roster_text(text: str, origin: Origin) -> CellTable:
    """Spaces and commas count as separators only on good evidence."""
    first_lines = text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]
    sample = [line.strip()[:1000] for line in first_lines if line.strip()]

    def on_most_lines(pattern: str | re.Pattern[str]) -> bool:
        return is_majority([line for line in sample if re.search(pattern, line)], sample)

    for separator in "\t;|":
        if on_most_lines(re.escape(separator)):
            return parse_table(text, origin, separator)
    if on_most_lines(","):
        table = parse_table(text, origin, ",")
        is_numbered = all(is_number(line.filled[0]) for line in table.lines)
        top = table.lines[0].filled
        has_groups_on_top = len(top) > 1 and all(map(parse_group, top))
        if (
            is_numbered
            or has_groups_on_top
            or find_header(table)
            or on_most_lines(_COMMA_WITH_DATA)
        ):
            return table
    # Columns lined up with spaces need a header of several cells, and another such line below.
    aligned = parse_table(_WIDE_GAP.sub("\t", text), origin, "\t")
    wide_lines = [line for line in aligned.lines if len(line.filled) > 1]
    if find_header(aligned) in wide_lines[:-1]:
        return aligned
    if on_most_lines(_TWO_STUDENTS):
        message = _("The lines seem to have two students each. Put each on a line of their own.")
        raise InputError(message, origin.at())
    return parse_table(text, origin, "\t")

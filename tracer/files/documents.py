"""Which kind of file this is. The content decides; the extension is only a hint."""

import re
from pathlib import Path, PurePath

from tracer.errors import InputError
from tracer.files.decoding import decode, read_bytes
from tracer.files.keyed.equations import parse_equations
from tracer.files.keyed.tree import Node, Pairs, Scalar, parse_yaml
from tracer.files.origin import Origin
from tracer.files.tables.cells import Table, parse_table
from tracer.files.tables.workbook import is_workbook, read_sheets
from tracer.language import _

# A tree of keys and values, or tables: one, or one for each sheet of a workbook.
Document = Node | list[Table]

# A line that begins with the name of a list. The `:` or `=` after it tells the form.
_LIST = (
    r"^[ \t]{0,40}(?:alpha|beta|gamma|[αβγ]_?[ijᵢⱼ]?|jobs|answer|finish|processor|rounds|length"
    r"|[VLU]|ответ|відповідь|длина(?: расписания)?|довжина(?: розкладу)?)"
)
_YAML = re.compile(rf"{_LIST} ?:(?![;,\t])|\A\s*\{{", re.MULTILINE | re.IGNORECASE)
_EQUATIONS = re.compile(
    rf"{_LIST}(\([ijk]\)|: U)? {{0,8}}=(?![;,\t])", re.MULTILINE | re.IGNORECASE
)


def parse_bytes(data: bytes, origin: Origin, encoding: str | None = None) -> Document:
    if is_workbook(data):
        return read_sheets(data, origin) or parse_text("", origin)
    return parse_text(decode(data, origin, encoding), origin)


def parse_text(text: str, origin: Origin) -> Document:
    if not re.search(r"\w", text):
        raise InputError(_("There is nothing here. Save the data and try again."), origin.at())
    named_yaml = PurePath(origin.name).suffix.lower() in (".yaml", ".yml", ".json")
    if named_yaml and _YAML.search(text):
        return parse_yaml(text, origin)
    if _EQUATIONS.search(text):
        return parse_equations(text, origin)
    if named_yaml or _YAML.search(text):
        return parse_yaml(text, origin)
    return [parse_table(text, origin)]


def read_yaml(path: Path, origin: Origin) -> Node:
    """For a file that can only be YAML."""
    return parse_yaml(decode(read_bytes(path), origin), origin)


def pairs_of(document: Document) -> list[tuple[Scalar, Node]]:
    """The keys at the top, with their values. A table or a list has none."""
    return document.pairs if isinstance(document, Pairs) else []

"""Detects a file's format from its content and parses it. The extension is only a hint."""

import re
from contextlib import suppress
from itertools import islice
from pathlib import Path, PurePath

from tracer.errors import InputError
from tracer.files.decoding import decode, read_bytes
from tracer.files.key_value.equations import ENTRY_INDEX, LIST_INDEX, parse_equations
from tracer.files.key_value.yaml_tree import MapNode, Node, Scalar, YamlError, parse_yaml
from tracer.files.source_location import Origin
from tracer.files.tables.cells import CellTable, parse_table
from tracer.files.tables.read_xlsx import is_workbook, read_sheets
from tracer.language import _

# A tree of keys and values, or tables: one, or one for each sheet of a workbook.
Document = Node | list[CellTable]

_STAGE_NAMES = r"alpha|beta|gamma|[αβγ]"
_ANSWER_ROW_NAMES = (
    r"answer|finish|processor|rounds|length|[VL]|U(?:_?w)?|(?-i:[ΠП∏В])"
    r"|ответ|відповідь|длина(?: расписания)?|довжина(?: розкладу)?"
)
_INDEX = rf"(?:{ENTRY_INDEX}|{LIST_INDEX})?"
_FLAGS = re.MULTILINE | re.IGNORECASE


def _key_pattern(names: str) -> re.Pattern[str]:
    """A line that begins with one of these names, as in YAML."""
    return re.compile(rf"^[ \t]{{0,40}}(?:{names}){_INDEX} ?:(?![;,\t])", _FLAGS)


def _equation_pattern(names: str) -> re.Pattern[str]:
    """One of these names before `=`: at the start of a line, or later if a value follows."""
    assignment = rf"(?:{names}){_INDEX} {{0,8}}="
    return re.compile(
        rf"^[ \t]{{0,40}}{assignment}(?![;,\t])|(?<=[ ,;:]){assignment} {{0,8}}[(\[]?\d", _FLAGS
    )


_DATA_KEY, _DATA_EQUATION = _key_pattern(rf"{_STAGE_NAMES}|jobs"), _equation_pattern(_STAGE_NAMES)
_ANSWER_KEY, _ANSWER_EQUATION = (
    _key_pattern(_ANSWER_ROW_NAMES),
    _equation_pattern(rf"{_ANSWER_ROW_NAMES}|(?-i:[AА])(?= ?\(?\d)"),
)
_OTHER_KEY = re.compile(
    r"\s*(?:-|[AАπп]\b|pi\b|order|names|title|id\b|student)|.*[{=]", re.IGNORECASE
)
_TWO_NUMBERS = re.compile(r"(?<![\w.])\d[\d.]*[ \t;,|]+\d")
_LIST_CONTINUATION = re.compile(r"\s*[-\d.,;_]")


def parse_bytes(data: bytes, origin: Origin, encoding: str | None = None) -> Document:
    if is_workbook(data):
        return read_sheets(data, origin) or parse_text("", origin)
    return parse_text(decode(data, origin, encoding), origin)


def parse_text(text: str, origin: Origin) -> Document:
    if not re.search(r"\w", text):
        raise InputError(_("There is nothing here. Save the data and try again."), origin.at())
    has_yaml_suffix = PurePath(origin.name).suffix.lower() in (".yaml", ".yml", ".json")
    has_colons, has_equals = ":" in text, "=" in text  # avoids slow searches of a long table
    data_keys = has_colons and bool(_DATA_KEY.search(text) or re.match(r"\s*\{", text))
    # After a line IV, a line V is a numeral.
    answer_keys = has_colons and bool(_ANSWER_KEY.search(text)) and "\nIV" not in text
    if has_yaml_suffix and data_keys:
        return parse_yaml(text, origin)
    if has_yaml_suffix and answer_keys:
        with suppress(YamlError):  # then it is read as under any other name
            return parse_yaml(text, origin)
    if has_equals and _DATA_EQUATION.search(text):
        return parse_equations(text, origin)
    answer_equations = has_equals and bool(_ANSWER_EQUATION.search(text))
    may_be_mixed = (answer_keys or answer_equations) and not data_keys
    if may_be_mixed and (mixed := _parse_table_with_answer(text, origin)):
        return [mixed]
    if answer_equations:
        return parse_equations(text, origin)
    if has_yaml_suffix or data_keys or answer_keys:
        return parse_yaml(text, origin)
    return [parse_table(text, origin)]


def _parse_table_with_answer(text: str, origin: Origin) -> CellTable | None:
    """Parse a table mixed with lines such as `U = 13`. Both parts keep their line numbers."""
    table, answer = [], []
    in_answer = False
    for line in text.split("\n"):
        continues_answer = in_answer and _LIST_CONTINUATION.match(line)
        in_answer = bool(
            continues_answer or _ANSWER_KEY.match(line) or _ANSWER_EQUATION.search(line)
        )
        answer.append(line if in_answer else "")
        table.append("" if in_answer else line)
    rows = (line for line in table if _TWO_NUMBERS.search(line) and not _OTHER_KEY.match(line))
    if len(list(islice(rows, 2))) < 2:
        return None
    mixed = parse_table("\n".join(table), origin)
    mixed.equations = parse_equations("\n".join(answer), origin)
    return mixed


def read_yaml(path: Path, origin: Origin) -> Node:
    """For a file that can only be YAML."""
    return parse_yaml(decode(read_bytes(path), origin), origin)


def top_level_pairs(document: Document) -> list[tuple[Scalar, Node]]:
    """The top-level keys and their values. A list has none, and a table seldom has any."""
    if isinstance(document, list):
        return document[0].equations.pairs if document[0].equations else []
    return document.pairs if isinstance(document, MapNode) else []

"""Parses the article's notation for data and answers: `n=10, m=5`, `α = 1; 2; 1`, `V(1)=4`."""

import re
from collections.abc import Iterator

from tracer.files.fuzzy_match import match_key
from tracer.files.key_value.yaml_tree import STRAY_TEXT, MapNode, Node, Scalar
from tracer.files.limits import MAX_JOBS
from tracer.files.source_location import Origin, too_many_values_error
from tracer.files.tables.headers import match_role

# The index of one entry is 1, _1, ₁ or (1). The index of a whole list is j, _i or (k).
ENTRY_INDEX = r"_?\d{1,6}|[₀-₉]{1,6}| ?\(\d{1,6}\)"
LIST_INDEX = r"_?[ijᵢⱼ]|\([ijk]\)"
_NAME = re.compile(
    rf"(?<![^\s,;:])(?P<name>[αβγ]|U_w|∏|[^\W\d_]{{1,12}})"
    rf"(?:(?P<index>{ENTRY_INDEX})|{LIST_INDEX})?[ \t]{{0,9}}="
)

_KEYS = (
    "m", "order", "title", "alpha", "beta", "gamma", "id", "student",
    "A", "finish", "processor", "V", "L", "U",
)  # fmt: skip
_LIST_CONTINUATION = re.compile(r"[-\d.,;_]")
_OPERATORS = tuple("+-−*·/=")
_MAX_PAIRS = 10 * MAX_JOBS  # room for every entry of the data and of an answer


def parse_equations(text: str, origin: Origin) -> MapNode:
    """Build the same tree that YAML would give. Any other text gets the key STRAY_TEXT."""
    if text.count("=") > _MAX_PAIRS or text.count("\n") > _MAX_PAIRS:
        raise too_many_values_error(origin.at())
    names: list[Scalar] = []
    values: list[list[str]] = []
    for number, line in enumerate(text.split("\n"), 1):
        before, *equations = _split_equations(_colon_to_equals(line).partition("#")[0])
        before_text = before[1].strip()
        if values and _continues_list(values[-1][-1], before_text, bool(equations)):
            values[-1].append(before_text)
        elif before_text and not equations:
            names.append(Scalar(STRAY_TEXT if names else "title", number))
            values.append([before_text])
        elif re.search(r"\d", before_text):  # words alone are a label: `Length U = 13`
            names.append(Scalar(STRAY_TEXT, number))
            values.append([before_text])
        for name, value in equations:
            calculation, _sign, result = value.rpartition("=")
            if calculation:
                names.append(Scalar(STRAY_TEXT, number))
                values.append([calculation.strip()])
            names.append(Scalar(name, number))
            values.append([result.strip()])
    pairs: list[tuple[Scalar, Node]] = [
        (name, Scalar("\n".join(parts).rstrip(",;. "), name.line))
        for name, parts in zip(names, values, strict=True)
    ]
    return MapNode(pairs, line=1)


def _continues_list(value: str, text: str, precedes_name: bool) -> bool:
    """Whether the text continues the list above it. In `2) β = 5` it only numbers the line."""
    is_line_number = precedes_name and re.fullmatch(r"\d{1,2}[.)]", text)
    if is_line_number and not value.endswith((",", ";")):
        return False
    return _LIST_CONTINUATION.match(text) is not None


def _split_equations(line: str) -> Iterator[tuple[str, str]]:
    """The text before the first name, and then each name with its value.

    In `V(1) = A(1) + β1 = 7` only V(1) is a name: the others follow an operator.
    """
    name, start = "", 0
    for match in _NAME.finditer(line):
        between = line[start : match.start()]
        is_operand = between.rstrip().endswith(_OPERATORS) or not between.strip()
        if name and is_operand:
            continue
        yield name, between
        name, start = match["name"] + (match["index"] or ""), match.end()
    yield name, line[start:]


def _colon_to_equals(line: str) -> str:
    """`order: 2, 1` may stand among the equations, and means `order = 2, 1`."""
    label, colon, rest = line.partition(":")
    if not colon or "=" in line:
        return line
    key = match_key(label, _KEYS) or match_role(label)
    if key is None and match_key(label, ["answer"]) and rest.strip():
        key = "U"
    return f"{key} = {rest}" if key in _KEYS else line

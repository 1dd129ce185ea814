"""Data typed as the article prints it: `n=10, m=5` and `α = 1; 2; 1`."""

import re

from tracer.errors import quoted
from tracer.files.keyed.tree import Node, Pairs, Scalar
from tracer.files.limits import MAX_ENTRIES
from tracer.files.origin import Origin, too_much
from tracer.files.tables.headers import role_of
from tracer.files.words import key_meant
from tracer.language import _

# A name, perhaps with the index that the article gives it: αj, β_i, γ(j).
_NAME = re.compile(r"(?<![^\s,;])([αβγ]|[^\W\d_]{1,12})(?:_?[ijᵢⱼ]|\([ijk]\))? ?[ \t]{0,8}=")

_KEYS = ("m", "order", "title", "alpha", "beta", "gamma", "finish", "processor", "V", "L", "U")
_MORE_OF_A_LIST = re.compile(r"[-\d.,;_]")
_MOST_NAMES_ON_A_LINE = 20
_MOST_NOTES = 10


def parse_equations(text: str, origin: Origin) -> Pairs:
    """The same tree that the YAML form would give."""
    names: list[Scalar] = []
    values: list[list[str]] = []
    lines = text.split("\n", MAX_ENTRIES)
    if len(lines) > MAX_ENTRIES:
        raise too_much(origin.at())
    for number, line in enumerate(lines, 1):
        line = _as_equation(line).partition("#")[0]
        # `data: n=4, m=2` splits into the text before, and then name, value, name, value.
        before, *found = _NAME.split(line, maxsplit=_MOST_NAMES_ON_A_LINE)
        before = before.strip()
        if values and _MORE_OF_A_LIST.match(before):
            values[-1].append(before)
        elif before and not names and not found:
            names.append(Scalar("title", number))
            values.append([before])
        elif before and len(origin.notes) < _MOST_NOTES:
            origin.note(_("skipped {value}").format(value=quoted(before)))
        for name, value in zip(found[::2], found[1::2], strict=True):
            names.append(Scalar(name, number))
            values.append([value.strip()])
    pairs: list[tuple[Scalar, Node]] = [
        (name, Scalar("\n".join(parts).rstrip(",;. "), name.line))
        for name, parts in zip(names, values, strict=True)
    ]
    return Pairs(pairs, line=1)


def _as_equation(line: str) -> str:
    """`order: 2, 1` may stand among the equations, and means `order = 2, 1`."""
    label, colon, rest = line.partition(":")
    if not colon or "=" in line:
        return line
    key = key_meant(label, _KEYS) or role_of(label)
    return f"{key} = {rest}" if key in _KEYS else line

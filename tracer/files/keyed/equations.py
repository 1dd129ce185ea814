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


def parse_equations(text: str, origin: Origin) -> Pairs:
    """The same tree that the YAML form would give."""
    names: list[Scalar] = []
    values: list[list[str]] = []
    lines = text.split("\n", MAX_ENTRIES)
    if len(lines) > MAX_ENTRIES:
        raise too_much(origin.at())
    for number, line in enumerate(lines, 1):
        label, colon, rest = line.partition(":")
        if (
            colon
            and "=" not in line
            and (key := key_meant(label, _KEYS) or role_of(label)) in _KEYS
        ):
            line = f"{key} = {rest}"
        before, *found = _NAME.split(line.partition("#")[0], maxsplit=20)
        before = before.strip()
        if values and re.match(r"[-\d.,;_]", before):  # a long list goes on
            values[-1].append(before)
        elif before and not names and not found:
            names.append(Scalar("title", number))
            values.append([before])
        elif before and len(origin.notes) < 10:
            origin.note(_("skipped {value}").format(value=quoted(before)))
        names += [Scalar(name, number) for name in found[::2]]
        values += [[value.strip()] for value in found[1::2]]
    pairs: list[tuple[Scalar, Node]] = [
        (name, Scalar("\n".join(parts).rstrip(",;. "), name.line))
        for name, parts in zip(names, values, strict=True)
    ]
    return Pairs(pairs, 1)

"""The keys at the top of a file: which are data, which an answer, and which name one entry."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from tracer.checking.answer import FIELDS
from tracer.errors import InputError
from tracer.files.fuzzy_match import key_meant
from tracer.files.key_value.yaml_tree import Items, Node, Pairs, Scalar
from tracer.files.source_location import Origin
from tracer.language import _

ANSWER_KEYS = (*FIELDS, "rounds")
_LISTS = ("alpha", "beta", "gamma", "order")
_INDEXED = re.compile(r"([^\W\d_]{1,12}|∏)[ _]?\(?([0-9]{1,6})\)?")

Pair = tuple[Scalar, Node]


class Named(NamedTuple):
    key: str
    position: int | None  # None for a whole list


def named(word: str, known: Collection[str]) -> Named | None:
    """`V` is a whole list, and `V(2)`, `V2` or `V₂` one entry of it."""
    if key := key_meant(word, known):
        return Named(key, None)
    indexed = _INDEXED.fullmatch(unicodedata.normalize("NFKC", word[:40]).strip())
    if indexed and (key := key_meant(indexed[1], known)):
        return Named(key, int(indexed[2]))
    return None


def has_data(node: Pairs) -> bool:
    return any(named(word.text, ("alpha", "jobs")) for word, _value in node.pairs)


def data_and_answer(node: Pairs) -> tuple[list[Pair], list[Pair]]:
    """The rows of an answer may stand beside the data. There, `processors` is m."""
    data, answer = [], []
    beside_data = has_data(node)
    for word, value in node.pairs:
        if word.text == "п":  # in the article's italics both n and π look like it
            is_one_number = isinstance(value, Scalar) and value.text.isdecimal()
            word = Scalar("n" if is_one_number else "order", word.line)
        is_m = beside_data and key_meant(word.text, ["m"])
        if named(word.text, ANSWER_KEYS) and not is_m:
            answer.append((word, value))
        else:
            data.append((word, value))
    return data, answer


def with_entries_gathered(pairs: list[Pair], origin: Origin) -> list[Pair]:
    """`α1=2, α2=1` becomes the list `alpha`, in the place of its first entry."""
    gathered: list[Pair] = []
    lists: dict[str, tuple[Items, dict[int, Node]]] = {}
    for word, value in pairs:
        key, position = named(word.text, _LISTS) or Named("", None)
        if position is None:
            gathered.append((word, value))
            continue
        if key not in lists:
            lists[key] = (Items([], word.line), {})
            gathered.append((Scalar(key, word.line), lists[key][0]))
        earlier = lists[key][1].setdefault(position, value)
        if earlier is not value:
            message = _("{key} is given twice, on lines {first} and {second}.")
            message = message.format(key=word.text, first=earlier.line, second=word.line)
            raise InputError(f"{message} {_('Keep one.')}", origin.line(word.line))

    for key, (items, entries) in lists.items():
        for position in range(1, len(entries) + 1):
            if position not in entries:
                message = _("{key} has no entry number {position}. Number its entries 1, 2, 3, …")
                raise InputError(
                    message.format(key=key, position=position), origin.line(items.line)
                )
            items.items.append(entries[position])
    return gathered

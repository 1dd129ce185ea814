"""Sorts a file's top-level keys into instance and answer keys, and parses indexed keys."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from tracer.checking.answer import FIELDS
from tracer.errors import InputError
from tracer.files.fuzzy_match import match_key
from tracer.files.key_value.yaml_tree import ListNode, MapNode, Node, Scalar
from tracer.files.source_location import Origin
from tracer.language import _

ANSWER_KEYS = (*FIELDS, "rounds")
_LIST_KEYS = ("alpha", "beta", "gamma", "order")
_INDEXED_KEY = re.compile(r"([^\W\d_]{1,12}|∏)[ _]?\(?([0-9]{1,6})\)?")

Pair = tuple[Scalar, Node]


class ParsedKey(NamedTuple):
    key: str
    position: int | None  # None for a whole list


def parse_key(word: str, known: Collection[str]) -> ParsedKey | None:
    """`V` is a whole list, and `V(2)`, `V2` or `V₂` one entry of it."""
    if key := match_key(word, known):
        return ParsedKey(key, None)
    indexed = _INDEXED_KEY.fullmatch(unicodedata.normalize("NFKC", word[:40]).strip())
    if indexed and (key := match_key(indexed[1], known)):
        return ParsedKey(key, int(indexed[2]))
    return None


def has_instance_keys(node: MapNode) -> bool:
    return any(parse_key(key.text, ("alpha", "jobs")) for key, _value in node.pairs)


def split_instance_and_answer(node: MapNode) -> tuple[list[Pair], list[Pair]]:
    """Answer rows may share a file with the instance. In that case `processors` means m."""
    data, answer = [], []
    beside_data = has_instance_keys(node)
    for key, value in node.pairs:
        if key.text == "п":  # in the article's italics both n and π look like it
            is_one_number = isinstance(value, Scalar) and value.text.isdecimal()
            key = Scalar("n" if is_one_number else "order", key.line)
        is_m = beside_data and match_key(key.text, ["m"])
        if parse_key(key.text, ANSWER_KEYS) and not is_m:
            answer.append((key, value))
        else:
            data.append((key, value))
    return data, answer


def merge_indexed_entries(pairs: list[Pair], origin: Origin) -> list[Pair]:
    """Merge `α1=2, α2=1` into the list `alpha`, at the position of its first entry."""
    merged: list[Pair] = []
    lists: dict[str, tuple[ListNode, dict[int, Node]]] = {}
    for key_node, value in pairs:
        key, position = parse_key(key_node.text, _LIST_KEYS) or ParsedKey("", None)
        if position is None:
            merged.append((key_node, value))
            continue
        if key not in lists:
            items = ListNode([], key_node.line)
            lists[key] = (items, {})
            merged.append((Scalar(key, key_node.line), items))
        _items, entries = lists[key]
        earlier = entries.setdefault(position, value)
        if earlier is not value:
            message = _("{key} is given twice, on lines {first} and {second}.")
            message = message.format(key=key_node.text, first=earlier.line, second=key_node.line)
            raise InputError(f"{message} {_('Keep one.')}", origin.line(key_node.line))

    for key, (items, entries) in lists.items():
        for position in range(1, len(entries) + 1):
            if position not in entries:
                message = _("{key} has no entry number {position}. Number its entries 1, 2, 3, …")
                raise InputError(
                    message.format(key=key, position=position), origin.line(items.line)
                )
            items.items.append(entries[position])
    return merged

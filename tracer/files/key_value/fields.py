"""Validates the keys of a YAML mapping, and gives typed access to their values."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from tracer.core.instance import STAGES
from tracer.errors import InputError, quoted
from tracer.files.format_version import require_known_format
from tracer.files.fuzzy_match import match_key, suggest_key
from tracer.files.key_value.yaml_tree import STRAY_TEXT, ListNode, MapNode, Node, Scalar
from tracer.files.numbers import ListSplits, is_blank, parse_integer, split_list
from tracer.files.source_location import Origin, errors_at
from tracer.files.tables.headers import match_role
from tracer.language import _

_MAX_SKIPPED_KEYS = 20  # with more unknown keys than this, it is some other kind of file

T = TypeVar("T")


class Column(NamedTuple):
    """A list of texts from any kind of file. `place_of(i)` is the location of entry i, from 0."""

    texts: list[str]
    place: str
    place_of: Callable[[int], str]

    @staticmethod
    def at(place: str, texts: list[str]) -> "Column":
        return Column(texts, place, lambda _i: place)

    def parse_all(self, parse: Callable[[str], T], label: Callable[[int], str]) -> list[T]:
        """Parse every entry. An error gets the entry's place and the `label` of its position."""
        values = []
        for i, text in enumerate(self.texts):
            try:
                values.append(parse(text))
            except InputError as error:
                raise InputError(f"{label(i + 1)}: {error.message}", self.place_of(i)) from None
        return values


def missing_key_error(key: str, place: str) -> InputError:
    return InputError(_("{key} is missing. Add it.").format(key=key), place)


class Fields:
    """A mapping with case-insensitive keys. A repeated or misspelt key is an error.

    An unknown key that resembles no known one is skipped with a note, unless `strict`. If `errors`
    is given, key errors are appended to it instead of raised, so an author sees them all at once.
    """

    def __init__(
        self,
        node: Node,
        known: Sequence[str],
        origin: Origin,
        strict: bool = False,
        errors: list[InputError] | None = None,
    ) -> None:
        self.origin, self.line = origin, node.line
        self.nodes: dict[str, Node] = {}
        self.lines: dict[str, int] = {}
        self.has_skipped_numbers = False
        if not isinstance(node, MapNode):
            message = _("Expected lines of the form key: value, with the keys {keys}.")
            raise InputError(message.format(keys=", ".join(known)), origin.line(node.line))
        for key_node, value in node.pairs:
            key = key_node.text if key_node.text in known else match_key(key_node.text, known)
            try:
                if key_node.text == STRAY_TEXT and isinstance(value, Scalar):
                    self._skip(quoted(value.text), value)
                elif key is None:
                    self._handle_unknown_key(key_node, value, known, strict)
                elif key in self.nodes:
                    raise self._duplicate_key_error(key, key_node.line, known, node)
                else:
                    self.nodes[key], self.lines[key] = value, key_node.line
            except InputError as error:
                if errors is None:
                    raise
                errors.append(error)

    def _handle_unknown_key(
        self, key_node: Scalar, node: Node, known: Sequence[str], strict: bool
    ) -> None:
        similar_key, value = suggest_key(key_node.text, known), quoted(key_node.text)
        if similar_key and key_node.text.isascii():
            message = _("Unknown key {value}. Did you mean {key}?")
        elif similar_key:
            message = _("Unknown key {value}. Type {key} in Latin letters.")
        elif strict or len(self.origin.skipped) > _MAX_SKIPPED_KEYS:
            message = _("Unknown key {value}. The keys here are {keys}.")
        else:
            if match_role(key_node.text) == "extra":  # a due date or the like is not a stage
                self.origin.skip(value)
            else:
                self._skip(value, node)
            return
        message = message.format(value=value, key=similar_key, keys=", ".join(known))
        raise InputError(message, self.origin.line(key_node.line))

    def _skip(self, name: str, value: Node) -> None:
        self.origin.skip(name)
        if not isinstance(value, Scalar) or re.search(r"\d", value.text):
            self.has_skipped_numbers = True

    def _duplicate_key_error(
        self, key: str, line: int, known: Sequence[str], node: MapNode
    ) -> InputError:
        present = {match_key(key_node.text, known) for key_node, _value in node.pairs}
        absent_stages = [stage for stage in STAGES if stage not in present]
        message = _("{key} is given twice, on lines {first} and {second}.").format(
            key=key, first=self.lines[key], second=line
        )
        if key in STAGES and absent_stages:
            suggestion = _("Should one be {key}?").format(key=absent_stages[0])
        else:
            suggestion = _("Keep one.")
        return InputError(f"{message} {suggestion}", self.origin.line(line))

    def __contains__(self, key: str) -> bool:
        """Whether the key is there with a value."""
        node = self.nodes.get(key)
        if isinstance(node, Scalar):
            return not is_blank(node.text)
        return node is not None

    def place(self, key: str | None = None) -> str:
        """The key's line or, without the key, the line where the mapping begins."""
        if key in self.lines:
            return self.origin.line(self.lines[key])
        return self.origin.line(self.line)

    def require(self, *keys: str) -> None:
        """Raise if one of these keys is missing. Its value may be blank."""
        for key in keys:
            if key not in self.nodes:
                raise missing_key_error(key, self.place())

    def node(self, key: str) -> Node:
        self.require(key)
        return self.nodes[key]

    def text(self, key: str) -> str:
        return self._scalar_text(self.nodes[key], key) if key in self.nodes else ""

    def _scalar_text(self, node: Node, key: str) -> str:
        if isinstance(node, Scalar):
            return node.text
        message = _("{key}: expected one value here, not a list. If it is a text, quote it.")
        raise InputError(message.format(key=key), self.origin.line(node.line))

    def integer(self, key: str) -> int:
        text = self._scalar_text(self.node(key), key)
        with errors_at(f"{self.place(key)}, {key}"):
            return parse_integer(text)

    def items(self, key: str) -> list[Node]:
        node = self.node(key)
        if not isinstance(node, ListNode):
            message = _("{key} must be a list. Begin each entry with a dash.")
            raise InputError(message.format(key=key), self.place(key))
        return node.items

    def optional_items(self, key: str) -> list[Node]:
        return self.items(key) if key in self else []

    def texts(self, key: str) -> list[str]:
        """A list of words, as a YAML list or as one text."""
        node = self.node(key)
        if isinstance(node, Scalar):
            separator = next((char for char in ";," if char in node.text), None)
            return [word.strip() for word in node.text.split(separator)]
        return [self._scalar_text(item, key) for item in self.items(key)]

    def optional_texts(self, key: str) -> list[str]:
        return self.texts(key) if key in self else []

    def splits(self, key: str) -> ListSplits:
        """A list of numbers, as a YAML list or as one text."""
        node = self.node(key)
        with errors_at(self.place(key)):
            if isinstance(node, Scalar):
                return split_list(node.text)
            if isinstance(node, ListNode) and node.inline_text is not None:
                return split_list(node.inline_text)
            return ListSplits(self.texts(key))

    def column(self, key: str, texts: list[str]) -> Column:
        node, place = self.node(key), self.place(key)
        if isinstance(node, ListNode) and len(node.items) == len(texts):
            items = node.items
            return Column(texts, place, lambda i: self.origin.line(items[i].line))
        return Column.at(place, texts)

    def require_known_format(self, newest: int) -> None:
        if "format" in self:
            require_known_format(self.integer("format"), newest, self.place("format"))

"""Parses YAML into a tree of strings with line numbers.

PyYAML only finds the structure. It builds no objects and guesses no types, so nothing is executed,
`010` is not eight and `no` is not false.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from tracer.errors import InputError, quoted
from tracer.files.limits import MAX_ENTRIES, MAX_LINES, MAX_NESTING, MAX_VALUES
from tracer.files.source_location import Origin, too_many_values_error
from tracer.language import _

_SAFE_TAG = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|seq|map|null|bool)")
_MAX_SHOWN_TAG_LENGTH = 60
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_KEY_WITHOUT_SPACE = re.compile(r"^(\w+):(?=[^\s/])", re.MULTILINE)

# A title is always a text, so it needs no quotes even if it has `: ` in it or begins with [.
_TITLE_NEEDING_QUOTES = re.compile(r"(?im)^(title: +)([\[*@].*|[^\s\"'{|>#][^#\n]*: .*)$")


@dataclass(slots=True)
class Scalar:
    text: str
    line: int


@dataclass(slots=True)
class ListNode:
    """A list. `inline_text` keeps the comma spacing of a [bracketed] list of unquoted values."""

    items: list[Node]
    line: int
    inline_text: str | None = None


@dataclass(slots=True)
class MapNode:
    pairs: list[tuple[Scalar, Node]]
    line: int


Node = Scalar | ListNode | MapNode

STRAY_TEXT = "\0"  # the key for text among equations that is not one; no file can contain it


class YamlError(InputError):
    """`line` is where the error is reported, and `reached` how far the parser came."""

    def __init__(self, message: str, origin: Origin, line: int, reached: int = 0) -> None:
        super().__init__(message, origin.line(line))
        self.line, self.reached = line, max(line, reached)


def parse_yaml(text: str, origin: Origin) -> Node:
    text = _UNPRINTABLE.sub(" ", text)
    text = _KEY_WITHOUT_SPACE.sub(r"\1: ", text)
    text = _TITLE_NEEDING_QUOTES.sub(lambda line: line[1] + quote_yaml(line[2].strip()), text)
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        return _TreeBuilder(yaml.parse(text, loader), origin).build_document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, origin) from None


def quote_yaml(text: str) -> str:
    """Any text as a YAML scalar that reads back unchanged."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    characters = [c if c.isprintable() else f"\\U{ord(c):08x}" for c in escaped]
    return '"' + "".join(characters) + '"'


def _syntax_error(error: yaml.MarkedYAMLError, text: str, origin: Origin) -> InputError:
    lines = text.split("\n")
    # An unclosed bracket or quote is noticed only later; the place to fix is where it opened.
    is_unclosed = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
    mark = error.context_mark if is_unclosed else error.problem_mark
    index = min(mark.line, len(lines) - 1) if mark else 0
    line = lines[index]
    if re.match(r" *\t", line):
        message = _("{value} is indented with a tab. Indent with spaces.")
    else:
        message = _(
            "{value} is not valid YAML. Write key: value, close every bracket and quote, line up"
            " the indents, and put quotes around a text that has a colon or begins with a bracket."
        )
    reached = error.problem_mark.line + 1 if error.problem_mark else 0
    return YamlError(message.format(value=quoted(line.strip())), origin, index + 1, reached)


class _TreeBuilder:
    def __init__(self, events: Iterator[Any], origin: Origin) -> None:
        self.events, self.origin = events, origin
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.value_count = 0

    def build_document(self) -> Node:
        found: Node | None = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.build_node(event, depth=1)
                if isinstance(node, Scalar) and not node.text:
                    continue
                if found is not None:
                    message = _("A second document begins here, after ---. Keep one in a file.")
                    raise InputError(message, self.origin.line(node.line))
                found = node
        return found or Scalar("", line=1)

    def build_node(self, event: Any, depth: int) -> Node:
        line, values_before = event.start_mark.line + 1, self.value_count
        if isinstance(event, yaml.AliasEvent):
            return self.resolve_alias(event.anchor or "", line)
        if event.tag and not _SAFE_TAG.fullmatch(event.tag):
            message = _("The tag {value} is not allowed. Write plain values.")
            tag = quoted(event.tag, _MAX_SHOWN_TAG_LENGTH)
            raise YamlError(message.format(value=tag), self.origin, line)
        self.count_values(1, line)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value, line)
        elif depth > MAX_NESTING:
            message = _("Lists are nested more than {limit} deep. Remove the extra brackets.")
            raise InputError(message.format(limit=MAX_NESTING), self.origin.line(line))
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.build_list(event, line, depth)
        else:
            node = self.build_mapping(event, line, depth)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.value_count - values_before)
        return node

    def resolve_alias(self, name: str, line: int) -> Node:
        if name not in self.anchors:
            message = _("{value} refers to nothing above it. If it is a text, put it in quotes.")
            raise YamlError(message.format(value=quoted(f"*{name}")), self.origin, line)
        node, values = self.anchors[name]
        self.count_values(values, line)
        return node

    def count_values(self, values: int, line: int) -> None:
        self.value_count += values
        if self.value_count > MAX_VALUES:
            message = _("The file has more than {limit} values, with aliases expanded. Shorten it.")
            raise InputError(message.format(limit=MAX_VALUES), self.origin.line(line))

    def read_children(self, line: int, depth: int) -> Iterator[tuple[Node, str | None]]:
        """Yield each child and, if it is unquoted, the comma before it: "," or ", "."""
        index_after_comma = None
        for count, event in enumerate(self.events):
            if isinstance(event, yaml.CollectionEndEvent):
                return
            if count > (MAX_ENTRIES if isinstance(event, yaml.ScalarEvent) else MAX_LINES):
                raise too_many_values_error(self.origin.line(line))
            is_unquoted = isinstance(event, yaml.ScalarEvent) and not event.style
            comma = "," if event.start_mark.index == index_after_comma else ", "
            index_after_comma = event.end_mark.index + 1
            yield self.build_node(event, depth + 1), comma if is_unquoted else None

    def build_list(self, start: Any, line: int, depth: int) -> ListNode:
        children = list(self.read_children(line, depth))
        words = [comma + node.text for node, comma in children if comma and type(node) is Scalar]
        all_unquoted = start.flow_style and len(words) == len(children)
        inline_text = None
        if all_unquoted:
            inline_text = "[" + "".join(words).removeprefix(", ") + "]"
        return ListNode([node for node, _comma in children], line, inline_text)

    def build_mapping(self, start: Any, line: int, depth: int) -> MapNode:
        pairs: list[tuple[Scalar, Node]] = []
        children = self.read_children(line, depth)
        # The children come as key, value, key, value, so zip takes them two at a time.
        for (key, comma), (value, _comma) in zip(children, children, strict=False):
            if not isinstance(key, Scalar):
                message = _("A key must be a plain word. Put quotes around a text with { or [.")
                raise YamlError(message, self.origin, key.line)
            # To YAML, {alpha: 0,5} is alpha: 0 and then a key 5 with no value.
            has_no_value = start.flow_style and isinstance(value, Scalar) and not value.text
            is_fraction = has_no_value and comma == "," and key.text[:1].isdigit()
            previous = pairs[-1][1] if pairs else None
            if is_fraction and isinstance(previous, Scalar):
                previous_key, _whole_part = pairs.pop()
                pairs.append((previous_key, Scalar(f"{previous.text},{key.text}", previous.line)))
            else:
                pairs.append((key, value))
        return MapNode(pairs, line)

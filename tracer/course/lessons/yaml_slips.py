"""Names the slips in a lesson's YAML, each with its line as it should be.

A repair is tried on a copy, and is reported only if the parser then gets further. The copy is never
played, so a lesson is always plain YAML.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from copy import copy
from math import inf
from typing import NamedTuple

from tracer.errors import InputError, printable
from tracer.files.key_value.yaml_tree import YamlError, parse_yaml
from tracer.files.source_location import Origin
from tracer.language import LANGUAGES, N_, _

_MAX_SLIPS = 20
_MAX_LINES = 2000  # each repair that is tried parses the whole file
_LIST_KEYS = ("alpha", "beta", "gamma", "order", "names", "sheet", "treats")
_ONE_WORD_KEYS = ("format", "m", "edition", "right", "exam", "detail", "at", "from", "to")
_ENTRY = re.compile(r"( *(?:- +)?)([^\W\d]+):(?: +(.*?))?\s*")  # the margin, a key and its value
_BLOCK_START = re.compile(r"[|>][-+]?\s*(#.*)?")
_WORD_QUOTES = re.compile(r"[“„«‘](.*)[”“»’]")


class Repair(NamedTuple):
    first: int  # the index of its line
    cause: str
    lines: list[str]  # in place of as many lines from `first` on
    shown: list[str] | None = None  # what to tell the author to write, if not those lines


class SlipFinder:
    def __init__(
        self, source: str, keys_under: Mapping[str, Collection[str]], origin: Origin
    ) -> None:
        """`keys_under` has the keys that may stand under each key, and under "" at the top."""
        self.lines, self.keys_under, self.origin = source.split("\n"), keys_under, origin
        self.key = "(?i:" + "|".join(key for keys in keys_under.values() for key in keys) + ")"

    def find(self) -> list[InputError]:
        """Afterwards `lines` has the repairs."""
        if len(self.lines) > _MAX_LINES:
            return []
        repairs = list(self._repairs_of_line_starts())
        for repair in repairs:
            self.lines = self._with(repair)
        while len(repairs) < _MAX_SLIPS and (best := self._best_repair()):
            repairs.append(best)
            self.lines = self._with(best)
        return [self._describe(repair) for repair in sorted(repairs, key=lambda each: each.first)]

    def _describe(self, repair: Repair) -> InputError:
        lines = list(map(printable, repair.shown or repair.lines))  # to be copied, indent and all
        message = "\n".join([_(repair.cause) + " " + _("Write it like this:"), *lines])
        return InputError(message, self.origin.line(repair.first + 1))

    def _with(self, repair: Repair) -> list[str]:
        end = repair.first + len(repair.lines)
        return [*self.lines[: repair.first], *repair.lines, *self.lines[end:]]

    def _error(self, lines: list[str]) -> YamlError | None:
        try:
            parse_yaml("\n".join(lines), self.origin)
        except YamlError as error:
            return error
        return None

    def _repairs_of_line_starts(self) -> Iterator[Repair]:
        """These may leave the YAML valid, but with another meaning."""
        for index, line in enumerate(self.lines):
            if self._is_in_block(index):
                continue
            if found := re.match(rf"( *)(?:[–—−•]|\d+[.)])\s*({self.key}:.*)", line):
                cause = N_("A list needs a plain hyphen, and not a dash, a dot or a number.")
                yield Repair(index, cause, [f"{found[1]}- {found[2]}"])
            elif found := re.match(rf"( *)-({self.key}:.*)", line):
                cause = N_("A space is missing after the hyphen.")
                yield Repair(index, cause, [f"{found[1]}- {found[2]}"])
            elif found := re.match(rf"( *{self.key}) *= *(.+)", line):
                yield Repair(
                    index, N_("A colon is missing after the key."), [f"{found[1]}: {found[2]}"]
                )
            elif found := re.match(rf"( +(?:- +)?{self.key}:)(\S.*)", line):
                cause = N_("A space is missing after the colon.")
                yield Repair(index, cause, [f"{found[1]} {found[2]}"])

    def _best_repair(self) -> Repair | None:
        """The first of those after which the parser gets furthest."""
        error = self._error(self.lines)
        if error is None:
            return None
        here = min(error.reached, len(self.lines)) - 1
        suspects = [error.line - 1, here, max(here - 1, 0), self._entry_above(here)]
        best: Repair | None = None
        furthest: float = error.line
        for index in dict.fromkeys(suspects):
            for repair in self._repairs_of(index):
                after = self._error(self._with(repair))
                if (reached := after.line if after else inf) > furthest:
                    best, furthest = repair, reached
        return best

    def _entry_above(self, index: int) -> int:
        above = (i for i in reversed(range(index)) if _ENTRY.fullmatch(self.lines[i]))
        return next(above, 0)

    def _starts_block(self, index: int) -> bool:
        entry = _ENTRY.fullmatch(self.lines[index])
        return bool(entry and _BLOCK_START.fullmatch(entry[3] or ""))

    def _is_in_block(self, index: int) -> bool:
        for i in reversed(range(index)):
            if self.lines[i].strip() and _indent(self.lines[i]) < _indent(self.lines[index]):
                above = _ENTRY.fullmatch(self.lines[i])
                is_deeper = above and _indent(self.lines[index]) > len(above[1])
                return bool(is_deeper) and self._starts_block(i)
        return False

    def _repairs_of(self, index: int) -> Iterator[Repair]:
        line = self.lines[index]
        words = line.strip()
        entry = _ENTRY.fullmatch(line)
        if re.match(r" *[\t\xa0]", line):
            cause = N_("This line is indented with a tab or a special space.")
            for indented in self._indents(index, cause):
                yield indented
                mended = copy(self)  # its value may have a slip too
                mended.lines = self._with(indented)
                yield from mended._repairs_of_value(index)
        elif entry or words.startswith("- "):
            yield from self._repairs_of_value(index)
            if not entry and self._key_above(line, index) == "options":
                cause = N_("An option needs its key.")
                yield Repair(index, cause, [line.replace("- ", "- text: ", 1)])
            yield from self._indents(index, N_("This line is indented wrongly."))
        elif found := re.fullmatch(rf"( *(?:- +)?{self.key})(?: +(?!\s)([^:]*))?\s*", line):
            if not self._is_in_block(index):
                fixed = f"{found[1]}: {found[2] or ''}".rstrip()
                yield Repair(index, N_("A colon is missing after the key."), [fixed])
        elif self._starts_block(self._entry_above(index)):
            yield from self._indents(index, N_("The lines of a text must start in one column."))

    def _indents(self, index: int, cause: str) -> Iterator[Repair]:
        """First those that other lines with this key have, and then the nearest."""
        words, now = self.lines[index].strip(), _indent(self.lines[index])
        words = re.sub(rf"^[–—−•]\s*(?={self.key}:)", "- ", words)
        start = words.partition(":")[0]
        others = self.lines[:index] + self.lines[index + 1 :]
        usual = {_indent(line) for line in others if line.strip().partition(":")[0] == start}
        near = [line for line in others[max(index - 8, 0) : index + 3] if line.strip()]
        widths = {_indent(line) + extra for line in near for extra in (0, 2)}
        for width in sorted(widths, key=lambda width: (width not in usual, abs(width - now))):
            if self._may_stand(" " * width + words, index):
                yield Repair(index, cause, [" " * width + words])

    def _may_stand(self, line: str, index: int) -> bool:
        """Whether its key would belong to the key above it, and be there only once."""
        entry = _ENTRY.fullmatch(line)
        if entry is None:
            return not line.lstrip().startswith("- ") or self._key_above(line, index) != "options"
        if any(entry[2] == key for key in self._keys_beside(entry, index)):
            return False
        above = _ENTRY.fullmatch(self.lines[index - 1]) if index else None
        if above and not above[3] and len(above[1]) >= len(entry[1]):  # it would be left empty
            return False
        return entry[2].lower() in self.keys_under.get(self._key_above(line, index), LANGUAGES)

    def _entries_above(self, index: int) -> Iterator[re.Match[str]]:
        return filter(None, map(_ENTRY.fullmatch, reversed(self.lines[:index])))

    def _key_above(self, line: str, index: int) -> str:
        column = len(line) - len(line.lstrip(" -"))
        outer = (entry for entry in self._entries_above(index) if len(entry[1]) < column)
        return next((entry[2].lower() for entry in outer), "")

    def _keys_beside(self, entry: re.Match[str], index: int) -> Iterator[str]:
        """The earlier keys of its mapping."""
        for above in self._entries_above(index) if "-" not in entry[1] else ():
            if len(above[1]) == len(entry[1]):
                yield above[2]
            if _indent(above[0]) < len(entry[1]):
                return

    def _repairs_of_value(self, index: int) -> Iterator[Repair]:
        entry = _ENTRY.fullmatch(self.lines[index])
        if entry is None or not entry[3] or _BLOCK_START.fullmatch(entry[3]):
            return
        start, value = f"{entry[1]}{entry[2]}:", entry[3]
        if entry[2] in _ONE_WORD_KEYS:
            return
        if entry[2] in _LIST_KEYS:
            if value.count("[") > value.count("]"):
                yield Repair(index, N_("The bracket is not closed."), [f"{start} {value}]"])
            return
        if value[0] in "\"'" and value.count(value[0]) == 1 and not self._wrapped_lines(index):
            value, cause = value[1:], N_("The quote is not closed.")
        elif value[0] in "\"'" and value.count(value[0]) == 2 and value[-1] == value[0]:
            value = value[1:-1]
            cause = (
                N_("YAML takes a backslash in double quotes for a code.") if "\\" in value else ""
            )
        elif value.startswith("| "):
            value, cause = value[2:], N_("A text starts in the line after its |.")
        elif found := _WORD_QUOTES.fullmatch(value):
            value, cause = found[1], N_("YAML does not take a word processor's quotes for quotes.")
        else:
            cause = _cause_in_text(value)
        wrapped = self._wrapped_lines(index)
        if wrapped and not cause:
            cause = N_("This text goes on in the next line, so it needs | and an indent.")
        if cause:
            texts, margin = [value, *wrapped], " " * (len(entry[1]) + 2)
            as_one_line = "'" + " ".join(texts).replace("'", "''") + "'"
            lines = [f"{start} {as_one_line}", *[""] * len(wrapped)]
            yield Repair(index, cause, lines, [f"{start} |", *(margin + text for text in texts)])

    def _wrapped_lines(self, index: int) -> list[str]:
        wrapped = []
        for line in self.lines[index + 1 :]:
            if not line.strip() or re.match(
                rf"\s*(#|- |[–—−•] ?{self.key}:|{self.key}\b|\w+:|\d+[.)] )", line
            ):
                break
            wrapped.append(line.strip())
        return wrapped


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _cause_in_text(value: str) -> str:
    if value[0] in "\"'":
        return N_("YAML takes a quote at the start of a text for its own.")
    if value[0] in "*{[!%@`>|" or value.startswith("- "):
        return N_("YAML takes a star, a bracket or the like at the start of a text for its own.")
    if ": " in value or value.endswith(":"):
        return N_("YAML takes the colon in this text for the end of a key.")
    return ""

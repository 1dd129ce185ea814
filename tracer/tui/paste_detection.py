"""Telling a paste from typing, on a terminal that sends both as keys.

Windows 10's console does not mark a paste. Its keys come faster than any hand could press them,
so a key waits for a moment, to see whether it is the first of a burst.
"""

import re

from textual import events
from textual.message import Message

_GAP = 0.02  # seconds; a held key repeats more slowly
_GAP_IN_A_PASTE = 0.1  # the console hands a long paste over in pieces
_SHORTEST_PASTE = 4  # fewer keys may be fingers that landed together
_ONE_NUMBER = re.compile(r"\d*[.,бю]?\d*")


class AcceptsPastedTables:
    """A widget in which pasted Tabs and Enters mean cells and rows."""


class Tick(Message):
    """Time to see whether the burst is over. It queues behind the keys that came before it."""


def could_be_pasted(key: events.Key) -> bool:
    if not key.character or key.key == "backspace":
        return False
    return key.character in "\t\r\n" or key.character >= " "


class Burst:
    """The keys that are waiting."""

    def __init__(self) -> None:
        self.keys: list[events.Key] = []
        self.is_paste = False

    @property
    def text(self) -> str:
        return "".join(key.character or "" for key in self.keys)

    @property
    def gap(self) -> float:
        """The silence that ends the burst."""
        return _GAP_IN_A_PASTE if self.is_paste else _GAP

    def add(self, key: events.Key) -> None:
        self.keys.append(key)
        self.is_paste = self.is_paste or _looks_pasted(self.text)

    def is_over_at(self, time: float) -> bool:
        return bool(self.keys) and time - self.keys[-1].time >= self.gap

    @property
    def is_a_held_key(self) -> bool:
        return len(self.keys) >= _SHORTEST_PASTE and len(set(self.text)) == 1

    def take(self) -> list[events.Key] | list[events.Paste]:
        """Empty it, and give what it stood for."""
        taken = [events.Paste(self.text)] if self.is_paste else self.keys
        self.keys, self.is_paste = [], False
        return taken


def _looks_pasted(text: str) -> bool:
    """Numbers with Enter after each fill the same cells either way, so they count as typed."""
    if len(text) < _SHORTEST_PASTE or len(set(text)) == 1:
        return False
    return not all(_ONE_NUMBER.fullmatch(line) for line in text.splitlines())

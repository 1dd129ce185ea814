"""One line of typing, with a cursor."""

from dataclasses import dataclass

from rich.text import Text

from tracer.errors import printable
from tracer.views.terminal.colours import ACCENT

_LONGEST = 60
_PROMPT = "› "


@dataclass
class AnswerLine:
    text: str = ""
    cursor: int = 0  # how many characters stand before it

    def insert(self, text: str) -> None:
        added = printable(text)[: _LONGEST - len(self.text)]
        self.text = self.text[: self.cursor] + added + self.text[self.cursor :]
        self.cursor += len(added)

    def move(self, by: int) -> None:
        self.cursor = min(max(self.cursor + by, 0), len(self.text))

    def delete(self) -> None:
        self.text = self.text[: self.cursor] + self.text[self.cursor + 1 :]

    def backspace(self) -> None:
        if self.cursor > 0:
            self.cursor -= 1
            self.delete()

    def drawn(self, width: int) -> Text:
        room = max(width - len(_PROMPT) - 1, 1)  # the cursor takes a cell
        before = self.text[: self.cursor][-room:]
        under = self.text[self.cursor : self.cursor + 1]
        after = self.text[self.cursor + 1 :][: room - len(before)]
        cursor = (under, f"bold reverse {ACCENT}") if under else ("▁", ACCENT)
        return Text.assemble((_PROMPT, f"bold {ACCENT}"), (before, "bold"), cursor, (after, "bold"))

"""The command palette: every command that works now, found by a word of its name."""

from collections.abc import Callable

from rich.text import Text
from textual.widget import Widget
from textual.widgets import Input

from tracer.language import _
from tracer.tui.dialogs.dialog import Dialog
from tracer.tui.keymap import Command
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.choices import Choices, choose_first_message
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import labelled_lines

_KEY_WIDTH = 8


class Palette(Dialog):
    """Textual's own searches in the background, so a quick Enter would find nothing to run."""

    def __init__(self, commands: dict[str, Command], run: Callable[[str], object]) -> None:
        super().__init__(_("Commands"))
        self.commands, self.run = commands, run
        self.found = list(commands)
        self.input = Input(placeholder=_("Type a word to find a command"), compact=True)
        self.choices = Choices(self.command_lines, self.pick)
        self.choices.can_focus = False  # the typing goes on in the field

    def header(self) -> list[Widget]:
        return [self.input]

    def contents(self) -> list[Widget]:
        return [self.choices]

    def footer(self) -> Footer:
        return {"up down": _("choose"), "next": _("OK")}

    def command_lines(self, width: int) -> list[list[Text]]:
        return [
            labelled_lines(_(command.shown_key), _(command.name), width, _KEY_WIDTH, ACCENT)
            for command in map(self.commands.__getitem__, self.found)
        ]

    def on_input_changed(self) -> None:
        words = self.input.value.casefold().split()
        self.found = []
        for id, command in self.commands.items():
            text = f"{_(command.name)} {_(command.shown_key)}".casefold()
            if all(word in text for word in words):
                self.found.append(id)
        self.show_message(Text("" if self.found else _("No command has these words."), FAINT))
        self.choices.select(0 if words and self.found else None)

    def do_down(self) -> None:
        self.choices.do_down()

    def do_up(self) -> None:
        self.choices.do_up()

    def do_next(self) -> object:
        if self.choices.cursor is not None:
            return self.choices.do_next()
        self.notify(choose_first_message() if self.found else _("Type a word to find a command"))
        return None

    def pick(self, index: int) -> object:
        self.dismiss()
        return self.run(self.found[index])

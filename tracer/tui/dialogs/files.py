"""Opening and saving."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import ClassVar

from rich.text import Text
from textual.binding import Binding, BindingType
from textual.widget import Widget
from textual.widgets import OptionList

from tracer.errors import InputError, printable
from tracer.files.bundled import examples
from tracer.files.instances import load
from tracer.language import _
from tracer.session import OpenResult, Session
from tracer.tui.dialogs.dialog import Confirm, T
from tracer.tui.dialogs.prompt import Prompt
from tracer.views.terminal.layout import instance_title

_YAML = (".yaml", ".yml")
_READABLE = (*_YAML, ".csv", ".tsv", ".txt", ".xlsx")
_MOST_LISTED = 500


def typed_path(text: str) -> Path:
    """A path that was copied on Windows, or dropped on a terminal, comes in quotes."""
    name = text.strip().strip("\"'")
    if name in ("", "-") or "\0" in name:
        raise InputError(_("Type the name of a file."))
    return Path(os.path.expanduser(name))  # noqa: PTH111  (Path.expanduser raises on ~unknown)


def _readable_entries(folder: Path) -> list[Path]:
    """The files that we can read, and then the folders."""
    paths = sorted(folder.iterdir(), key=lambda path: (path.is_dir(), path.name.lower()))
    visible = [path for path in paths[:_MOST_LISTED] if not path.name.startswith(".")]
    return [path for path in visible if path.is_dir() or path.suffix.lower() in _READABLE]


class OpenDialog(Prompt[OpenResult]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("down", "to_list", show=False)]

    def __init__(self, read: Callable[[Path], OpenResult]) -> None:
        hint = _("Type a path, or press ↓ to choose an example or a file.")
        super().__init__(_("Open"), hint, lambda text: read(typed_path(text)))
        self.listing = OptionList(compact=True)
        self.names: list[str] = []

    def contents(self) -> list[Widget]:
        self.list_folder(Path())
        return [*super().contents(), self.listing]

    def list_folder(self, folder: Path) -> None:
        entries: dict[str, Text] = {}
        if folder == Path():
            for name in examples():
                entries[name] = Text(f"{name:<15}{instance_title(load(name))}")
        entries[os.path.normpath(folder / "..")] = Text("../")
        with suppress(OSError):
            for path in _readable_entries(folder):
                shown = f"{path.name}/" if path.is_dir() else path.name
                entries.setdefault(str(path), Text(printable(shown)))
        self.names = list(entries)
        self.listing.clear_options().add_options(entries.values())

    def action_to_list(self) -> None:
        self.listing.highlighted = 0
        self.listing.focus()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.input.value = self.names[event.option_index]
        self.action_accept()

    def action_accept(self) -> None:
        with suppress(InputError, OSError):
            folder = typed_path(self.input.value)
            if self.input.value not in examples() and folder.is_dir():
                self.list_folder(folder)
                self.action_to_list()
                return
        super().action_accept()


def file_stem(session: Session) -> str:
    path = Path(session.name)
    return str(path.with_suffix("")) if path.suffix else "my-instance"


class FileDialog(Prompt[T]):
    """Asks for a name, and asks again before a file is overwritten."""

    ENDINGS: ClassVar[tuple[str, ...]]  # the first is added to a name that has none of them

    def path(self) -> Path:
        path = typed_path(self.input.value)
        return path if path.suffix.lower() in self.ENDINGS else Path(f"{path}{self.ENDINGS[0]}")

    def action_accept(self) -> None:
        save = super().action_accept
        with suppress(InputError, OSError):  # saving will report it
            if self.path().exists():
                question = _("{path} exists already.").format(path=printable(str(self.path())))
                self.app.push_screen(Confirm(question, _("Overwrite"), save))
                return
        save()


class SaveDialog(FileDialog[Path]):
    ENDINGS = _YAML

    def __init__(self, hint: str, name: str, write: Callable[[Path], None]) -> None:
        super().__init__(_("Save"), hint, self.save, name)
        self.write = write

    @staticmethod
    def of_shared(session: Session) -> "SaveDialog":
        hint = _("The instance is saved as YAML, with your answers from the Check screen.")
        return SaveDialog(hint, f"{file_stem(session)}.yaml", session.save)

    @staticmethod
    def of_trial(session: Session) -> "SaveDialog":
        """It gets a name of its own, to leave the file with the answers as it is."""
        assert session.trial
        hint = _("The instance is saved as YAML, with the order and m from the Optimize screen.")
        return SaveDialog(hint, f"{file_stem(session)}-m{session.trial.m}.yaml", session.save_trial)

    def save(self, _text: str) -> Path:
        self.write(self.path())
        return self.path()

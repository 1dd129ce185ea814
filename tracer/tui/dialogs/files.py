"""Opening and saving."""

import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import ClassVar

from textual.widget import Widget

from tracer.errors import InputError, printable
from tracer.files.bundled import examples
from tracer.files.instances import load
from tracer.language import _
from tracer.tui.dialogs.dialog import Menu
from tracer.tui.dialogs.prompt import Prompt, T
from tracer.tui.widgets.choices import Choices
from tracer.views.terminal.layout import instance_title
from tracer.work.files import YAML_SUFFIXES, Opened, save_trial, save_work
from tracer.work.session import Session

_READABLE = (*YAML_SUFFIXES, ".csv", ".tsv", ".txt", ".xlsx")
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


class OpenDialog(Prompt[Opened]):
    def __init__(
        self,
        read: Callable[[Path], Opened],
        then: Callable[[Opened], object],
        recent: Mapping[str, Callable[[], object]],
    ) -> None:
        hint = _("Type a path, or press ↓ to choose from the list.")
        super().__init__(_("Open"), hint, lambda text: read(typed_path(text)), then)
        self.labels: dict[str, str] = {}  # by path
        self.recent = dict(recent)
        self.choices = Choices(lambda width: [*self.recent, *self.labels.values()], self.pick)
        self.list_folder(Path())

    def contents(self) -> list[Widget]:
        return [*super().contents(), self.message_panel, self.choices]

    def list_folder(self, folder: Path) -> None:
        self.labels = {}
        if folder == Path():
            self.labels = {name: f"{name}: {instance_title(load(name))}" for name in examples()}
        self.labels[os.path.normpath(folder / "..")] = "../"
        with suppress(OSError):
            for path in _readable_entries(folder):
                shown = f"{path.name}/" if path.is_dir() else path.name
                self.labels.setdefault(str(path), printable(shown))

    def do_down(self) -> None:
        self.choices.select(0)
        self.set_focus(self.choices, scroll_visible=False)

    def pick(self, index: int) -> None:
        if index < len(self.recent):
            self.dismiss()
            list(self.recent.values())[index]()
        else:
            self.input.value = list(self.labels)[index - len(self.recent)]
            self.do_next()

    def do_next(self) -> None:
        with suppress(InputError, OSError):
            folder = typed_path(self.input.value)
            if self.input.value not in examples() and folder.is_dir():
                self.recent = {}
                self.list_folder(folder)
                self.do_down()
                return
        super().do_next()


def file_stem(session: Session) -> str:
    path = Path(session.origin.name)
    return str(path.with_suffix("")) if path.suffix else "my-instance"


class FileDialog(Prompt[T]):
    """Asks for a name, and asks again before a file is overwritten."""

    ENDINGS: ClassVar[tuple[str, ...]]  # the first is added to a name that has none of them

    def path(self) -> Path:
        path = typed_path(self.input.value)
        return path if path.suffix.lower() in self.ENDINGS else Path(f"{path}{self.ENDINGS[0]}")

    def do_next(self) -> None:
        save = super().do_next
        with suppress(InputError, OSError):  # saving will report it
            if self.path().exists():
                question = _("{path} exists already.").format(path=printable(str(self.path())))
                self.app.push_screen(Menu(_("Are you sure?"), {_("Overwrite"): save}, question))
                return
        save()


class SaveDialog(FileDialog[Path]):
    ENDINGS = YAML_SUFFIXES

    def __init__(self, session: Session, of_trial: bool, then: Callable[[Path], object]) -> None:
        """A trial gets a name of its own, to leave the file with the answers as it is."""
        name, self.write = file_stem(session), partial(save_work, session)
        hint = _("The instance is saved as YAML, with your answers from the Check screen.")
        if of_trial and session.work.trial:
            name, self.write = f"{name}-m{session.work.trial.m}", partial(save_trial, session)
            hint = _(
                "The instance is saved as YAML, with the order and m from the Optimize screen."
            )
        super().__init__(_("Save"), hint, self.save, then, f"{name}.yaml")

    def save(self, _text: str) -> Path:
        self.write(self.path())
        return self.path()

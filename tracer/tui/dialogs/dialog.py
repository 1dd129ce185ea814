"""The frame of every dialog, and the simplest ones: a question with two or three answers."""

from collections.abc import Callable
from typing import ClassVar, TypeVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup, VerticalGroup
from textual.screen import ModalScreen
from textual.widget import Widget
from textual.widgets import Button, Static

from tracer.errors import InputError
from tracer.language import _
from tracer.tui.keys import bindings, unlisted
from tracer.views.terminal.colours import BAD

T = TypeVar("T")


class Dialog(ModalScreen[T]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "cancel", show=False)]

    def __init__(self, heading: str) -> None:
        super().__init__()
        self.heading = heading
        self.error = Static(id="error")

    @property
    def unsaved(self) -> bool:
        """Whether closing would lose something typed."""
        return False

    def compose(self) -> ComposeResult:
        box = VerticalGroup(
            *self.contents(),
            self.error,
            HorizontalGroup(*self.button_row(), id="buttons"),
            id="box",
        )
        box.border_title = Text(self.heading)
        yield box

    def contents(self) -> list[Widget]:
        return []

    def buttons(self) -> dict[str, str]:
        """Labels by action."""
        return {"accept": _("OK") + " (Enter)"}

    def button_row(self) -> list[Button]:
        labels = self.buttons() | {"cancel": _("Cancel") + " (Esc)"}
        return [Button(Text(label), id=action, compact=True) for action, label in labels.items()]

    async def on_button_pressed(self, event: Button.Pressed) -> None:
        await self.run_action(event.button.id or "")

    def show_error(self, error: InputError) -> None:
        self.error.update(Text(f"✗ {error}", BAD))

    def close(self, result: T | None = None) -> None:
        if self.is_active:  # a key pressed twice must not close what lies under this dialog
            self.dismiss(result)

    def action_cancel(self) -> None:
        self.close()


class Confirm(Dialog[None]):
    # No Cyrillic twin for y: that key types н, which begins "no" in Russian and Ukrainian.
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("y", "accept", show=False),
        Binding("n", "cancel", show=False),
        Binding("left,right", "app.focus_next", show=False),
    ]

    def __init__(self, question: str, yes: str, then: Callable[[], object]) -> None:
        super().__init__(_("Are you sure?"))
        self.question, self.yes, self.then = question, yes, then

    def contents(self) -> list[Widget]:
        return [Static(Text(self.question))]

    def buttons(self) -> dict[str, str]:
        return {"accept": f"{self.yes} (Enter)"}

    def action_accept(self) -> None:
        if self.is_active:
            self.close()
            self.then()


class SaveOrDiscard(Dialog[None]):
    """Asked before work is lost. Enter, which is pressed without reading, keeps the work."""

    BINDINGS: ClassVar[list[BindingType]] = [
        *Confirm.BINDINGS,
        *bindings(unlisted({"d": "drop"})),
    ]

    def __init__(
        self, keep_label: str, keep: Callable[[], object], drop: Callable[[], object]
    ) -> None:
        super().__init__(_("Keep your work?"))
        self.keep_label, self.keep, self.drop = keep_label, keep, drop

    def contents(self) -> list[Widget]:
        return [Static(Text(_("Your changes are not saved.")))]

    def buttons(self) -> dict[str, str]:
        return {"accept": f"{self.keep_label} (Enter)", "drop": _("Discard them") + " (d)"}

    def action_accept(self) -> None:
        self._close_and(self.keep)

    def action_drop(self) -> None:
        self._close_and(self.drop)

    def _close_and(self, then: Callable[[], object]) -> None:
        if self.is_active:
            self.close()
            self.app.call_later(then)

"""Where a sheet has several causes, the student says which one is meant."""

from collections.abc import Sequence

from rich.text import Text
from textual.widget import Widget
from textual.widgets import OptionList

from tracer.checking.feedback.causes import Cause
from tracer.language import _
from tracer.tui.dialogs.dialog import Dialog


class CausePicker(Dialog[Cause]):
    def __init__(self, heading: str, causes: Sequence[Cause]) -> None:
        super().__init__(heading)
        self.causes = causes
        self.list = OptionList(*map(_line, causes), compact=True)

    def contents(self) -> list[Widget]:
        return [self.list]

    def on_option_list_option_selected(self) -> None:
        self.action_accept()

    def action_accept(self) -> None:
        self.close(self.causes[self.list.highlighted or 0])


def _line(cause: Cause) -> Text:
    if cause.certain:
        return Text(cause.title)
    return Text(_("{title} (only a guess)").format(title=cause.title))

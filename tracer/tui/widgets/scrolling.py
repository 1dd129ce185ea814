"""The one column in which a screen or a dialog scrolls."""

from textual.message import Message
from textual.widget import Widget

from tracer.language import _
from tracer.tui.widgets.bars import Footer


class ScrollingColumn(Widget):
    DEFAULT_CSS = "ScrollingColumn { overflow: hidden auto; scrollbar-size-vertical: 1; }"

    class Changed(Message):
        """The title, the keys that are needed or a task's credit may be different now."""

    def scroll_key(self) -> Footer:
        """For the footer, while there is more than fits."""
        if not self.max_scroll_y:
            return {}
        if self.scroll_y < self.max_scroll_y:
            return {"page_down": _("more")}
        return {"page_up": _("top")}

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        self.post_message(self.Changed())

    def watch_show_vertical_scrollbar(self) -> None:
        self.post_message(self.Changed())

    def watch_virtual_size(self) -> None:
        """Textual may keep the thumb that it drew for the first, rough layout."""
        if self.show_vertical_scrollbar:
            self.call_after_refresh(self.vertical_scrollbar.refresh)

    def scroll_lines(self, count: int) -> bool:
        """Whether there was any further to go."""
        before = self.scroll_y
        self.scroll_to(y=before + count, animate=False, immediate=True)
        return self.scroll_y != before

    @property
    def page_height(self) -> int:
        """One line stays in view, to read on from."""
        # Textual's `dock_gutter` is not always set, so the docked lines are counted here.
        docked = [child for child in self.displayed_children if child.styles.dock == "bottom"]
        return max(self.size.height - sum(child.outer_size.height for child in docked) - 1, 1)

    def do_page_up(self) -> bool:
        return self.scroll_lines(-self.page_height)

    def do_page_down(self) -> bool:
        return self.scroll_lines(self.page_height)

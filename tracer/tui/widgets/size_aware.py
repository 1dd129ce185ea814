"""A widget whose looks depend on its size."""

from textual.geometry import Size
from textual.screen import Screen
from textual.widget import Widget


class SizeAware(Widget):
    """Compares its size after every layout, since the Resize event cannot be relied on.

    Textual sends none if anything has asked for a widget's size just before the layout.
    """

    _fitted_to = Size(0, 0)

    def fit(self, size: Size) -> None:
        raise NotImplementedError

    def on_mount(self) -> None:
        self.screen.screen_layout_refresh_signal.subscribe(self, self._compare_size)

    def on_unmount(self) -> None:
        self.screen.screen_layout_refresh_signal.unsubscribe(self)

    def _compare_size(self, screen: Screen[object]) -> None:
        # A hidden widget has no size, so it is fitted anew when it comes back.
        before, self._fitted_to = self._fitted_to, self.region.size
        if self._fitted_to.area and self._fitted_to != before:
            self.fit(self._fitted_to)

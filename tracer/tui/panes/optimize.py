"""The Optimize screen: the order and m changed by hand, and the search."""

import asyncio
from dataclasses import replace
from time import monotonic

from textual.app import ComposeResult
from textual.widget import Widget

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.files.limits import MAX_PROCESSORS
from tracer.language import _
from tracer.search.optimizer import Result, Search
from tracer.session import Session
from tracer.tui.panes.order_editor import OrderEditor
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.views.charts.plots import plot_busy_shares, plot_length_against_m
from tracer.views.results.search_summary import optimality_message

_PLOT_HEIGHT = 7
_SEARCH_SLICE, _INPUT_SLICE = 0.05, 0.005  # by turns, since a browser has no threads


class OptimizePane(OrderEditor):
    def __init__(self, session: Session) -> None:
        self.session = session
        super().__init__(session.trial or session.instance)
        self.is_searching = self.should_stop = False
        self.plots = Widget(
            Panel(lambda width: plot_busy_shares(self.schedule, width), "busy"),
            Panel(lambda width: plot_length_against_m(self.instance, width, _PLOT_HEIGHT), "plot"),
            id="plots",
        )

    def compose(self) -> ComposeResult:
        yield from super().compose()
        yield self.plots

    def footer(self) -> Footer:
        keys = super().footer() | {"search": _("stop") if self.is_searching else _("search")}
        if self.session.trial:
            keys |= {"apply": _("apply"), "undo": _("undo")}
        return keys | {"fewer_processors more_processors": "m"}

    def set_instance(self, instance: Instance) -> None:
        self.session.set_trial(instance)
        super().set_instance(instance)

    def heading(self, instance: Instance) -> tuple[str, str]:
        return super().heading(self.instance)

    def change_m(self, by: int) -> None:
        self.plots.display = True
        m = min(max(self.instance.m + by, 1), MAX_PROCESSORS)
        self.change(replace(self.instance, m=m))

    def do_fewer_processors(self) -> None:
        self.change_m(-1)

    def do_more_processors(self) -> None:
        self.change_m(1)

    def do_plots(self) -> None:
        self.plots.display = not self.plots.display

    def do_apply(self) -> bool:
        if self.instance == self.session.instance:
            return False
        self.session.change(self.instance)
        self.post_message(self.InstanceChanged())
        return True

    def do_search(self) -> None:
        self.should_stop = self.is_searching
        if not self.is_searching:
            self.is_searching = True
            self.run_worker(self.run_search())

    async def run_search(self) -> None:
        search = Search(self.instance, should_stop=lambda: self.should_stop)
        next_break = 0.0
        for _pause in search.run_in_slices():
            if monotonic() >= next_break:
                self.show_progress(search.best_length)
                await asyncio.sleep(_INPUT_SLICE)
                next_break = monotonic() + _SEARCH_SLICE
        self.is_searching = False
        self.take_result(search.result(), search.instance.m)

    def show_progress(self, length: Time) -> None:
        remark = _("Searching… the best is {length}. Press r to stop.").format(length=length)
        if remark != self.remark:
            self.remark = remark
            self.redraw()

    def take_result(self, result: Result, m: int) -> None:
        """While the search ran, the student may have changed m or found a better order."""
        self.remark = ""
        if m == self.instance.m and result.length <= self.schedule.length:
            self.change(replace(self.instance, order=result.order))
            self.remark = optimality_message(result)
        self.redraw()

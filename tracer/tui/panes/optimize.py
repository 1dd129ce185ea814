"""The Optimize screen: the order and m changed by hand, and the search."""

import asyncio
from time import monotonic

from textual.app import ComposeResult
from textual.widget import Widget

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.files.limits import MAX_PROCESSORS
from tracer.language import _
from tracer.search.optimizer import Search
from tracer.tui.panes.order_editor import OrderEditor
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.views.charts.plots import plot_busy_shares, plot_length_against_m
from tracer.views.results.search_summary import optimality_message
from tracer.work.values import Trial
from tracer.work.workspace import Workspace

_PLOT_HEIGHT = 7
_SEARCH_SLICE, _INPUT_SLICE = 0.05, 0.005  # by turns, since a browser has no threads


class OptimizePane(OrderEditor):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.session)
        self.search: Search | None = None  # while it runs
        self.plots = Widget(
            Panel(lambda width: plot_busy_shares(self.schedule, width), "busy"),
            Panel(lambda width: plot_length_against_m(self.instance, width, _PLOT_HEIGHT), "plot"),
            id="plots",
        )

    def compose(self) -> ComposeResult:
        yield from super().compose()
        yield self.plots

    def footer(self) -> Footer:
        keys = super().footer() | {"search": _("stop") if self.search else _("search")}
        if self.search or self.session.work.trial:
            keys |= {"apply": _("apply"), "undo": _("undo")}
        return keys | {"fewer_processors more_processors": "m"}

    def heading(self, instance: Instance) -> tuple[str, str]:
        return super().heading(self.instance)

    def change_m(self, by: int) -> bool:
        self.plots.display = True
        m = min(max(self.instance.m + by, 1), MAX_PROCESSORS)
        return self.change(Trial(m, self.instance.order), "m")

    def do_fewer_processors(self) -> bool:
        return self.change_m(-1)

    def do_more_processors(self) -> bool:
        return self.change_m(1)

    def do_plots(self) -> None:
        self.plots.display = not self.plots.display

    def do_apply(self) -> bool:
        """As a work of its own, so that the sheet stays with the order that it was typed for."""
        self.end_search()
        if self.session.work.trial:
            self.post_message(self.TrialApplied())
        return self.session.work.trial is not None

    def leave(self) -> None:
        """A result that came later would slip in among the changes made on another screen."""
        self.end_search()

    def do_search(self) -> None:
        if self.search:
            self.end_search()
        else:
            self.search = Search(self.instance)
            self.run_worker(self.run_search(self.search))

    async def run_search(self, search: Search) -> None:
        next_break = 0.0
        for _pause in search.run_in_slices():
            if self.search is search and monotonic() >= next_break:
                self.show_progress(search.best_length)
                await asyncio.sleep(_INPUT_SLICE)
                next_break = monotonic() + _SEARCH_SLICE
            if self.search is not search:
                return
        self.end_search()

    def show_progress(self, length: Time) -> None:
        remark = _("Searching… the best is {length}. Press r to stop.").format(length=length)
        if remark != self.remark:
            self.remark = remark
            self.redraw()

    def end_search(self) -> None:
        """While the search ran, the student may have changed m or found a better order."""
        if self.search is None:
            return
        result, m = self.search.result(), self.search.instance.m
        self.search, self.remark = None, ""
        if m == self.instance.m and result.length <= self.schedule.length:
            self.change(Trial(m, result.order), "order")
            self.remark = optimality_message(result)
        self.redraw()

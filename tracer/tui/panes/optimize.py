"""The Optimize screen: the order and m changed by hand, and the search."""

import asyncio
from dataclasses import replace
from time import monotonic
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.files.limits import MAX_PROCESSORS
from tracer.language import N_, _
from tracer.search.optimizer import Result, Search
from tracer.session import Session
from tracer.tui.keys import Action, Key, bindings
from tracer.tui.panes.order_editor import OrderEditor
from tracer.tui.widgets.canvas import Canvas
from tracer.views.charts.plots import plot_busy_shares, plot_length_against_m
from tracer.views.results.search_summary import optimality_message

_SEARCH_SLICE, _INPUT_SLICE = 0.05, 0.005  # by turns, since a browser has no threads


class OptimizePane(OrderEditor):
    OWN_KEYS: ClassVar[list[Key]] = [
        Key(
            "processors",
            "↑↓",
            [
                Action("down", "processors(-1)", N_("remove a processor")),
                Action("up", "processors(1)", N_("add a processor")),
            ],
            N_("add or remove a processor"),
            "m",
        ),
        Key(
            "search",
            "r",
            [Action("r", "search")],
            N_("run the search for the shortest schedule, or stop it"),
            N_("search"),
        ),
        Key(
            "take",
            "Enter",
            [Action("enter", "take")],
            N_("take this order and m to the other screens"),
            N_("to stepper"),
        ),
    ]
    KEYS: ClassVar[list[Key]] = [*OrderEditor.KEYS[:2], *OWN_KEYS, *OrderEditor.KEYS[2:]]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self, session: Session) -> None:
        self.session = session
        super().__init__(session.trial or session.instance)
        self.is_searching = self.should_stop = False

    def compose_below(self) -> ComposeResult:
        yield Horizontal(
            Canvas(lambda width, height: plot_busy_shares(self.schedule, width), "busy"),
            Canvas(
                lambda width, height: plot_length_against_m(self.instance, width, height), "plot"
            ),
            id="plots",
        )

    def set_instance(self, instance: Instance) -> None:
        self.session.set_trial(instance)
        super().set_instance(instance)

    def heading(self, instance: Instance) -> tuple[str, str]:
        return super().heading(self.instance)

    def redraw(self) -> None:
        super().redraw()
        if self.is_mounted:
            self.post_message(self.Changed())

    def action_processors(self, change: int) -> None:
        m = min(max(self.instance.m + change, 1), MAX_PROCESSORS)
        self.change(replace(self.instance, m=m))

    def action_take(self) -> None:
        self.session.change(self.instance)
        self.post_message(self.Switch("step", rebuild=True))

    def action_search(self) -> None:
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
            self.order.redraw()

    def take_result(self, result: Result, m: int) -> None:
        """While the search ran, the student may have changed m or found a better order."""
        self.remark = ""
        if m == self.instance.m and result.length <= self.schedule.length:
            self.change(replace(self.instance, order=result.order))
            self.remark = optimality_message(result)
        self.redraw()

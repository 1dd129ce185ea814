"""Stop a search at its time limit, or when the user cancels it."""

from collections.abc import Callable
from time import monotonic


class OutOfTime(Exception):
    """Unwinds a search. The incumbent is stored elsewhere, so it survives."""


class Clock:
    def __init__(self, seconds: float, should_stop: Callable[[], bool] = lambda: False) -> None:
        self.started = monotonic()
        self.seconds, self.should_stop = seconds, should_stop

    @property
    def elapsed(self) -> float:
        return monotonic() - self.started

    def check(self) -> None:
        if self.elapsed >= self.seconds or self.should_stop():
            raise OutOfTime

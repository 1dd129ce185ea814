"""Show a progress bar on standard error, if that is a terminal."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from tracer.cli.printing import adapt_to_stream, is_terminal, uses_plain_symbols

T = TypeVar("T")


@contextmanager
def progress_bar(total: float) -> Iterator[Callable[[float, str], None]]:
    """Yield a function to call with the amount done and a description."""
    if not is_terminal(sys.stderr):
        yield lambda done, text: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, ProgressColumn, TaskProgressColumn, TextColumn

    columns: list[ProgressColumn] = [
        TaskProgressColumn(),
        TextColumn("{task.description}", markup=False),
    ]
    if not uses_plain_symbols(sys.stderr):  # Rich draws the bar with ━, which a plain font lacks
        columns.insert(0, BarColumn(bar_width=24))
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=total)

        def update(done: float, text: str) -> None:
            bar.update(task, completed=done, description=adapt_to_stream(text, sys.stderr))

        yield update


def with_progress(items: Iterable[T], total: int, text: str) -> Iterator[T]:
    with progress_bar(total) as update:
        for done, item in enumerate(items):
            update(done, text)
            yield item

from concurrent.futures import ThreadPoolExecutor, wait
from threading import Event
from time import monotonic

import click

from tracer.cli.options import (
    InstanceOptions,
    TranslatedCommand,
    build_instance,
    instance_options,
    json_option,
    to_number,
    to_whole,
)
from tracer.cli.output_files import OutputTarget, author_option, out_option
from tracer.cli.printing import echo_json, echo_lines, output_width, warn
from tracer.cli.progress_bar import progress_bar
from tracer.core.time import Time
from tracer.files.source_location import errors_at
from tracer.language import N_, _
from tracer.search.optimizer import DEFAULT_SECONDS, Result, Search
from tracer.views.export.json_output import result_to_dict
from tracer.views.results.search_summary import comparison_lines

_MIN_SEARCH_FRACTION = 0.1  # of the time limit, however long the reading took
_SECONDS_BETWEEN_UPDATES = 0.1


@click.command(
    cls=TranslatedCommand, help=N_("Search for the launch order with the shortest schedule.")
)
@click.argument("file")
@click.option(
    "--time-limit", metavar="S", callback=to_number, help=N_("Seconds to search (default 5).")
)
@click.option(
    "--seed", metavar="N", callback=to_whole, help=N_("The same seed gives the same result.")
)
@out_option
@author_option
@instance_options
@json_option
def optimize(
    file: str,
    time_limit: Time | None,
    seed: int | None,
    out: str | None,
    author: str,
    as_json: bool,
    options: InstanceOptions,
) -> None:
    started = monotonic()
    target = OutputTarget(out, [file], as_json)
    instance = build_instance(options.open(file), options)
    stop = Event()
    seconds = DEFAULT_SECONDS if time_limit is None else float(time_limit)
    if seconds > 0:  # reading a huge file uses up part of the limit
        read_seconds = monotonic() - started
        seconds = max(seconds - read_seconds, seconds * _MIN_SEARCH_FRACTION)
    with errors_at("--time-limit"):
        search = Search(instance, seconds, seed or 0, stop.is_set)
    result = _run_with_progress(search, stop)
    if target.is_report:
        from tracer.views.export.command_reports import optimize_report

        target.save_report(instance, author, optimize_report(instance, result))
        return
    with target.capture_stdout():
        if as_json:
            echo_json(result_to_dict(result))
        else:
            echo_lines(comparison_lines(instance, result, output_width()))


def _run_with_progress(search: Search, stop: Event) -> Result:
    """Search in another thread, so Ctrl+C cannot interrupt it halfway through storing an order."""
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(search.run)
        try:
            with progress_bar(search.clock.seconds) as update:
                while not wait([future], timeout=_SECONDS_BETWEEN_UPDATES).done:
                    text = _("Best so far {length}; Ctrl+C stops").format(length=search.best_length)
                    update(search.clock.elapsed, text)
        except KeyboardInterrupt:
            stop.set()
            warn(_("Stopped. This is the best order so far."))
        return future.result()

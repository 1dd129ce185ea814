"""Sets up the Jinja environment for the HTML templates, with autoescaping."""

from functools import cache
from typing import TYPE_CHECKING

from tracer.language import _

if TYPE_CHECKING:
    from jinja2 import Environment


@cache
def templates() -> "Environment":
    # Not before it is needed: the site fetches it only then.
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("tracer.views.export"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals["_"] = _
    return environment

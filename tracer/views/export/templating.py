"""Sets up the Jinja environment for the HTML templates, with autoescaping."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from tracer.language import _


@cache
def templates() -> Environment:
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

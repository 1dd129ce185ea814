"""The length of a schedule in a shop of 1 + m + 1 processors, step by step."""

from importlib import import_module
from typing import TYPE_CHECKING

from tracer.core.algorithm import steps
from tracer.core.instance import Instance
from tracer.core.schedule import schedule

__version__ = "1.3.0"
__all__ = ["Instance", "check", "load", "optimize", "schedule", "steps"]

if TYPE_CHECKING:
    from tracer.api import check
    from tracer.files.instances import load
    from tracer.search.optimizer import optimize
else:
    _HOMES = {"check": "api", "load": "files.instances", "optimize": "search.optimizer"}

    def __getattr__(name: str) -> object:
        """Import these on first use, so that a command loads only what it needs."""
        if name not in _HOMES:
            raise AttributeError(f"module 'tracer' has no attribute {name!r}")
        return getattr(import_module(f"tracer.{_HOMES[name]}"), name)

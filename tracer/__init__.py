"""The length of a schedule in a shop of 1 + m + 1 processors, step by step."""

from tracer.core.algorithm import steps
from tracer.core.instance import Instance
from tracer.core.schedule import schedule

__version__ = "1.0.0"
__all__ = ["Instance", "schedule", "steps"]

"""Checks the format version of a saved file. Each kind of file has its own, starting from 1."""

from tracer.errors import InputError, printable
from tracer.language import _


def require_known_format(found: object, newest: int, place: str) -> None:
    """Accept every version from 1 to `newest`."""
    if found not in range(1, newest + 1):
        message = _(
            "This file has format {found}, and this version reads format {known}."
            " Update flowshop-tracer."
        )
        raise InputError(message.format(found=printable(str(found))[:20], known=newest), place)

"""Finds the examples and lessons that ship with the program."""

from collections.abc import Sequence
from pathlib import Path

from tracer.files.decoding import Source
from tracer.language import N_, _

OPENING_EXAMPLE, ARTICLE_EXAMPLE = "five-jobs", "article"

_TITLES = (
    N_("The article's example"),
    N_("A busy day"),
    N_("A garage: reception, two bays, a wash"),
    N_("One processor on every stage"),
    N_("Three jobs"),
    N_("Five jobs"),
    N_("Equal finish times"),
)
_GARAGE_NAMES = (N_("Van"), N_("Taxi"), N_("Pickup"), N_("Hatchback"), N_("Minibus"), N_("Coupe"))
_PACKAGE = Path(__file__).resolve().parent.parent


def display_title(title: str) -> str:
    """Translate the title of a bundled example. Any other title stays as typed."""
    return _(title) if title in _TITLES else title


def display_names(names: Sequence[str]) -> tuple[str, ...]:
    """Translate an example's job names. The whole list must match, so a user's Van stays."""
    if tuple(names) == _GARAGE_NAMES:
        return tuple(map(_, names))
    return tuple(names)


def bundled_folder(name: str) -> Path:
    """A wheel has it inside the package; a checkout has it beside the package."""
    in_wheel = _PACKAGE / "bundled" / name
    return in_wheel if in_wheel.is_dir() else _PACKAGE.parent / name


def examples() -> dict[str, Path]:
    """The instances, by name."""
    return {path.stem: path for path in sorted(bundled_folder("examples").glob("*.yaml"))}


def example_answers() -> dict[str, Path]:
    return {path.stem: path for path in sorted(bundled_folder("examples").glob("answers/*.yaml"))}


def resolve_source(source: Source) -> Source:
    """The path of the example with this name, unless the user has a file of the same name."""
    example = (examples() | example_answers()).get(str(source).lower())
    return example if example and not Path(source).is_file() else source

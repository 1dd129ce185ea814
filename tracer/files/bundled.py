"""The examples and lessons that ship with the program."""

from pathlib import Path

from tracer.files.decoding import Source
from tracer.language import N_, _

_TITLES = (
    N_("The article's example"),
    N_("A busy day"),
    N_("A garage: reception, two bays, a wash"),
    N_("One processor on every stage"),
    N_("Three jobs"),
    N_("Equal finish times"),
)
_PACKAGE = Path(__file__).resolve().parent.parent


def shown_title(title: str) -> str:
    """An example's title is shown in the user's language, and any other as it was typed."""
    return _(title) if title in _TITLES else title


def bundled_folder(name: str) -> Path:
    """A wheel has it inside the package; a checkout has it beside the package."""
    packed = _PACKAGE / "bundled" / name
    return packed if packed.is_dir() else _PACKAGE.parent / name


def examples() -> dict[str, Path]:
    """The instances, by name."""
    return {path.stem: path for path in sorted(bundled_folder("examples").glob("*.yaml"))}


def example_answers() -> dict[str, Path]:
    return {path.stem: path for path in sorted(bundled_folder("examples").glob("answers/*.yaml"))}


def file_or_example(source: Source) -> Source:
    """A user's file wins over an example of the same name."""
    example = (examples() | example_answers()).get(str(source).lower())
    return example if example and not Path(source).is_file() else source

"""Keeps the gettext catalogues in step with the source: python tools/catalogues.py"""

from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_dir
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

PACKAGE = Path(__file__).resolve().parent.parent / "tracer"
SOURCES = [PACKAGE, PACKAGE.parent / "web" / "browser"]
CATALOGUES = sorted(PACKAGE.glob("locale/*/LC_MESSAGES/tracer.po"))


def messages_in_source() -> Catalog:
    found = Catalog(project="flowshop-tracer")
    methods = [("**.py", "python"), ("**.html", "jinja2.ext:babel_extract")]
    for folder in SOURCES:
        for file, _line, message, _comments, context in extract_from_dir(
            folder, methods, keywords=DEFAULT_KEYWORDS
        ):
            found.add(message, locations=[(Path(file).as_posix(), None)], context=context)
    return found


def read(path: Path) -> Catalog:
    with path.open("rb") as file:
        return read_po(file)


def update_all() -> None:
    """Add the new messages to each catalogue, untranslated, and drop those no longer used."""
    template = messages_in_source()
    for path in CATALOGUES:
        catalogue = read(path)
        catalogue.update(template, no_fuzzy_matching=True, update_creation_date=False)
        with path.open("wb") as file:
            write_po(file, catalogue, width=100, ignore_obsolete=True, include_lineno=False)


def compile_all() -> None:
    for path in CATALOGUES:
        with path.with_suffix(".mo").open("wb") as file:
            write_mo(file, read(path))


if __name__ == "__main__":
    update_all()
    compile_all()

"""The class folder: what is in it, and how it is written."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from tracer.checking.answer import ASKED
from tracer.classroom.returned import PaperTable
from tracer.classroom.variants import CLASS_FILE, Variant, dump_class, read_class
from tracer.errors import InputError
from tracer.files.answers import blank_answer, dump_sheet
from tracer.files.home import make_folder
from tracer.files.tables.spreadsheets import write_table
from tracer.files.writing import rename_aside, write_file


class Pages(NamedTuple):
    """The web pages of a class."""

    handouts: Mapping[str, str]  # by id
    worksheets: str
    key: str


class ClassFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.handouts = path / "handouts"
        self.feedback = path / "feedback"
        self.paper_tables = [path / "paper.csv", path / "paper.xlsx"]

    @property
    def is_in_use(self) -> bool:
        return self.path.is_dir() and any(self.path.iterdir())

    def variants(self) -> list[Variant]:
        return read_class(self.path)

    def write(self, variants: list[Variant], seed: int, pages: Pages) -> list[Path]:
        """Write the class. Paper tables with answers in them are kept, under the names returned."""
        make_folder(self.handouts)
        self._remove_pages_of_all_but(variants)
        kept = [rename_aside(table, "paper-old") for table in self.paper_tables if _is_used(table)]
        for id, student, instance in variants:
            blank = blank_answer(instance, with_rounds=False)
            sheet = dump_sheet(instance, blank, {"student": student, "id": id})
            write_file(self.handouts / f"{id}.yaml", sheet, durable=False)
            write_file(self.handouts / f"{id}.html", pages.handouts[id], durable=False)
        write_file(self.path / "worksheets.html", pages.worksheets)
        write_file(self.path / "key.html", pages.key)
        empty_cells = [""] * len(ASKED)
        rows = [[variant.id, variant.student, *empty_cells] for variant in variants]
        for table in self.paper_tables:
            write_table(table, [["id", "student", *ASKED], *rows])
        write_file(self.path / CLASS_FILE, dump_class(variants, seed))
        return kept

    def write_feedback(self, variant: Variant, page: str) -> None:
        make_folder(self.feedback)
        write_file(self.feedback / f"{variant.id}.html", page, durable=False)

    def _remove_pages_of_all_but(self, variants: list[Variant]) -> None:
        with suppress(InputError):  # there is no class here yet
            for old in set(self.variants()) - set(variants):
                (self.handouts / f"{old.id}.yaml").unlink(missing_ok=True)
                (self.handouts / f"{old.id}.html").unlink(missing_ok=True)
                (self.feedback / f"{old.id}.html").unlink(missing_ok=True)


def _is_used(paper_table: Path) -> bool:
    if not paper_table.exists():
        return False
    try:
        return bool(PaperTable(paper_table).columns)
    except InputError:
        return True  # what we cannot read may be somebody's work

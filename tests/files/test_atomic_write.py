import csv
import errno
import os

import pytest
from openpyxl import load_workbook

from tracer.errors import InputError
from tracer.files.atomic_write import rename_to_backup, write_file
from tracer.files.tables.write_table import encode_table

ROWS = [["student", "score"], ["=1+1", 0.5], ["Ґудзь, <b>", 1.0]]


@pytest.mark.parametrize(
    ("code", "message"), [(errno.ENOSPC, "full"), (errno.EROFS, "not allowed")]
)
def test_a_failed_write_leaves_the_old_file_and_nothing_else(folder, monkeypatch, code, message):
    def fail(_descriptor):
        raise OSError(code, "refused")

    write_file(folder / "mine.yaml", "old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(InputError, match=message):
        write_file(folder / "mine.yaml", "new")
    assert [(path.name, path.read_bytes()) for path in folder.iterdir()] == [("mine.yaml", b"old")]


def test_csv_has_a_byte_order_mark_and_no_formulas(folder):
    write_file(folder / "marks.csv", encode_table(folder / "marks.csv", ROWS))
    text = (folder / "marks.csv").read_bytes().decode("utf-8")
    assert text.startswith("\ufeffstudent,score")
    assert list(csv.reader(text.splitlines()))[1:] == [["'=1+1", "0.5"], ["Ґудзь, <b>", "1"]]


def test_a_workbook_keeps_texts_as_texts_and_numbers_as_numbers(folder):
    write_file(folder / "marks.XLSX", encode_table(folder / "marks.XLSX", ROWS))
    sheet = load_workbook(folder / "marks.XLSX").active
    assert [list(row) for row in sheet.values] == ROWS
    assert sheet["A2"].data_type == "s"


@pytest.mark.parametrize("text", ["=A1", "+A1", "-A1", "@A1"])
def test_every_kind_of_formula_is_defused_in_csv(folder, text):
    write_file(folder / "marks.csv", encode_table(folder / "marks.csv", [[text, "A1"]]))
    assert (folder / "marks.csv").read_text(encoding="utf-8-sig") == f"'{text},A1\n"


def test_a_file_set_aside_takes_the_first_free_number(folder):
    for text in ("first", "second"):
        write_file(folder / "a.csv", text)
        rename_to_backup(folder / "a.csv", "old")
    kept = {path.name: path.read_bytes() for path in folder.iterdir()}
    assert kept == {"old-1.csv": b"first", "old-2.csv": b"second"}


def test_a_folder_is_not_written_over_and_the_reason_is_given(folder):
    with pytest.raises(InputError, match=r"\(Is a directory\)|not allowed"):
        write_file(folder, "text")

import pytest
from openpyxl import load_workbook

from tracer.files.atomic_write import write_file
from tracer.files.tables.write_table import encode_table


@pytest.mark.parametrize("text", ["=1", "+1", "-1", "@A1"])
def test_csv_marks_as_text_whatever_could_start_a_formula(folder, text):
    write_file(folder / "a.csv", encode_table(folder / "a.csv", [[text, "a=b", -1.0]]))
    assert (folder / "a.csv").read_text("utf-8-sig") == f"'{text},a=b,-1\n"


def test_columns_fit_their_texts_and_empty_ones_have_room(folder):
    write_file(
        folder / "a.XLSX",
        encode_table(folder / "a.XLSX", [["a", "b", "c", "d"], ["x", "x" * 15, "x" * 99, ""]]),
    )
    sheet = load_workbook(folder / "a.XLSX").active
    assert [sheet.column_dimensions[letter].width for letter in "ABCD"] == [10, 17, 60, 22]
    assert (sheet["D2"].value, sheet["D2"].number_format) == (None, "@")
    assert sheet["A1"].font.bold and sheet.freeze_panes == "A2"

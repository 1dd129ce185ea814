import io
import zipfile

import pytest
from openpyxl import load_workbook

from tests.files.reading import data_of, read, workbook
from tracer import Instance
from tracer.classroom.rosters.read_file import read_roster
from tracer.errors import InputError

ROWS = [["name", "α", "β", "γ"], ["Van", 2, 5, 1], ["Taxi", 2, 6, 2], ["Bus", 3, 1, 3]]
SHOP = Instance(1, [2, 2, 3], [5, 6, 1], [1, 2, 3])


def edited(data, old, new):
    """With this text replaced in the XML inside."""
    with (
        zipfile.ZipFile(io.BytesIO(data)) as before,
        zipfile.ZipFile(out := io.BytesIO(), "w") as z,
    ):
        for name in before.namelist():
            z.writestr(name, before.read(name).replace(old, new))
    return out.getvalue()


def test_hidden_rows_and_columns_are_read_and_named():
    book = load_workbook(io.BytesIO(workbook(ROWS)))
    sheet = book.worksheets[1]
    sheet.row_dimensions[3].hidden = True
    sheet.column_dimensions.group("C", "F", hidden=True)
    book.save(data := io.BytesIO())
    assert data_of(data.getvalue(), m=1) == SHOP
    notice = read(data.getvalue(), m=1)[1]
    assert "hidden rows 3 of" in notice and "hidden columns C, D of" in notice


@pytest.mark.parametrize("row", [["Car", 1, "=B5+1", 1], [None, "=B2", "=C2", "=D2"]])
def test_a_formula_with_no_saved_value_is_no_empty_cell(row):
    with pytest.raises(InputError, match=r"![BC]5: .*no saved value"):
        read(workbook([*ROWS, row]), m=1)


def test_a_formula_gives_its_saved_value():
    data = workbook([*ROWS[:3], ["Bus", "=1+2", 1, 3]])
    assert data_of(edited(edited(data, b"<v />", b"<v/>"), b"<v/>", b"<v>3</v>"), m=1) == SHOP


def test_a_formula_with_no_saved_value_is_no_student(folder):
    (folder / "roster.xlsx").write_bytes(workbook([["Name"], ["Ann"], ["=A2"]]))
    with pytest.raises(InputError, match="no saved value"):
        read_roster("roster.xlsx")


def test_an_escaped_line_end_is_decoded():
    data = edited(workbook(ROWS), b"Taxi", b"Taxi_x000D_")
    assert read(data, m=1)[0].names == ("Van", "Taxi", "Bus")


def test_a_strict_workbook_gets_its_true_cause():
    usual = b"schemas.openxmlformats.org/officeDocument/2006"
    with pytest.raises(InputError, match="Strict Open XML"):
        read(edited(workbook(ROWS), usual, b"purl.oclc.org/ooxml/officeDocument"))

import pytest

from tests.files.test_instances import workbook
from tracer.classroom.roster import read_roster
from tracer.errors import InputError

NAMES = ["Студент А", "Student B"]


def read(folder, content):
    (folder / "roster").write_bytes(content.encode() if isinstance(content, str) else content)
    return read_roster("roster")[0]


@pytest.mark.parametrize(
    "content",
    [
        "Студент А\n\n  Student   B \n",
        "1. Студент А\n2. Student B",
        "Name\nСтудент А\nStudent B",
        "Наш курс\n\n1. Студент А\n2) Student B",
        "Список группы X-1\nСтудент А\nStudent B\nВсього: 2",
        "№  Фамилия И.О.  Группа\n1  Студент А     X-1\n2  Student B     X-1",
        "ПІБ;Викладач;кафедра\n№;Студент\n1;Студент А\n;Група X-2\n№;Студент\n1;Student B",
        "Наш курс;;\n1;Студент А;X-1\n2;Student B;X-1",
        "1,Студент А\n2,Student B",
        "group,Student name\nX-1,Студент А\nX-1,Student B",
        "Група X-1;;\n№;ПІБ;бал\n1;Студент А;5\n2;Student B;4\nВсього;2;".encode("cp1251"),
        workbook([["Прізвище", "Ім'я"], ["Студент", "А"], ["Student", "B"]]),
    ],
    ids=lambda content: type(content).__name__,  # a workbook's bytes change with the clock
)
def test_rosters(folder, content):
    assert read(folder, content) == NAMES


def test_a_comma_in_a_name_is_part_of_it(folder):
    assert read(folder, "A, First\nB, Second") == ["A, First", "B, Second"]


@pytest.mark.parametrize(("content", "message"), [("", "is 0"), ("A;Kyiv\nB;Lviv", "which column")])
def test_unusable_rosters(folder, content, message):
    with pytest.raises(InputError, match=message):
        read(folder, content)
